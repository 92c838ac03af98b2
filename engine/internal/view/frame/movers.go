package frame

// A Mover is a run of a layer's shapes that keep their form within a step, and only change their place.
// An animated SVG writes its shapes once, and slides them along a path.
type Mover struct {
	ID         MoverID
	At         Point
	first, end Counts
}

// A MoverID is the same throughout a step.
type MoverID struct{ part, number int }

// movers is a layer's record of them. Only an animation wants one.
type movers struct {
	wanted bool
	part   int
	noted  []Mover
}

// Counts say how many shapes a layer has.
type Counts struct{ patches, marks, texts int }

// Counts returns how many shapes have been added so far.
func (p *Pen) Counts() Counts { return Counts{len(p.Patches), len(p.Marks), len(p.Texts)} }

// NextPart is called between two parts of a stage, so that each may number its movers as it likes.
func (p *Pen) NextPart() { p.movers.part++ }

// Moved notes that the shapes added since some counts are one mover.
func (p *Pen) Moved(number int, at Point, since Counts) {
	if p.movers.wanted && p.Counts() != since {
		p.movers.noted = append(p.movers.noted, Mover{MoverID{p.movers.part, number}, at, since, p.Counts()})
	}
}

// RecordMovers says whether a layer shall note its movers from now on.
func RecordMovers(l *Layer, wanted bool) { l.movers.wanted = wanted }

// Movers returns the movers that a layer has noted.
func Movers(l *Layer) []Mover { return l.movers.noted }

// Shapes returns the mover's shapes, given the layer that noted it.
func (m Mover) Shapes(l *Layer) *Layer {
	return &Layer{
		Patches: l.Patches[m.first.patches:m.end.patches],
		Marks:   l.Marks[m.first.marks:m.end.marks],
		Texts:   l.Texts[m.first.texts:m.end.texts],
	}
}

// WithoutMovers returns the shapes of a layer that stand still.
func WithoutMovers(l *Layer) *Layer {
	still := &Layer{Discs: l.Discs, Strokes: l.Strokes}
	keep := func(first, end Counts) {
		between := Mover{first: first, end: end}.Shapes(l)
		still.Patches = append(still.Patches, between.Patches...)
		still.Marks = append(still.Marks, between.Marks...)
		still.Texts = append(still.Texts, between.Texts...)
	}
	next := Counts{}
	for _, m := range l.movers.noted {
		keep(next, m.first)
		next = m.end
	}
	keep(next, (*Pen)(l).Counts())
	return still
}
