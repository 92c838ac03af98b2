package main

import (
	"fmt"

	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

// A still is the figure of one slide, for the page to show until the engine has loaded.
//
//spanfact:message LessonStill
type still struct {
	Graph string            `json:"graph"`
	Files map[string]string `json:"files"` // zipped SVG, by the shape of the stage and the theme, as in wide-dark
}

// stillSizes are a little smaller than the stages of a laptop and a phone, so that a still's text is never shrunk.
var stillSizes = map[string][2]float32{"wide": {640, 480}, "tall": {340, 290}}

// A still must not hold up the engine's download, so a large graph shows a sample of its arcs and tiles.
const maxStillArcs, maxStillTiles = 400, 64

// stills draws the figure of each slide of a lesson that has one.
func (s *site) stills(l *lesson) []*still {
	all := make([]*still, len(l.Slides))
	drawn := map[string]*still{}
	bare := false
	for i, slide := range l.Slides {
		bare = slide.Bare || bare && slide.Scene == ""
		if bare {
			continue
		}
		if drawn[l.scenes[i]] == nil {
			drawn[l.scenes[i]] = s.still(l.scenes[i])
		}
		all[i] = drawn[l.scenes[i]]
	}
	return all
}

func (s *site) still(text string) *still {
	p, sc, err := loadPicture(text)
	if err != nil {
		s.fail(fmt.Errorf("%s: %w", text, err))
		return nil
	}
	made := &still{Graph: sc.Graph, Files: map[string]string{}}
	for shape, size := range stillSizes {
		for _, theme := range []string{"light", "dark"} {
			p.SetView(picture.View{
				Scene:     sc,
				Width:     size[0],
				Height:    size[1],
				Dark:      theme == "dark",
				MostArcs:  maxStillArcs,
				MostTiles: maxStillTiles,
			})
			svg := []byte(p.Frame(timeForStill(p, sc)).SVG())
			name := "assets/stills/" + shortHash(svg) + ".bin"
			s.unlisted[name] = s.gzip(svg)
			made.Files[shape+"-"+theme] = name
		}
	}
	return made
}

// timeForStill returns the time at which to draw a still of a scene. A scene that is paused, or has a time of its own,
// keeps its time. A whole task is shown three quarters of the way through, and anything else at its end.
func timeForStill(p *picture.Picture, sc scene.Scene) float64 {
	const partOfStep = 0.4 // so that the packets are on their arcs
	switch {
	case sc.T != 0 || !sc.Play:
		return sc.T
	case p.Job() && sc.From == "":
		return float64(p.Time()*3/4) + partOfStep
	}
	return float64(p.Time())
}
