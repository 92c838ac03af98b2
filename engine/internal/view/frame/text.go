package frame

import (
	"image/color"
	"strconv"
)

// MinFont is the size of the smallest text in any picture.
// What has no room at that size is put more briefly, or left out.
const MinFont = 13

// The engine has no font, so it estimates the widths of characters. These are in ems.
const (
	narrowCharacter = 0.3
	smallCharacter  = 0.4 // brackets, subscripts and superscripts
	usualCharacter  = 0.63
	wideCharacter   = 0.95
	slimLetterSaves = 0.22 // f, r and t are this much narrower than usual
	slimDigitSaves  = 0.22 // of its width, for the digit 1
	proseTightness  = 0.96

	firstEastAsian = 0x2e80
)

// LabelWidth estimates the width of a label in ems. It errs on the wide side, which leaves the label some air.
func LabelWidth(text string) (width float32) {
	for _, r := range text {
		width += characterWidth(r)
	}
	return width
}

// WidestLabel returns the greatest LabelWidth among some labels.
func WidestLabel(labels []string) (width float32) {
	for _, label := range labels {
		width = max(width, LabelWidth(label))
	}
	return width
}

func characterWidth(r rune) float32 {
	switch r {
	case ',', '.', ' ', '′', '·', 'i', 'l':
		return narrowCharacter
	case '(', ')', '¹', '²', '³':
		return smallCharacter
	case 'm', 'w', 'M', 'W':
		return wideCharacter
	}
	switch {
	case r >= '₀' && r <= '₉', r >= '⁰' && r <= '⁹':
		return smallCharacter
	case r >= firstEastAsian:
		return wideCharacter
	}
	return usualCharacter
}

// ProseWidth estimates the width of some words in ems, more closely than LabelWidth does.
func ProseWidth(words string) float32 {
	width := LabelWidth(words)
	for _, r := range words {
		switch r {
		case 'f', 'r', 't':
			width -= slimLetterSaves
		case '1', '₁':
			width -= slimDigitSaves * characterWidth(r)
		}
	}
	return proseTightness * width
}

// Fit returns the first wording that fits a width, at the size given or a smaller one.
// If none does, its Text is empty.
func Fit(at Point, size, width float32, colour color.NRGBA, wordings ...string) Text {
	for _, words := range wordings {
		largest := width / ProseWidth(words)
		if largest >= MinFont {
			return Text{at, words, Clamp(size, MinFont, largest), colour}
		}
	}
	return Text{}
}

// Numbered holds a prefix followed by each small number, written in advance so that a frame need not allocate.
type Numbered struct {
	prefix string
	texts  []string
}

// NewNumbered writes the texts for the numbers below count.
func NewNumbered(prefix string, count int) Numbered {
	n := Numbered{prefix, make([]string, count)}
	for k := range n.texts {
		n.texts[k] = prefix + strconv.Itoa(k)
	}
	return n
}

// Of returns the text for any number that is not negative.
func (n Numbered) Of(k int) string {
	if k < len(n.texts) {
		return n.texts[k]
	}
	return n.prefix + strconv.Itoa(k)
}
