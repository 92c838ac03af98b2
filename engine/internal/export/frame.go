package export

import (
	"spanfact/engine/internal/figure"
	"spanfact/engine/picture"
)

func (j job) svg() error {
	drawing, _, err := figure.Draw(j.Plan, &j.scene)
	if err != nil {
		return err
	}
	p, err := picture.Decode(drawing.Encode())
	if err != nil {
		return err
	}
	p.SetView(picture.View{Scene: j.scene, Width: 800, Height: 560, Dark: j.scene.Theme == "dark"})
	j.printf("%s", p.Frame(j.scene.T).SVG())
	return nil
}
