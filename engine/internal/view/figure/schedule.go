package figure

import (
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/internal/view/board"
	"spanfact/engine/internal/view/layout"
)

// scheduleBoard returns the graph with the schedule running on it.
func (s subject) scheduleBoard() *board.Board { return s.scheduleBoardIn(s.laidOut()) }

// shortLabels returns what each vertex is called where its label does not fit. If the layout gathers strings of three
// letters in discs that are named after their first letter, the vertices can leave that letter out.
func (s subject) shortLabels(l layout.Layout) []string {
	const length = 3
	spelt, ok := s.Structure.(family.Strings)
	threeLetters := ok && len(spelt.Letters[0]) == length && len(s.Labels[0]) == length
	namedDiscs := len(l.Discs) > 0 && l.Discs[0].Label != ""
	if s.Short != nil || !threeLetters || !namedDiscs {
		return s.Short
	}
	short := make([]string, len(s.Labels))
	for v, label := range s.Labels {
		short[v] = label[1:]
	}
	return short
}

// factorNames says what each factor does, unless a search has chosen factors that the family's names would not fit.
func (s subject) factorNames() []string {
	if s.Graph != s.Base.Graph {
		return nil
	}
	return s.Factors
}

// tints makes the fix-r factors of a McKay–Miller–Širáň graph warm, and its cross-over factors cool.
func (s subject) tints() []board.Tint {
	if s.FixR == 0 {
		return nil
	}
	tints := make([]board.Tint, s.Graph.D)
	for f := s.FixR; f < len(tints); f++ {
		tints[f] = board.Cool
	}
	return tints
}

func (s subject) scheduleBoardIn(l layout.Layout) *board.Board {
	b := &board.Board{
		Graph:   *s.Graph,
		Labels:  s.Labels,
		Short:   s.shortLabels(l),
		Factors: s.factorNames(),
		Tints:   s.tints(),
		Bound:   s.Bound.Steps,
		Placed:  s.scene.Placed(),
		Repeats: !s.Verdict.Spanning,
		Faulty:  s.Verdict.Fault != nil,
		Poses:   []board.Pose{board.NewPose(s.Graph, l)},
		Panes:   []board.Pane{{Schedule: *s.Schedule}},
	}
	if s.scene.Race && s.Paper != nil && s.scene.Figure == "" {
		b.Panes = []board.Pane{
			{Name: "The paper's way", ShortName: "Paper", Schedule: *s.Paper},
			{Name: "Best found", ShortName: "Best", Schedule: *s.Schedule},
		}
	}
	return b
}

// copies is the idea of the paper: the routes of one origin, and then their copies at all the others.
func copies(s subject) (*board.Board, error) {
	if s.Schedule.Task == schedule.Sum || s.Crossings() > board.MaxCopiedSends {
		return nil, unsuited("a transpose or a broadcast of at most " + limit.Commas(board.MaxCopiedSends) + " sends")
	}
	b, origin := s.scheduleBoard(), s.Labels[resolve.Origin(s.scene)]
	captions := []string{
		"The routes from " + origin + " to every other vertex.",
		"The same words, read from another vertex, are its routes.",
		"And from a third: the colours stay, and only the start changes.",
		"One list of words serves every origin.",
	}
	if s.Schedule.Direct() {
		captions = []string{
			captions[0],
			"No single list serves this graph.",
			"Origins of different kinds have routes of their own.",
			"Together they are the whole schedule.",
		}
	}
	pose := b.Poses[0]
	b.Copies, b.Partial, b.Poses = true, true, nil
	for _, caption := range captions {
		pose.Caption = caption
		b.Poses = append(b.Poses, pose)
	}
	return b, nil
}

// plain is the graph with nothing running on it.
func plain(s subject) (*board.Board, error) {
	b := s.scheduleBoard()
	b.Panes, b.Poses[0].Caption = nil, s.Title+", with its arcs coloured by factor"
	return b, nil
}
