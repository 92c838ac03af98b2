package status

// The numbers of this part that were chosen by eye.

// In CSS pixels.
const (
	minStageHeight = 200
	minBand        = 32
	maxBand        = 44 // on a laptop
	stagePerBand   = 9

	headingMargins   = 12
	titleMargins     = 6
	pillMargins      = 10
	barMargins       = 28  // grows with the square of the number of panes, which keeps two bars well apart
	fullMarginsWidth = 600 // in a narrower band they shrink
	firstChevron     = 4
	chevronSpacing   = 9
)

// In heights of a band.
const (
	// TitleHeight is the height of a runner's title.
	TitleHeight = 0.7

	headingLine = 0.55
	countLine   = 0.34
	barLine     = 0.74

	titleFont = 0.41
	countFont = 0.43
	keyFont   = 0.31

	barThickness = 0.19
	chevronSize  = 0.06
	pillRadius   = 0.32
)

// The figures above the bar, in ems.
const (
	maxBarLength  = 30
	asideFont     = 0.8
	asideGap      = 0.5
	countGap      = 0.6
	baselineShift = 0.3 // of the difference in size, so that smaller text stands on the same line
)

// underWayShade goes from 0 for the colour of the empty bar to 1 for that of muted text.
const underWayShade = 0.3

// The legend of factors, in ems.
const (
	maxLegendEntries = 9

	legendEntryWidth = 3.2
	legendLeadRoom   = 7.5
	legendLeadCentre = 3.9
	legendMarkRadius = 0.36
	legendNameCentre = 1.3
	legendNameFont   = 1.1
)

// The key beside the bar, in ems.
const (
	keyTicks       = 8
	keyFilledTicks = 3

	keyRoom        = 10.5
	keyTextGap     = 1.3
	keyTextHalf    = 0.43 // of the text's estimated width, which is generous
	keyRingOffset  = 9.8
	keyRingInside  = 0.48
	keyRingOutside = 0.78
	keyTickWidth   = 0.38
	keyPileOffset  = 2.2
	keyPileSide    = 0.85
	keyPileShift   = 0.2
)
