package graph

import (
	"spanfact/engine/internal/graph/digraph"
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/layout"
)

// The factors' panels. In units of the layout, each factor fills the square from −1 to 1.
const (
	panelWidth        = 2.24
	panelHeight       = 2.5 // with room for the name
	panelBelowCentre  = 0.13
	panelReach        = 1.3
	cardReach         = 1.06
	maxPanelSpacing   = 4
	panelSpacingShare = 0.72
	panelFontShare    = 0.26
	maxPanelFontShare = 0.34 // a name that would be larger is left out

	panelMargin = 4
	panelFont   = 18

	// In ems:
	panelTitleRise  = 0.7
	panelMarkRadius = 0.3
	panelMarkGap    = 0.2
	panelNameShift  = 0.4
)

// setOutPanels chooses the grid in which the factors' panels are largest. It returns the grid's bottom right corner.
func setOutPanels(g *geometry) layout.Point {
	count := max(g.Style.ShownFactors(), 1)
	columns, largest := 1, float32(0)
	for c := 1; c <= count; c++ {
		scale := min(g.size.X/float32(c)/panelWidth, g.size.Y/float32(digraph.CeilDiv(count, c))/panelHeight)
		if scale > largest {
			columns, largest = c, scale
		}
	}
	rows, k := digraph.CeilDiv(count, columns), 0
	for _, hidden := range g.Style.Hidden {
		column, row := k%columns, k/columns
		inRow := min(columns, count-row*columns) // the last row may be short, and is centred
		g.panels = append(g.panels, layout.Point{
			X: (float32(column) - float32(inRow-1)/2) * panelWidth,
			Y: (float32(row)-float32(rows-1)/2)*panelHeight + panelBelowCentre,
		})
		if !hidden {
			k++
		}
	}
	return layout.Point{X: float32(columns) * panelWidth / 2, Y: float32(rows) * panelHeight / 2}
}

// factorPanels draws the card behind each factor, with its name, when the factors are apart.
func (p labelPainter) factorPanels() {
	opacity := 1 - frame.Ease(p.placement.GlideLeft)
	size := max(frame.MinFont, min(panelFont*p.Style.TextScale, panelFontShare*p.scale))
	for f, middle := range p.panels {
		local := p.project(middle)
		if p.Style.Hidden[f] || !p.inSight(local, local, panelReach*p.scale) {
			continue
		}
		at, half := local.Add(p.Box.Low), cardReach*p.scale
		if !p.raster.on {
			fill := frame.Fade(p.Style.Backdrop, opacity)
			p.pen.MarkBelow(frame.Mark{At: at, Radius: half / frame.SquareReach, Shape: frame.Square, Fill: fill})
		}
		if size > maxPanelFontShare*p.scale {
			continue
		}
		factor, name := p.Style.Factors[f], p.Style.Letters[f]
		title, colour := at.Sub(frame.Pt(0, half+panelTitleRise*size)), frame.Fade(factor.Colour, opacity)
		markAt := title.Sub(frame.Pt(size*(frame.LabelWidth(name)/2+panelMarkGap), 0))
		p.pen.Mark(frame.Mark{At: markAt, Radius: panelMarkRadius * size, Shape: factor.Shape, Fill: colour})
		p.pen.Text(title.Add(frame.Pt(panelNameShift*size, 0)), name, size, colour)
	}
}
