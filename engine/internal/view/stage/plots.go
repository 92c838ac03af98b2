package stage

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/parts/chart"
	"spanfact/engine/internal/view/stage/parts/table"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/internal/view/stage/traffic"
)

// A plot is a part with axes, which takes the place of the graph and the tiles: the timetable, or a chart.
// Its ground depends on the composition alone.
type plot interface {
	DrawGround(pen *frame.Pen)
	DrawOverlay(pen *frame.Pen, clock traffic.Clock, lit *pointing.Highlight)
	Pick(at frame.Point) pointing.Hover
}

// newPlot returns the plot that a view shows in a box, or nil if it shows none.
func (c *composition) newPlot(s *Stage, box frame.Box) plot {
	switch c.shows {
	case tableView:
		setting := table.Setting{Box: box, Style: c.style}
		for _, p := range s.panes {
			setting.Runs = append(setting.Runs, p.traffic.Run)
		}
		return table.New(setting)
	case chartView:
		return chart.New(chart.Setting{Box: box, Style: c.style, Chart: s.board.Chart})
	}
	return nil
}

// TimeAt returns the time in the middle of the step under a point, if the point is on the timetable.
func (s *Stage) TimeAt(at frame.Point) (t float64, ok bool) {
	if timetable, ok := s.composition.plot.(*table.Part); ok {
		return timetable.StepAt(at)
	}
	return 0, false
}
