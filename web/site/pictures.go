package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"spanfact/engine"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

var theEngine engine.Engine

// ask puts one of the page's questions to the engine.
func ask(request map[string]any, reply any) error {
	message, err := json.Marshal(request)
	if err != nil {
		return err
	}
	answer, _ := theEngine.Answer(context.Background(), message, nil)
	var failure struct{ Error string }
	if json.Unmarshal(answer, &failure) == nil && failure.Error != "" {
		return errors.New(failure.Error)
	}
	return json.Unmarshal(answer, reply)
}

func (s *site) ask(request map[string]any, reply any) { s.fail(ask(request, reply)) }

// loadPicture returns a scene's picture, and the scene as the engine resolved it.
func loadPicture(text string) (*picture.Picture, scene.Scene, error) {
	var b buildReply
	if err := ask(map[string]any{"op": "build", "scene": text}, &b); err != nil {
		return nil, scene.Scene{}, err
	}
	sc, _, _ := scene.Parse(b.Scene)
	board, err := theEngine.Drawing(context.Background(), sc)
	if err != nil {
		return nil, sc, err
	}
	p, err := picture.Decode(board)
	return p, sc, err
}

// pictureAtSize returns a scene's picture at a size, or nil after a failure.
func (s *site) pictureAtSize(text string, width, height float32) (*picture.Picture, scene.Scene) {
	p, sc, err := loadPicture(text)
	if err != nil {
		s.fail(fmt.Errorf("%s: %w", text, err))
		return nil, sc
	}
	p.SetView(viewOf(sc, width, height))
	return p, sc
}

const (
	// A large graph shows only a sample of its arcs, and of its rows of tiles.
	maxPictureArcs, maxPictureTiles = 2500, 128

	minFullHeight  = 200 // a picture that is lower than this is a thumbnail
	unscaledHeight = 400 // a thumbnail's text and lines are scaled by its height over this

	galleryWidth, galleryHeight = 270, 190
)

// openingSizes gives the width and the height of the opening animation for each shape of screen.
var openingSizes = map[string][2]float32{"wide": {1280, 500}, "tall": {390, 540}}

// viewOf returns the view in which the site draws a scene. A thumbnail has finer lines.
func viewOf(sc scene.Scene, width, height float32) picture.View {
	v := picture.View{
		Scene:     sc,
		Width:     width,
		Height:    height,
		Dark:      sc.Theme == "dark",
		MostArcs:  maxPictureArcs,
		MostTiles: maxPictureTiles,
	}
	if height < minFullHeight {
		v.Type = height / unscaledHeight
	}
	return v
}

// svg returns a scene as SVG.
func (s *site) svg(text string, width, height float32) string {
	p, sc := s.pictureAtSize(text, width, height)
	if p != nil {
		return p.Frame(sc.T).SVG()
	}
	return ""
}

// pictures adds the opening animations and the gallery.
func (s *site) pictures() {
	start := s.course.find("start")
	s.prepare(course{start})
	if s.err != nil {
		return
	}
	s.openings(start)
	s.addBrotli("gallery", bestQuality, s.json(s.gallery("assets/gallery.json")))
}

// openings adds the animation that the front page plays until the engine has loaded.
// There is one for each theme and each shape of screen.
func (s *site) openings(l *lesson) {
	for shape, size := range openingSizes {
		for _, theme := range []string{"light", "dark"} {
			p, _ := s.pictureAtSize(l.scenes[0]+"&lesson=start&theme="+theme, size[0], size[1])
			if p != nil {
				svg, err := p.Animation()
				s.fail(err)
				s.addGzipped("opening-"+shape+"-"+theme, s.json(opening{svg, p.Rate(), p.Time()}))
			}
		}
	}
}

// An opening is an animation, with the rate and the last value of its clock.
//
//spanfact:message Opening
type opening struct {
	SVG  string  `json:"svg"`
	Rate float64 `json:"rate"`
	Time int     `json:"time"`
}

// An example is one card of the gallery.
//
//spanfact:message Example
type example struct {
	Title string `json:"title"`
	Why   string `json:"why"`
	Scene string `json:"scene"`
	Still string `json:"still"` // a change to the scene for its picture; may be empty
	Light string `json:"light"`
	Dark  string `json:"dark"`
}

func (s *site) gallery(file string) []example {
	var examples []example
	s.fail(json.Unmarshal(s.read(file), &examples))
	for i, e := range examples {
		examples[i].Light = s.svg(e.Scene+"&"+e.Still, galleryWidth, galleryHeight)
		examples[i].Dark = s.svg(e.Scene+"&theme=dark&"+e.Still, galleryWidth, galleryHeight)
	}
	return examples
}
