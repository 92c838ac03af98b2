package export

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/routing/schedule"
	"spanfact/engine/picture"
)

// maxTeXArcs keeps a picture within pdfTeX's usual memory.
const maxTeXArcs = 7000

func texColour(c color.NRGBA) string {
	return fmt.Sprintf("{rgb,255:red,%d;green,%d;blue,%d}", c.R, c.G, c.B)
}

func texPaint(how string, c color.NRGBA) string {
	if c.A == 255 {
		return how + "=" + texColour(c)
	}
	return fmt.Sprintf("%s=%s,%[1]s opacity=%.2[3]f", how, texColour(c), float32(c.A)/255)
}

// A tikzWriter draws a frame in TikZ, at scale points to the pixel.
type tikzWriter struct {
	job
	scale float32
}

func (w tikzWriter) at(p picture.Point) string { return fmt.Sprintf("(%.1f,%.1f)", p.X, p.Y) }

func (w tikzWriter) frame(f *picture.Frame) {
	w.onGround(f, func() { w.aboveGround(f) })
}

func (w tikzWriter) aboveGround(f *picture.Frame) {
	w.layer(&f.Sheet)
	w.layer(&f.Overlay)
}

// onGround writes a picture with the ground of a frame, and then whatever the function rest writes.
func (w tikzWriter) onGround(f *picture.Frame, rest func()) {
	w.printf("\\begin{tikzpicture}[x=%.4fpt,y=-%.4[1]fpt]\n", w.scale)
	w.printf("\\clip (0,0) rectangle %s;\n", w.at(w.size))
	w.printf("\\path[%s] (0,0) rectangle %s;\n", texPaint("fill", f.Paper), w.at(w.size))
	w.layer(&f.Ground)
	rest()
	w.printf("\\end{tikzpicture}%%\n")
}

// near reports whether TeX can reach a point. Its lengths end at 16,384 points.
func (w tikzWriter) near(p picture.Point) bool { return p.Len()*max(1, w.scale) < 8000 }

func (w tikzWriter) layer(l *picture.Layer) {
	for _, m := range l.Discs {
		w.mark(m)
	}
	for _, c := range l.Strokes {
		if !w.near(c.From) || !w.near(c.To) {
			continue
		}
		w.printf(
			"\\path[%s,line width=%.2fpt] %s .. controls %s and %s .. %s;\n",
			texPaint("draw", c.Colour),
			c.Width*w.scale,
			w.at(c.From),
			w.at(c.From.Toward(c.Control, 2.0/3)),
			w.at(c.To.Toward(c.Control, 2.0/3)),
			w.at(c.To),
		)
		head := c.Arrowhead()
		if c.Arrow > 0 {
			w.printf("\\path[%s] %s -- %s -- %s -- cycle;\n",
				texPaint("fill", c.Colour), w.at(head[0]), w.at(head[1]), w.at(head[2]))
		}
	}
	for _, p := range l.Patches {
		w.patch(p)
	}
	for _, m := range l.Marks {
		w.mark(m)
	}
	for _, t := range l.Texts {
		if w.near(t.At) {
			w.printf("\\node[text=%s,inner sep=0,scale=%.3f,font=\\fontsize{10}{10}\\sffamily\\bfseries] at %s {%s};\n",
				texColour(t.Colour), t.Size*w.scale/10, w.at(t.At), tex(t.Text))
		}
	}
}

func (w tikzWriter) mark(m picture.Mark) {
	if !w.near(m.At) || m.Radius > 4000 {
		return
	}
	style := texPaint("fill", m.Fill)
	if m.EdgeWidth > 0 {
		style += fmt.Sprintf(",%s,line width=%.2fpt", texPaint("draw", m.Edge), m.EdgeWidth*w.scale)
	}
	if m.Shape == picture.Round {
		half := picture.Point{X: m.Radius + m.Stretch, Y: m.Radius}
		w.printf("\\path[%s,rounded corners=%.2fpt] %s rectangle %s;\n",
			style, 0.99*m.Radius*w.scale, w.at(m.At.Sub(half)), w.at(m.At.Add(half)))
		return
	}
	w.printf("\\path[%s] ", style)
	for _, corner := range m.Shape.Corners() {
		w.printf("%s -- ", w.at(m.At.Add(corner.Scale(m.Radius))))
	}
	w.printf("cycle;\n")
}

