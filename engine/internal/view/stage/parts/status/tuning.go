package status

// The numbers of this part that were chosen by eye.

// In CSS pixels. The fonts are those on a laptop.
const (
	minStageHeight = 200
	minBand        = 26
	maxBand        = 34 // on a laptop
	stagePerBand   = 14

	headingFont      = 17
	leastHeadingFont = 14 // a wording that would have to be smaller gives way to a briefer one
	widthPerFont     = 28 // on a narrow stage the heading's font is its width over this
	titleFont        = 17
	countFont        = 19
	countedFont      = 15

	sideMargin   = 10
	countMargin  = 2
	titleMargins = 6
	pillMargins  = 10
)

const (
	headingLine = 0.52 // in heights of the band

	// In ems:
	stepGap      = 0.8
	countLeading = 1.15
	countPadding = 0.4
	pillRadius   = 0.8
)
