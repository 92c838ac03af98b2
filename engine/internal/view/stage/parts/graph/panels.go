package graph

import (
	"math"
	"slices"

	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// The square panels of layout=factors, in which each factor fills the square from −1 to 1.
const (
	squarePanelWidth  = 2.24
	squarePanelHeight = 2.5 // with room for the name
	maxPanelSpacing   = 4
	panelSpacingShare = 0.77 // of the distance between neighbours; the rest is kept for the arc and its packet
)

// The panels of layout=cycles, which take the shape of the box.
const (
	minNamedPanelHeight = 4   // in heights of its name
	namelessMerit       = 0.7 // a grid without room for the names counts as this much smaller
	panelPadding        = 0.1 // of the shorter side, for both edges together
	factorsSampled      = 8   // to choose the grid of panels
)

// The look of a panel.
const (
	panelMargin     = 4
	panelFont       = 18
	panelFontShare  = 0.1  // of the panel's height
	panelFrameInset = 0.02 // of the panel's shorter side
	panelFrameInk   = 0.16

	// In ems:
	panelNameHeight    = 1.5
	minPanelNameHeight = 1.1 // with less room, the name is left out
	panelNameWidth     = 3.2 // with its mark
	panelMarkRadius    = 0.3
	panelMarkGap       = 0.2
	panelNameShift     = 0.4
)

// panels are the grid in which the factors stand when they are drawn apart. It is measured in units of the layout.
type panels struct {
	count, columns int
	size           layout.Point   // of one panel, with its name
	nameHeight     float32        // at the top of each
	spots          []layout.Point // each from the middle of its panel
	middles        []layout.Point // of each factor's panel, without its name
}

func (p *panels) rows() int { return digraph.CeilDiv(p.count, p.columns) }

// inside returns the size of a panel without its name.
func (p *panels) inside() layout.Point { return p.size.Sub(layout.Point{Y: p.nameHeight}) }

// setOutPanels chooses the grid, and gives the geometry its proportions.
func setOutPanels(g *geometry) {
	count := max(g.Style.ShownFactors(), 1)
	if g.board.Layout == "factors" {
		g.panels = squarePanels(g, count)
	} else {
		var spacing float32
		g.panels, spacing = fittedPanels(g, count)
		g.spacing = slices.Repeat([]float32{panelSpacingShare * spacing}, len(g.spacing))
	}
	p := &g.panels
	g.high = layout.Point{X: float32(p.columns) * p.size.X / 2, Y: float32(p.rows()) * p.size.Y / 2}
	g.low = g.high.Scale(-1)
}

// squarePanels returns the grid in which the pose's own drawings of the factors are largest.
func squarePanels(g *geometry, count int) (best panels) {
	largest := float32(-1)
	for columns := 1; columns <= count; columns++ {
		p := panels{
			count:      count,
			columns:    columns,
			size:       layout.Point{X: squarePanelWidth, Y: squarePanelHeight},
			nameHeight: squarePanelHeight - squarePanelWidth,
			spots:      g.poses[0].Pos,
		}
		scale := min(g.size.X/float32(columns)/p.size.X, g.size.Y/float32(p.rows())/p.size.Y)
		if scale > largest {
			best, largest = p, scale
		}
	}
	return best
}

// fittedPanels returns the grid that fills the box and gives the cycles most room, and the least distance between
// neighbours in it. The grid is 2 high.
func fittedPanels(g *geometry, count int) (best panels, spacing float32) {
	cycles := make([][][]int32, g.graph.D)
	for f := range cycles {
		cycles[f] = layout.FactorCycles(g.graph, f)
	}
	width, height := max(1, g.size.X-2*panelMargin), max(1, g.size.Y-2*panelMargin)
	unit, most := height/2, float32(-1)
	for rows := 1; rows <= count; rows++ {
		p := panels{count: count, columns: digraph.CeilDiv(count, rows)}
		if p.rows() < rows { // this grid has been tried
			continue
		}
		p.size = layout.Point{X: width / float32(p.columns), Y: height / float32(rows)}
		font := nameFont(g, p.size.Y)
		name := panelNameHeight * font
		if p.size.Y >= minNamedPanelHeight*name && p.size.X >= panelNameWidth*font {
			p.nameHeight = name / unit
		}
		p.size = p.size.Scale(1 / unit)
		room := float32(math.MaxFloat32)
		for f := 0; f < len(cycles); f += digraph.CeilDiv(len(cycles), factorsSampled) {
			room = min(room, layout.Loops(cycles[f], p.inside(), nil))
		}
		if p.nameHeight == 0 {
			room *= namelessMerit
		}
		if room > most {
			best, most = p, room
		}
	}
	n, box := g.graph.N, best.inside()
	padding := max(0, panelPadding*min(box.X, box.Y)-most) // large loops bring margin enough of their own
	box = box.Sub(layout.Point{X: padding, Y: padding})
	best.spots, spacing = make([]layout.Point, len(g.graph.Head)), math.MaxFloat32
	for f := range cycles {
		spacing = min(spacing, layout.Loops(cycles[f], box, best.spots[f*n:][:n]))
	}
	return best, spacing
}

// nameFont returns the size of the name of a panel that is some pixels high.
func nameFont(g *geometry, height float32) float32 {
	return max(frame.MinFont, min(panelFont*g.Style.TextScale, panelFontShare*height))
}

// place gives the grid's places to the factors that are not hidden.
func (p *panels) place(hidden []bool) {
	p.middles = p.middles[:0]
	k := 0
	for _, isHidden := range hidden {
		column, row := k%p.columns, k/p.columns
		inRow := min(p.columns, p.count-row*p.columns) // the last row may be short, and is centred
		p.middles = append(p.middles, layout.Point{
			X: (float32(column) - float32(inRow-1)/2) * p.size.X,
			Y: (float32(row)-float32(p.rows()-1)/2)*p.size.Y + p.nameHeight/2,
		})
		if !isHidden {
			k++
		}
	}
}

// factorPanels draws a frame round each factor, and its name, when the factors are apart.
func (p labelPainter) factorPanels() {
	opacity := 1 - frame.Ease(p.placement.GlideLeft)
	half, nameHeight := p.inPixels(p.panels.inside()).Scale(0.5), p.panels.nameHeight*p.scale
	size := nameFont(p.geometry, p.panels.size.Y*p.scale)
	for f, middle := range p.panels.middles {
		local := p.project(middle)
		if p.Style.Hidden[f] || !p.inSight(local.Sub(half), local.Add(half), nameHeight) {
			continue
		}
		at := local.Add(p.Box.Low)
		inside := frame.Box{Low: at.Sub(half), High: at.Add(half)}.Grown(-panelFrameInset * min(half.X, half.Y))
		p.pen.Outline(inside, 1, frame.Fade(p.Style.Ink, panelFrameInk*opacity))
		if nameHeight < minPanelNameHeight*size || 2*half.X < panelNameWidth*size {
			continue
		}
		factor, name := p.Style.Factors[f], p.Style.Letters[f]
		title := at.Sub(frame.Pt(0, half.Y+min(nameHeight, panelNameHeight*size)/2))
		colour := frame.Fade(factor.Colour, opacity)
		markAt := title.Sub(frame.Pt(size*(frame.LabelWidth(name)/2+panelMarkGap), 0))
		p.pen.Mark(frame.Mark{At: markAt, Radius: panelMarkRadius * size, Shape: factor.Shape, Fill: colour})
		p.pen.Text(title.Add(frame.Pt(panelNameShift*size, 0)), name, size, colour)
	}
}
