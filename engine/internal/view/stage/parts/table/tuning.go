package table

// The numbers of this part that were chosen by eye.

// These keep a long table cheap.
const (
	maxCensusColumns = 8192 // several to a pixel on any screen
	maxBars          = 12_000
	maxCellsApart    = 4000
	maxLayers        = 16 // more brackets than this cannot be read
)

// In CSS pixels.
const (
	minCellSide  = 6 // smaller cells run together
	minRowHeight = 0.01
	minLevels    = 4 // of a bar's height, however low its row
)

// In CSS pixels on a laptop.
const (
	labelFont   = 17
	maxWordFont = 30

	maxRowGap    = 6
	maxCellGap   = 3
	minMarkWidth = 4 // of a cell that must be seen

	outlineWidth = 2.5
	bracketWidth = 1.5
	boundWidth   = 2.5
	boundDash    = 9
)

// The size of the box in ems, below which the labels shrink or something is left out.
const (
	minEmsAcross   = 30
	minEmsDown     = 20
	minEmsForKey   = 18
	minEmsForLoads = 26
)

// In ems of the labels.
const (
	titleFont = 1.1
	keyFont   = 0.9

	margin      = 0.6
	lineHeight  = 1.6
	minRowPitch = 1.05 // for each row to have its name

	markRadius = 0.36
	markRoom   = 1.05
	nameGap    = 0.45
	loadsGap   = 0.5

	bracketInset = 0.15
	bracketGap   = 0.35
	bracketDrop  = 0.45
	layerPadding = 1.2

	tickPadding = 0.25
	tickSpacing = 3.6
	tickLength  = 0.25

	pointerSize   = 0.38
	boundLabelGap = 0.7
)

// In ems of the words.
const (
	letterPadding = 0.17
	letterHeight  = 1.35
	wordPadding   = 0.3
)

// Shares.
const (
	maxRowShare    = 0.36 // of the box's height
	rowGapShare    = 0.1  // of a row's height
	cellGapShare   = 0.1  // of a step's width
	countShare     = 0.85 // of a cell's width
	titleLine      = 0.55 // of a line's height
	boundDashShare = 0.6  // of the line's length
	haloWidth      = 1.8  // of the width of the line that it lies under

	cellTint  = 0.24 // of a factor's colour, behind a word
	faintTint = 0.42 // where the packet that is followed does not move
	idleShade = 0.15 // from the backdrop to the colour of an empty bar
)
