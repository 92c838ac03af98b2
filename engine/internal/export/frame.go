package export

import "spanfact/engine/picture"

func (j job) svg() error {
	p, err := picture.Decode(j.Board(j.scene).Encode())
	if err != nil {
		return err
	}
	p.SetView(picture.View{Scene: j.scene, Width: 800, Height: 560, Dark: j.scene.Theme == "dark"})
	j.printf("%s", p.Frame(j.scene.T).SVG())
	return nil
}
