package tiles

// The numbers of this part that were chosen by eye. A length is in CSS pixels, on a laptop if the code multiplies it
// by the style's TextScale.

// Fitting a sheet into its box.
const (
	bareMarginAbove = 6
	bareMargin      = 10
	gaugeMargin     = 4
	minTitledSide   = 100
	titleHeight     = 42
	noteHeight      = 22
	rowNameMargin   = 8
	minSheetSide    = 4
	minEvenTile     = 2
	minEvenShare    = 0.88 // of its side must be left if a sheet shrinks to tiles of whole pixels
)

// Text round a sheet.
const (
	titleFont     = 17
	titleRise     = 13
	titleLeading  = 18
	titleOverhang = 8
	noteFont      = 13
	noteOverhang  = 34
	stageMargins  = 8
	maxNameFont   = 15
	rowNameGap    = 5

	// In ems:
	nameHeight     = 1.15
	nameGap        = 0.3
	columnNameDrop = 0.9
)

// The arrow between the sheets.
const (
	arrowMargins       = 44
	minArrowLength     = 12
	maxArrowLength     = 90
	arrowWidth         = 3
	arrowShaftEnd      = 8
	arrowheadLength    = 11
	arrowheadHalfWidth = 6
	minGapForName      = 64
)

// The lines between tiles, and what lies over them.
const (
	hairline            = 1
	hairlineOpacity     = 0.45
	minTileForGaps      = 4
	minTileForHairlines = 9
	minTileForFullGaps  = 12
	tilePerGap          = 9
	maxGap              = 4

	underWayVeil   = 0.38
	outOfFocusVeil = 0.72

	thinMark      = 1.5
	stripMark     = 2.5
	boldMark      = 3
	minStripWidth = 2.0
	minMarkedTile = 4.0
)

// Tiles that cross the gap.
const (
	sheetPerHop      = 3.5
	hopsPerTileInRow = 4
	maxLandings      = 400
	minGapInTiles    = 3
	minHopSide       = 8
	gapPerHopSide    = 5
	sidePerHopBorder = 10
	latestHopStart   = 0.45 // of the step's time
	landingTime      = 0.15 // of the tile's own time
)

// The finale. Its time runs from 0 to 1.
const (
	returnRate, returnDelay = 4, 0.6 // the painting comes back to the first sheet
	turnRate                = 1.7    // the turn starts as late as this lets it end in time
	diagonalFrom            = 0.3

	dashesAndGaps = 23
	dashWidth     = 4.5
	dashCoreWidth = 2
	dashInset     = 0.08
)

// A broadcast.
const (
	maxCopies = 36
	fewCopies = 16 // are shown of a larger graph

	pieceInset       = 0.5
	piecePerBorder   = 16
	pieceFont        = 13
	pieceNameShare   = 0.8
	pieceNamePadding = 0.6 // in ems

	copyShare       = 0.9 // of its cell
	copyTopMargin   = 2
	copyFont        = 14
	cellPerCopyFont = 3
	copyNameHeight  = 1.45 // in ems
	copyNameDrop    = 0.7
)
