package graph

import (
	"image"
	"image/color"
	"math"

	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/traffic"
)

// A Raster draws a crowd of arcs as the ink that they leave on each pixel: the hue is the mean of the factors that
// pass, and the strength grows with their number. Every arc and every packet is counted, and only their width is
// lost. It covers the whole frame, so the parts of a race share one. The zero value is ready for use.
type Raster struct {
	prepared memo.Value[Placement]
	on       bool
	ratio    float32 // the image's pixels to a CSS pixel
	ink      []ink   // on each pixel
	inked    int     // how many vertices have had their arcs inked
	still    *image.RGBA
	live     *image.RGBA // still, with the packets on it
}

// ink holds an amount, and the sums of the colours, each weighted by its amount.
type ink struct{ red, green, blue, amount uint32 }

// Prepare decides whether a placed part has so many arcs in sight that they become pixels, given the frame's size and
// the most pixels to a CSS pixel. At 0 they never do.
func (r *Raster) Prepare(p *Part, size frame.Point, pixelRatio float32) {
	g := p.canvas.geometry
	r.prepared.Derive(g.placement, func() {
		r.on, r.inked = pixelRatio > 0 && tooManyArcs(g), 0
		if !r.on {
			r.ink, r.still, r.live = nil, nil, nil
			return
		}
		r.ratio = min(pixelRatio, float32(math.Sqrt(maxPixels/float64(size.X*size.Y))))
		width, height := max(1, int(size.X*r.ratio+0.5)), max(1, int(size.Y*r.ratio+0.5))
		bounds := image.Rect(0, 0, width, height)
		if r.still == nil || r.still.Rect != bounds {
			r.still, r.live = image.NewRGBA(bounds), image.NewRGBA(bounds)
		}
		r.ink = zeroed(r.ink, width*height)
	})
}

func tooManyArcs(g *geometry) bool {
	count := 0
	for arc := 0; arc < len(g.graph.Head) && count <= maxStrokes; arc++ {
		if g.shown(arc) {
			count++
		}
	}
	return count > maxStrokes
}

// Advance inks some more of the parts' arcs. It returns the image that this frame's packets go on, or nil if the
// graph is drawn as shapes.
func (r *Raster) Advance(parts []*Part) (pixels *image.RGBA, unfinished bool) {
	if !r.on {
		return nil, false
	}
	n := parts[0].canvas.graph.N
	if r.inked < n {
		for effort := 0; r.inked < n && effort < inkPerFrame; r.inked++ {
			for _, p := range parts { // the vertices are shuffled, so that a half-drawn graph is an even sample
				effort += r.inkArcsOf(&p.canvas, r.inked*traffic.Shuffler%n)
			}
		}
		r.develop(parts)
	}
	copy(r.live.Pix, r.still.Pix)
	return r.live, r.inked < n
}

func (r *Raster) inkArcsOf(c *canvas, v int) (effort int) {
	for arc := v; arc < len(c.graph.Head); arc += c.graph.N {
		if c.shown(arc) {
			tail, head := c.ends(arc)
			colour, _ := arcPainter{c}.lookIn(c.pose(), arc)
			colour = frame.Fade(colour, c.strength(tail))
			from, to, wrap := c.centre(tail), c.centre(head), c.wrap(arc)
			if wrap != (frame.Point{}) {
				edge := from.Toward(to.Add(wrap), 0.5)
				effort += r.inkLine(from, edge, colour)
				from = edge.Sub(wrap)
			}
			effort += r.inkLine(from, to, colour)
		}
	}
	return effort
}

// inkLine inks the part of a straight arc that is in the image.
func (r *Raster) inkLine(from, to frame.Point, c color.NRGBA) (effort int) {
	from, to = from.Scale(r.ratio), to.Scale(r.ratio)
	width, run := r.still.Rect.Dx(), to.Sub(from)
	enterX, leaveX := crossing(from.X, run.X, float32(width))
	enterY, leaveY := crossing(from.Y, run.Y, float32(r.still.Rect.Dy()))
	enter, leave := max(0, enterX, enterY), min(1, leaveX, leaveY)
	inside := enter < leave // false also if either is not a number
	if !inside {
		return effortPerLine
	}
	from, run = from.Toward(to, enter), run.Scale(leave-enter)
	steps := 1 + int(run.Len())
	const fraction = 16 // bits of the fixed-point coordinates
	const one = 1 << fraction
	x, y, dx, dy := int(from.X*one), int(from.Y*one), int(run.X*one)/steps, int(run.Y*one)/steps
	amount := uint32(c.A) / alphaPerInk
	red, green, blue := amount*uint32(c.R), amount*uint32(c.G), amount*uint32(c.B)
	for range steps {
		at := y>>fraction*width + x>>fraction
		if uint(at) < uint(len(r.ink)) {
			pixel := &r.ink[at]
			pixel.red += red
			pixel.green += green
			pixel.blue += blue
			pixel.amount += amount
		}
		x, y = x+dx, y+dy
	}
	return effortPerLine + steps
}

