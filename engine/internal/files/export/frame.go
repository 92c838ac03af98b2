package export

import (
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/view/draw"
	"spanfact/engine/picture"
)

// picture returns the scene's picture, as the page would show it at the job's size.
// maxTiles is passed on to picture.View.
func (j job) picture(maxTiles int) (*picture.Picture, error) {
	board, _, err := draw.Board(j.Plan, &j.scene)
	if err != nil {
		return nil, err
	}
	p, err := picture.Decode(board.Encode())
	if err == nil {
		p.SetView(picture.View{
			Scene:     j.scene,
			Width:     j.size.X,
			Height:    j.size.Y,
			Dark:      j.scene.Theme == "dark",
			MostTiles: maxTiles,
		})
	}
	return p, err
}

// drawsArcs reports whether a picture grows with its graph. Tiles, a table and a chart do not.
func drawsArcs(p *picture.Picture) bool { return p.Shows() != "tiles" && !isPlot(p) }

// isPlot reports whether a picture is a table or a chart.
func isPlot(p *picture.Picture) bool { return p.Shows() == "table" || p.Shows() == "chart" }

func (j job) svg() error {
	p, err := j.svgPicture(300_000, 0)
	if err == nil {
		j.printf("%s", p.Frame(j.scene.T).SVG())
	}
	return err
}

func (j job) animation() error {
	p, err := j.svgPicture(7000, 128)
	if err != nil {
		return err
	}
	text, err := p.Animation()
	j.printf("%s", text)
	return err
}

func (j job) svgPicture(maxArcs, maxTiles int) (*picture.Picture, error) {
	p, err := j.picture(maxTiles)
	if err == nil && drawsArcs(p) && len(j.Graph.Head) > maxArcs {
		return nil, limit.Exceeded("arcs in SVG", len(j.Graph.Head), maxArcs)
	}
	return p, err
}
