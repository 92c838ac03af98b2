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
		setting := table.Setting{Box: box, Style: c.style, Focus: c.focus, Censuses: s.censuses()}
		if s.board.Job() {
			setting.Bound = s.board.Bound
		}
		return table.New(setting)
	case chartView:
		return chart.New(chart.Setting{Box: box, Style: c.style, Chart: s.board.Chart})
	}
	return nil
}

// censuses returns what the tables show of each pane. They hold for any view, so they are passed on from the last one
// if it had them.
func (s *Stage) censuses() (all []*table.Census) {
	if s.composition != nil {
		if last, ok := s.composition.plot.(*table.Part); ok {
			return last.Censuses
		}
	}
	for i, p := range s.panes {
		all = append(all, table.NewCensus(s.board, &s.board.Panes[i], p.traffic.Run))
	}
	return all
}

// TimeAt returns the time in the middle of the step under a point, if the point is on the timetable.
func (s *Stage) TimeAt(at frame.Point) (t float64, ok bool) {
	if timetable, ok := s.composition.plot.(*table.Part); ok {
		return timetable.StepAt(at)
	}
	return 0, false
}
