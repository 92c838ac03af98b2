package style

import "spanfact/engine/internal/view/frame"

// Labels are the names of the vertices, as a picture writes them. Every part takes them from here.
// With the zero value, no vertex is labelled, and no room is left for labels. That does not touch the labels of a pose,
// which are what its figure is about, or the names in a heading or a caption.
type Labels struct {
	full, short, addresses []string
	Widest, WidestShort    float32 // in ems
}

// NewLabels measures some labels. The short ones are for where the full ones do not fit, and may be missing.
func NewLabels(full, short []string) Labels {
	addresses := make([]string, len(full))
	for v, label := range full {
		addresses[v] = "for " + label
	}
	return Labels{full, short, addresses, frame.WidestLabel(full), frame.WidestLabel(short)}
}

// WithoutShort returns labels that are written in full or not at all.
func (l *Labels) WithoutShort() Labels {
	return Labels{full: l.full, addresses: l.addresses, Widest: l.Widest}
}

// Address returns what is written on a packet for a vertex, which is empty if there are no labels.
func (l *Labels) Address(v int32) string {
	if !l.Any() {
		return ""
	}
	return l.addresses[v]
}

// Any reports whether the vertices are labelled.
func (l *Labels) Any() bool { return len(l.full) > 0 }

// Of returns the label of a vertex, which is empty if there are none.
func (l *Labels) Of(v int32) string {
	if !l.Any() {
		return ""
	}
	return l.full[v]
}

// ShortOf returns the short label of a vertex. It may be called only if WidestShort is not 0.
func (l *Labels) ShortOf(v int32) string { return l.short[v] }
