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

	// These are worked out while the ground is drawn. They are kept only so that their memory is reused.
	claims frame.Claims // by vertices and labels
	landed landed

	packetNames map[[2]int32]string // by origin and destination
}

func (c *canvas) begin(pen *frame.Pen, content Content) *canvas {
	c.pen, c.Content, c.claims = pen, content, c.claims[:0]
	return c
}

// countsArrivals reports whether the vertices show how much they have received.
func (c *canvas) countsArrivals() bool { return c.board.Job() && c.Focus.All() && c.Copies == nil }

func (c *canvas) factorColour(arc int) color.NRGBA { return c.Style.Factors[arc/c.graph.N].Colour }

// stroke returns an arc in a colour, with an arrowhead if one could be made out.
func (c *canvas) stroke(arc int, colour color.NRGBA, width float32) path {
	arrow := float32(0)
	if !c.vertex.isDot() || width >= minWidthForArrow {
		arrow = arrowLength(width)
	}
	s := c.curve(arc, arrow)
	s.Colour, s.Width = colour, width
	return s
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

// tileSide returns how large a packet's tile is drawn, or 0 if packets are plain marks.
func (c *canvas) tileSide() float32 {
	scale, s := c.Style.TextScale, c.traffic
	side := min(
		tileShareOfRoom*c.arc.room,
		tilePerRadius*c.vertex.radius,
		maxTileSide*scale,
		max(tileOnShortArcs, tileShareOfArc*c.piles.shortestArc),
	)
	if c.Focus.OneVertex() {
		side = max(oneVertexTileGrowth*side, oneVertexTileSide*scale)
	}
	if c.Focus.OnePacket() && s.Task == schedule.Transpose {
		return max(side, onePacketSide*scale)
	}
	unlisted := c.Focus.All() && len(s.Sends) == 0 && s.Busy > 0
	if !c.Tiles || side < minTileSide || s.Task == schedule.Sum || unlisted {
		return 0
	}
	return side
}

// tile draws a packet as its tile, in a border.
func (c *canvas) tile(send schedule.Send, at frame.Point, side float32, border color.NRGBA) {
	box, width := frame.Around(at, side), max(minTileBorder, side/sidePerTileBorder)
	c.pen.Rect(box.Grown(width+tileHalo), c.Style.Paper)
	c.pen.Rect(box.Grown(width), border)
	art.Tile(c.pen, art.PieceOf(c.traffic.Run, send.Origin, send.Destination), box)
}

// along returns where a packet is when it has come some of the way through an arc.
// It stops short of the arrowhead, and a tile starts clear of the vertex's label.
func (c *canvas) along(arc int, through float32) frame.Point {
	if c.vertex.isDot() {
		return c.centreLine(arc).At(through)
	}
	s := c.curve(arc, arrowLength(c.arc.width)+c.arc.packet/2)
	start := min(latestTileStart, tileClearance*c.tileSide()/max(1, s.length()))
	return s.At(frame.Lerp(start, 1, through))
}