// crossing returns the fractions of a run at which it enters and leaves the range from 0 to size.
func crossing(start, run, size float32) (enter, leave float32) {
	const inset, neverZero = 0.01, 1e-9
	a, b := (inset-start)/(run+neverZero), (size-inset-start)/(run+neverZero)
	return min(a, b), max(a, b)
}

// develop turns the ink into the still image, exposed so that a typical pixel is a light tint.
func (r *Raster) develop(parts []*Part) {
	total, inked := 0, 1
	for i := range r.ink {
		if r.ink[i].amount > 0 {
			total += int(r.ink[i].amount)
			inked++
		}
	}
	setting := parts[0].canvas.Setting
	typical, strongest := minTypicalInk+float32(total)/float32(inked), float32(strongestInk)
	if setting.Focus.HasSpotlight() {
		strongest = strongestInkBehindFocus
	}
	paper := setting.Style.Paper
	for i, pixel := range r.ink {
		colour := paper
		if pixel.amount > 0 {
			amount := float32(pixel.amount)
			colour = frame.Blend(paper, pixel.mean(), strongest*amount/(amount+halfExposure*typical))
		}
		frame.SetPixel(r.still.Pix, i, colour)
	}
	for _, p := range parts {
		r.vertices(p.canvas.geometry, strongest+dotsBeyondInk)
	}
}

func (i ink) mean() color.NRGBA {
	return color.NRGBA{
		R: uint8(i.red / i.amount),
		G: uint8(i.green / i.amount),
		B: uint8(i.blue / i.amount),
		A: frame.Opaque,
	}
}

// vertices draws those that are mere dots into the still image.
func (r *Raster) vertices(g *geometry, strength float32) {
	if !g.vertex.isDot() {
		return
	}
	side := max(1, int(dotSidePerRadius*g.vertex.radius*r.ratio))
	for spot := range g.local {
		if g.present(spot) {
			r.dot(r.still, g.centre(spot), frame.Blend(g.Style.Paper, g.Style.Ink, strength*g.strength(spot)), side)
		}
	}
}

func (r *Raster) dot(on *image.RGBA, at frame.Point, c color.NRGBA, side int) {
	x, y := floor(at.X*r.ratio)-side/2, floor(at.Y*r.ratio)-side/2
	frame.FillPixels(on, x, y, x+side, y+side, c)
}

// floor is exact from −1 up, which is all that the image needs, and faster than math.Floor.
func floor(x float32) int { return int(x+1) - 1 }

// everyFactor asks packets for the step's own traffic.
const everyFactor = -1

// packets puts a dot some of the way along every busy arc, or else along every arc of one factor.
func (r *Raster) packets(c *canvas, only int, through float32) {
	g, state := c.graph, c.traffic
	width, height := r.live.Rect.Dx(), r.live.Rect.Dy()
	pixelsPerPacket := float64(width*height) * c.Camera.Zoom / float64(2*len(g.Head)/c.Stride)
	side, strength := int(min(maxPacketDotSide, math.Sqrt(pixelsPerPacket))), float32(1)
	if c.Focus.HasLead() && only == everyFactor {
		side, strength = min(side, maxQuietDotSide), quietDotStrength
	}
	corner, wraps := c.Box.Low.Scale(r.ratio), len(c.pose().Wraps) > 0
	early, late := (1-through)*r.ratio, through*r.ratio
	for first := 0; first < g.N; first += verticesPerBatch * c.Stride {
		end := min(g.N, first+verticesPerBatch*c.Stride)
		for turn := range g.D {
			f := (turn + first) % g.D // the factors take turns on top, so that none hides the rest
			idle := !state.Direct() && state.Riders(f, 0) == 0
			if c.Style.Hidden[f] || only == everyFactor && idle || only != everyFactor && f != only {
				continue
			}
			heads, places := g.Factor(f), c.local[c.spot(f, 0):]
			usual := frame.Blend(c.Style.Paper, c.Style.Factors[f].Colour, strength)
			for v := first; v < end; v += c.Stride {
				riders, colour := state.Riders(f, int32(v)), usual
				if only == everyFactor && riders == 0 {
					continue
				}
				if only == everyFactor && riders > 1 {
					colour = c.Style.Alarm
				}
				from, to := places[v], places[heads[v]]
				if wraps && through > 0.5 {
					from = from.Sub(c.wrap(f*g.N + v))
				} else if wraps {
					to = to.Add(c.wrap(f*g.N + v))
				}
				x, y := floor(corner.X+from.X*early+to.X*late), floor(corner.Y+from.Y*early+to.Y*late)
				if side > 1 {
					frame.FillPixels(r.live, x-side/2, y-side/2, x-side/2+side, y-side/2+side, colour)
				} else if uint(x) < uint(width) && uint(y) < uint(height) {
					frame.SetPixel(r.live.Pix, y*width+x, colour)
				}
			}
		}
	}
}
