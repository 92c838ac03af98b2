package stage

import (
	"spanfact/engine/internal/view/frame"
	"spanfact/engine/internal/view/stage/memo"
	"spanfact/engine/internal/view/stage/parts/graph"
	"spanfact/engine/internal/view/stage/parts/status"
	"spanfact/engine/internal/view/stage/parts/tiles"
	"spanfact/engine/internal/view/stage/traffic"
)

// A pane is one schedule with the parts that show it.
type pane struct {
	traffic *traffic.State // nil in a figure where nothing is sent
	graph   *graph.Part
	tiles   *tiles.Part   // nil unless the schedule is a whole task
	count   *status.Count // likewise

	// From the view:
	area         frame.Box
	graphSetting *graph.Setting
	glide        *graph.Glide

	// For the present frame:
	collision traffic.Collision
	chosen    memo.Value[collisionKey]
	onGraph   graph.Content
	onTiles   tiles.Content
}

type collisionKey struct {
	setting   *graph.Setting
	phase     traffic.Phase
	glideLeft float32
}

// newPane returns the pane of the board's i-th schedule. A board with none gets a pane for its graph alone.
func newPane(s *Stage, i int) *pane {
	p := &pane{}
	if !s.board.PosesOnly() {
		p.traffic = traffic.NewState(s.board, &s.board.Panes[i].Schedule)
	}
	p.graph = graph.New(s.measures, p.traffic, &s.raster)
	if s.board.Job() {
		p.tiles = tiles.New(p.traffic)
		p.count = status.NewCount(&s.board.Panes[i], p.traffic)
	}
	return p
}

// update works out what the parts show in a frame. The traffic and the graph's geometry must be up to date.
func (p *pane) update(s *Stage, clock traffic.Clock) {
	if s.board.Sends() {
		// All parts must point out the same collision, and the graph knows which has most room.
		p.chosen.Derive(collisionKey{p.graphSetting, clock.Phase(), s.motion.Glide}, func() {
			p.collision = p.traffic.Collision(p.graph.RoomOn, s.composition.style.Hidden)
		})
	}
	p.onGraph = graph.Content{Clock: clock, Highlight: s.highlight, Collision: p.collision}
	p.onGraph.Copies, p.onGraph.CopiesMoment = s.copying()
	p.onTiles = tiles.Content{Clock: clock, Highlight: s.highlight, Collision: p.collision, FinaleLeft: s.motion.Finale}
}

// clearAroundGraph paints paper on all of the pane that is not the graph's, which may have been zoomed past its box.
func (p *pane) clearAroundGraph(pen *frame.Pen, c *composition) {
	if c.graph {
		pen.RectAround(p.area, p.graphSetting.Box, c.style.Paper)
	} else {
		pen.Rect(p.area, c.style.Paper)
	}
}
