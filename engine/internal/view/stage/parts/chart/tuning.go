package chart

// The numbers of this part that were chosen by eye.

// minBarsApart is the pitch, in CSS pixels, below which bars run together.
const minBarsApart = 4

// In CSS pixels on a laptop.
const (
	labelFont  = 20
	axisWidth  = 1.2
	curveWidth = 3
	dashLength = 10
)

// The size of the box in ems, below which the labels shrink.
const (
	minEmsAcross = 27
	minEmsDown   = 18
)

// In ems.
const (
	margin      = 0.6
	headroom    = 3.2 // for the title, and for a label over the highest point
	lineHeight  = 1.6
	labelHeight = 1.1
	labelGap    = 0.5
	axisNameGap = 1.8
	tickLength  = 0.25

	markRadius = 0.36
	markRoom   = 1.05

	dotRadius    = 0.28
	dotLabelRise = 1.15
)

// Shares.
const (
	maxBarPitch   = 0.5  // of the height of the chart
	barGap        = 0.12 // of a bar's pitch, on each side
	dashShare     = 0.6  // of a line's length
	haloWidth     = 2    // of the width of a line that crosses bars
	dotLabelShift = 0.6  // of half a label's width, to the left, where a rising curve leaves room
)
