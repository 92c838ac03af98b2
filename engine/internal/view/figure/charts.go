package figure

import (
	"fmt"
	"slices"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/paper"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// chartBoard returns the board of a chart, with a pose for each caption. Its graph is a single vertex, which only
// gives the factors their colours.
func (s subject) chartBoard(chart *board.Chart, captions ...string) *board.Board {
	b := &board.Board{
		Graph:   *withoutArcs(1, s.Graph.D),
		Labels:  []string{""},
		Factors: s.factorNames(),
		Tints:   s.tints(),
		Chart:   chart,
		Unnamed: len(chart.Bars) == 0,
	}
	for _, caption := range captions {
		b.Poses = append(b.Poses, board.Pose{Layout: layout.Layout{Pos: []layout.Point{{}}}, Caption: caption})
	}
	return b
}

// loads shows the load of each factor, and then the line at θ, where all would be if they were even.
func loads(s subject) (*board.Board, error) {
	if s.Schedule.Direct() || s.Schedule.Task != schedule.Transpose {
		return nil, unsuited("a transpose in which all origins share one list of words")
	}
	all, theta := s.Schedule.Loads(s.Graph.D), s.Metric.Theta
	most := slices.Max(all)
	chart := &board.Chart{
		X: board.Axis{High: 1},
		Y: board.Axis{Name: "The load of each factor", High: float32(max(most, theta))},
		Curves: []board.Curve{{
			Name:   "θ = " + limit.Commas(theta),
			Points: []layout.Point{{Y: float32(theta)}, {X: 1, Y: float32(theta)}},
			Dashed: true,
			Pose:   1,
		}},
	}
	for _, load := range all {
		chart.Bars = append(chart.Bars, int32(load))
	}
	busiest := fmt.Sprintf("The largest load is %s, so no schedule of these words is shorter.", limit.Commas(most))
	even := "Shortest routes, shared evenly, would give no factor more than θ = " + limit.Commas(theta) + "."
	if most > theta {
		even += " The largest load is " + limit.Commas(most-theta) + " above that."
	} else {
		even += " Here none has more."
	}
	return s.chartBoard(chart, busiest, even), nil
}

// imbalance plots μ/θ for G(d,d), and then the line that it approaches.
func imbalance(s subject) (*board.Board, error) {
	const highest = 5
	exact := board.Curve{Name: "μ/θ"}
	guide := board.Curve{Name: "ln d + γ − 1", Dashed: true, Pose: 1}
	chart := &board.Chart{
		X: board.Axis{Name: "d", Low: 2, High: float32(slices.Max(paper.Doublings)), Log: true},
		Y: board.Axis{Name: "The imbalance of G(d,d)", Low: 1, High: highest, Ticks: []int32{1, 2, 3, 4, highest}},
	}
	for _, d := range []int{2, 3, 4, 5, 7, 10, 14, 20, 28, 40, 56, 80, 112, 160} {
		ratio := paper.Imbalance(d)
		at := layout.Point{X: float32(d), Y: float32(ratio)}
		exact.Points = append(exact.Points, at)
		if paper.Drift(d) >= 1 {
			guide.Points = append(guide.Points, layout.Point{X: at.X, Y: float32(paper.Drift(d))})
		}
		if slices.Contains(paper.Doublings, d) {
			chart.X.Ticks = append(chart.X.Ticks, int32(d))
			chart.Dots = append(chart.Dots, board.Dot{At: at, Label: fmt.Sprintf("%.2f", ratio)})
		}
	}
	chart.Curves = []board.Curve{exact, guide}
	return s.chartBoard(chart,
		"The paper's schedule takes μ/θ times as long as an even share of the work would. Each mark doubles d.",
		"μ/θ approaches ln d + γ − 1. So it grows without limit, but each doubling of d adds only about 0.69.",
	), nil
}
