package export

import (
	"spanfact/engine/internal/limit"
	"spanfact/engine/picture"
)

// Beamer holds all the overlays of a frame in TeX's memory at once.
const (
	maxShapesInFrame = 3500
	maxOverlays      = 200
	maxBeamerArcs    = 30_000 // over all the pages
)

// beamer writes a page for each step, in which the packets are under way. The pages are the overlays of one frame
// if they fit into it, and otherwise a frame each.
func (j job) beamer() error {
	p, err := j.texPicture(j.Schedule.Time + 1)
	if err != nil {
		return err
	}
	if err := j.fitsBeamer(p); err != nil {
		return err
	}
	j.printf("%% Made by spanfact. To use it in a talk that loads tikz, copy what is in the document.\n")
	j.printf("\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n")
	j.printf("\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n")
	w := tikzWriter{j, min(400/j.size.X, 195/j.size.Y)}
	caption := func(t float64) { j.printf("\\par{\\small %s}", tex(p.Caption(t))) }
	page := func(t float64) {
		w.frame(p.Frame(t))
		caption(t)
	}
	switch {
	case isPlot(p): // its ground never changes, so it is written once
		j.inFrame(func() {
			w.onGround(p.Frame(0), func() { j.eachOverlay(p, func(t float64) { w.aboveGround(p.Frame(t)) }) })
			j.eachOverlay(p, caption)
		})
	case shapesInAll(p) <= maxShapesInFrame:
		j.inFrame(func() { j.eachOverlay(p, page) })
	default:
		for step := range p.Time() + 1 {
			j.inFrame(func() { page(timeOfPage(p, step)) })
		}
	}
	j.printf("\\end{document}\n")
	return nil
}

func (j job) inFrame(write func()) {
	j.printf("\\begin{frame}{%s}\n\\centering\n", tex(j.Title))
	write()
	j.printf("\\end{frame}\n")
}

func (j job) eachOverlay(p *picture.Picture, write func(t float64)) {
	for step := range p.Time() + 1 {
		j.printf("\\only<%d>{%%\n", step+1)
		write(timeOfPage(p, step))
		j.printf("}%%\n")
	}
}

func timeOfPage(p *picture.Picture, step int) float64 {
	const beforeTheEnd = 0.55 // of a step
	if p.Column(0) == nil {
		return float64(step)
	}
	return max(0, float64(step)-beforeTheEnd)
}

// shapesInAll counts the shapes that the pages of a picture need.
func shapesInAll(p *picture.Picture) (shapes int) {
	count := func(l *picture.Layer) int { return len(l.Strokes) + len(l.Patches) + len(l.Marks) + len(l.Texts) }
	for step := range p.Time() + 1 {
		f := p.Frame(timeOfPage(p, step))
		shapes += count(&f.Sheet) + count(&f.Overlay)
		if step == 0 || !isPlot(p) {
			shapes += count(&f.Ground)
		}
	}
	return shapes
}

// fitsBeamer returns an error if the pages of a picture would be too much for TeX.
func (j job) fitsBeamer(p *picture.Picture) error {
	pages := p.Time() + 1
	switch {
	case !isPlot(p) && pages*len(j.Graph.Head) > maxBeamerArcs:
		return limit.Exceeded("arcs over all the overlays", pages*len(j.Graph.Head), maxBeamerArcs)
	case isPlot(p) && pages > maxOverlays:
		return limit.Exceeded("overlays", pages, maxOverlays)
	case isPlot(p) && shapesInAll(p) > maxShapesInFrame:
		return limit.Exceeded("shapes over all the overlays", shapesInAll(p), maxShapesInFrame)
	}
	return nil
}
