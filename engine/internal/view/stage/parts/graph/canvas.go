package graph

import (
	"image/color"

	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/art"
	"spanfact/engine/internal/view/stage/traffic"
)

// A canvas is what every painter has at hand while a layer is drawn, with the strokes that several of them need.
//
// A painter reaches all of its fields directly, and the case of a name says where it comes from. Capitalised ones,
// such as Box, Style and Clock, are what the composer has given in the Setting or the Content. The others, such as
// size, vertex and arc, are derived here: in the geometry, or once for all views in the Measures.
type canvas struct {
	*geometry
	Content
	traffic *traffic.State // nil if nothing is sent
	raster  *Raster
	pen     *frame.Pen

	// These are worked out while the ground is drawn.
	claims       frame.Claims // by vertices and labels
	groundLabels []frame.Text
	landed       landed

	spotlight   spotlight
	packetNames map[[2]int32]string // by origin and destination
}

func (c *canvas) begin(pen *frame.Pen, content Content) *canvas {
	c.pen, c.Content, c.claims = pen, content, c.claims[:0]
	return c
}

// lightsCell reports whether a cell of the timetable is pointed at, so that its word is shown from every origin.
func (c *canvas) lightsCell() bool {
	if c.traffic == nil {
		return false
	}
	_, ok := c.Highlight.Cell(c.traffic.Run)
	return ok
}

// spotlit reports whether some packets are bold, so that the rest of the graph must be quiet.
func (c *canvas) spotlit() bool { return c.Copies == nil && (c.Focus.HasSpotlight() || c.lightsCell()) }

// smallness is 1, or less in a box as small as a phone's, where bold things would crowd the graph out.
func (c *canvas) smallness() float32 {
	return frame.Clamp(min(c.size.X, c.size.Y)/(roomyBox*c.Style.TextScale), smallestBoldShare, 1)
}

func (c *canvas) factorColour(arc int) color.NRGBA { return c.Style.Factors[arc/c.graph.N].Colour }

// stroke returns an arc in a colour, with an arrowhead if one could be made out.
func (c *canvas) stroke(arc int, colour color.NRGBA, width float32) path {
	s := c.curve(arc, c.arrowFor(width))
	s.Colour, s.Width = colour, width
	return s
}

// arrowFor returns the length of the arrowhead on an arc of some width, which is 0 where it would be a smudge.
func (c *canvas) arrowFor(width float32) float32 {
	crowded := c.vertex.isDot() || c.Focus.HasSpotlight() && c.arc.crowd > maxCrowdForArrows
	if crowded && width < minWidthForArrow {
		return 0
	}
	return arrowLength(width)
}

// boldPath returns an arc at full strength. Its arrowhead stops short of an emphasized vertex.
func (c *canvas) boldPath(arc int, width float32) path {
	s := c.centreLine(arc)
	if !c.isFine(arc) {
		tail, _ := c.ends(arc)
		radius := c.emphasizedRadius(tail)
		width = min(width, max(minBoldWidth, (s.length()-2*radius)/arcPerBoldWidth))
		s = c.curveClearOf(arc, arrowLength(width), radius)
	}
	s.Colour, s.Width = c.factorColour(arc), width
	return s
}

// isFine reports whether an arc is too short for an arrowhead between emphasized vertices, as in a large grid.
// A route of such arcs is drawn as one line.
func (c *canvas) isFine(arc int) bool {
	return !c.vertex.hasLabel() && c.centreLine(arc).length() < fineArc*c.Style.TextScale*c.smallness()
}

// emphasizedRadius returns the radius of a vertex that must be seen, however small the others are.
func (c *canvas) emphasizedRadius(spot int) float32 {
	return max(c.vertex.radius*c.perspective(spot), minEmphasizedRadius*c.Style.TextScale*c.smallness())
}

func arrowLength(width float32) float32 { return arrowBase + arrowPerWidth*width }

// colourIn returns the colour that a pose gives an arc, before any tone.
func (c *canvas) colourIn(pose *board.Pose, arc int) color.NRGBA {
	if len(pose.Colour) > 0 && pose.Colour[arc] > 0 {
		return c.Style.Factors[pose.Colour[arc]-1].Colour
	}
	return c.factorColour(arc)
}

// badge writes a text on a coloured pill, if its place is in sight.
func (c *canvas) badge(at frame.Point, text string, size float32, fill color.NRGBA) {
	if c.Box.Grown(badgeOverhang * size).Has(at) {
		c.pen.Badge(c.Box, frame.Text{At: at, Text: text, Size: size, Colour: c.Style.Paper}, fill)
	}
}

// circle draws a line round a vertex, wherever that is drawn.
func (c *canvas) circle(v int32, colour color.NRGBA) {
	width := min(maxCircleWidth*c.Style.TextScale, circleBaseWidth+c.vertex.radius/radiusPerCircleWidth)
	for spot := int(v); spot < len(c.local); spot += c.graph.N {
		if c.present(spot) && c.Box.Has(c.centre(spot)) {
			c.pen.Mark(frame.Mark{
				At:        c.centre(spot),
				Radius:    c.vertex.radius*c.perspective(spot) + circleGap*width,
				Stretch:   c.vertex.stretch,
				Edge:      colour,
				EdgeWidth: width,
			})
		}
	}
}

// tileSide returns how large a packet's tile is drawn, with its border, or 0 if packets are plain marks.
func (c *canvas) tileSide() float32 {
	s := c.traffic
	switch {
	case s.Task == schedule.Sum:
		return 0
	case c.Focus.OnePacket() && s.Task == schedule.Transpose:
		return c.Style.Pointed(boldTileSide)
	case !c.Tiles || !c.vertex.hasLabel() || c.graph.N > maxVerticesForTiles:
		return 0
	case c.Focus.HasSpotlight() && c.graph.N > maxVerticesForBoldTiles:
		return 0
	case c.Focus.HasSpotlight():
		return c.Style.Pointed(boldTileSide * c.smallness())
	}
	side := min(tileShareOfRoom*c.arc.room, maxTileSide*c.Style.TextScale)
	if side < minTileSide {
		return 0
	}
	return side
}

// allAreTiles reports whether no packet stands out, and all have room to be drawn as tiles.
func (c *canvas) allAreTiles() bool {
	return !c.Focus.HasSpotlight() && !c.Collision.Found && c.tileSide() > 0
}

// tile draws a packet as its tile, in a border.
func (c *canvas) tile(send schedule.Send, at frame.Point, side float32, border color.NRGBA) {
	box, width := frame.Around(at, side), max(minTileBorder, side/sidePerTileBorder)
	c.pen.Rect(box.Grown(width+tileHalo), c.Style.Paper)
	c.pen.Rect(box.Grown(width), border)
	art.Tile(c.pen, art.PieceOf(c.traffic.Run, send.Origin, send.Destination), box)
}

// along returns where a mark is when it has come some of the way through an arc. It starts clear of the tail,
// and stops short of the arrowhead.
func (c *canvas) along(arc int, through, reach float32) frame.Point {
	arrow := c.arrowFor(c.arc.width)
	if arrow == 0 {
		return c.centreLine(arc).At(through)
	}
	s := c.curve(arc, arrow)
	margin := min(0.5, reach/max(s.length(), 1))
	return s.At(frame.Lerp(margin, 1-margin, through))
}