func (w tikzWriter) patch(p picture.Patch) {
	if p.Cells == nil {
		w.printf("\\path[%s] ", texPaint("fill", p.Colour))
		for _, corner := range p.Corners {
			w.printf("%s -- ", w.at(corner))
		}
		w.printf("cycle;\n")
		return
	}
	size := p.Corners[2].Sub(p.Corners[0]).Scale(w.scale)
	w.printf("\\begin{scope}[shift={%s},x=%.4fpt,y=-%.4fpt]\n",
		w.at(p.Corners[0]), size.X/float32(p.Cells.Columns), size.Y/float32(p.Cells.Rows))
	w.printf("\\path[%s] (0,0)", texPaint("fill", p.Colour))
	p.Cells.Runs(func(row, first, count int) { w.printf("\n(%d,%d)rectangle(%d,%d)", first, row, first+count, row+1) })
	w.printf(";\n\\end{scope}\n")
}

// texPicture returns a picture for a file that draws it the given number of times.
// The more often it is drawn, the fewer tiles it has, so that TeX's memory suffices.
func (j job) texPicture(times int) (*picture.Picture, error) {
	const maxTiles, maxInAll = 64, 30_000 // rows of a sheet, and tiles in all the frames
	p, err := j.picture(max(8, min(maxTiles, int(math.Sqrt(float64(maxInAll/times))))))
	if err == nil && drawsArcs(p) && len(j.Graph.Head) > maxTeXArcs {
		return nil, limit.Exceeded("arcs in TikZ", len(j.Graph.Head), maxTeXArcs)
	}
	return p, err
}

func (j job) tikz() error {
	const width = 340 // points, the text width of an article
	p, err := j.texPicture(1)
	if err != nil {
		return err
	}
	w := tikzWriter{j, width / j.size.X}
	geometry := fmt.Sprintf("papersize={%dpt,%.0fpt},margin=2pt", width+6, j.size.Y*w.scale+6)
	j.inputOrCompile(geometry, func() { w.frame(p.Frame(j.scene.T)) })
	return nil
}

// timetable writes the d×T table, in blocks that fit the page. Each cell holds its word, with the letter sent in bold.
func (j job) timetable() error {
	const maxCells = 20_000
	s, d := j.Schedule, j.Graph.D
	if s.Direct() {
		return errors.New("this schedule is direct, so it has no timetable of words; its routes are in sends")
	}
	if d*s.Time > maxCells || s.Words.Longest() > 40 {
		return fmt.Errorf("this timetable has %s cells and words of %d letters; the limits in LaTeX are %s and 40",
			limit.Commas(d*s.Time), s.Words.Longest(), limit.Commas(maxCells))
	}
	j.scene.Figure, j.scene.Theme = "", "light"
	p, err := j.picture(0)
	if err != nil {
		return err
	}
	index, across := schedule.NewIndex(j.Graph, s), max(1, 310/(8+s.Words.Longest()*(8+4*len(fmt.Sprint(d)))))
	j.inputOrCompile("margin=2cm", func() {
		for first := 1; first <= s.Time; first += across {
			rows, heading := make([]string, d), "step"
			for step := first; step < first+across && step <= s.Time; step++ {
				cells := make([][]string, d)
				for _, letter := range index.Cells(step) {
					cells[s.Words.Letters[letter]] = append(cells[s.Words.Letters[letter]], texWord(s, letter))
				}
				for f := range rows {
					rows[f] += " & " + strings.Join(cells[f][:min(3, len(cells[f]))], ", ")
				}
				heading += fmt.Sprint(" & ", step)
			}
			j.printf("\\noindent\\begin{tabular}{l|*{%d}{c}}\n%s \\\\ \\hline\n", strings.Count(heading, "&"), heading)
			for f, row := range rows {
				c := p.Factors()[f].Colour
				j.printf("\\textcolor[RGB]{%d,%d,%d}{$F_{%d}$}%s \\\\\n", c.R, c.G, c.B, f+1, row)
			}
			j.printf("\\end{tabular}\\par\\bigskip\n")
		}
	})
	return nil
}

func texWord(s *schedule.Schedule, sent int32) string {
	i, text := s.Words.Holding(sent), "$"
	for k, f := range s.Words.Word(i) {
		letter := fmt.Sprintf("F_{%d}", f+1)
		if s.Words.Start[i]+int32(k) == sent {
			letter = `\mathbf{` + letter + "}"
		}
		text += letter
	}
	return text + "$"
}
