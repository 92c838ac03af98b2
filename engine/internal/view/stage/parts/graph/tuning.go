package graph

// The numbers of this part that were chosen by eye. A length is in CSS pixels, on a laptop if the code multiplies it
// by the style's TextScale. "Room" is the distance between neighbouring vertices, or the side of an arc's share of
// the box.

// Fitting the graph into its box.
const (
	firstMargin         = 30 // a guess, made before the vertices have a size
	firstMarginByBands  = 8
	plainMargin         = 12
	textMargin          = 18 // more, where there is text round the graph
	minWidthForMargins  = 220
	maxLabelledInMargin = 150 // vertices
	maxLetterSpacing    = 190 // in a figure without arcs
	minExtent           = 0.1 // in units of the layout
	minLength           = 1e-3
	minSpacing          = 1e-4
)

// Solids. Depth runs from −1 to 1.
const (
	solidReach         = 1.02 // in units of the layout
	solidArcsSampled   = 2000
	solidShortArcRank  = 8 // an arc is short if one in this many is shorter
	solidSpacingByArea = 1.35
	minDepthSpan       = 1.4
	fadedDepth         = -0.75 // beyond this all is as faint as it gets
	fullDepth          = 0.6   // before this nothing is faded
	farStrength        = 0.3
	legibleStrength    = 0.45 // a fainter vertex has no label
	nearStrength       = 0.6  // a fainter vertex lies behind the arcs
	farSize            = 0.6
	farLabelRoom       = 0.85
	farArcWidth        = 0.55
)

// The size of a vertex.
const (
	minRadius           = 0.7
	minHollowRadius     = 2.5 // a smaller vertex is a dot
	largestBareRadius   = 9   // without a label inside
	largestRadius       = 20
	largestLetterRadius = 50 // in a figure without arcs
	fewVertices         = 8
	fewVerticesGrowth   = 1.5
	roundUnlessWider    = 1.25 // in radii; a label that needs more gets a pill

	// Shares of the room:
	radiusShare    = 0.26
	jobRadiusShare = 0.2
	widestVertex   = 0.47
)

// The label inside a vertex.
const (
	minLabelFontBase     = 5
	comfortableLabelFont = 12
	backRowLabelFont     = 16.5 // on a slide, in a graph of at most maxForBackRow vertices
	maxForBackRow        = 12
	shortLabelPreference = 1.3
	labelGap             = 5    // between neighbours
	labelPadding         = 0.28 // in ems
	maxFontPerRadius     = 0.9
	radiusPerFont        = 0.82
	snugLabelWidth       = 2.4 // in radii
	snugLabelHeight      = 1.2

	// Shares of the room:
	fontShareOfRoom    = 0.4
	fontShareOfRow     = 0.5
	fontShareOfTreeRow = 0.66
	labelShareOfWidth  = 0.9
	treeRoomAside      = 2
	maxRoomAside       = 4
)

// The look of a vertex, and of the circle that marks one.
const (
	edgeBaseWidth      = 0.4
	radiusPerEdgeWidth = 9
	maxEdgeWidth       = 2
	faintEdgeInk       = 0.25
	faintLabelInk      = 0.4

	// Behind a spotlight. These shares of ink are mixed with the paper.
	quietEdgeInk        = 0.5
	reachedShade        = 0.45 // of the muted colour; a smaller vertex is darker
	radiusForLightShade = 9
	minReachedRadius    = 1.5
	maxCrampedLabels    = 40  // more vertices than this have labels only if there is room to spare
	uncrampedRoom       = 3.2 // in half widths of a vertex

	minEmphasizedRadius = 5.5
	emphasizedEdgeWidth = 2.2

	circleBaseWidth      = 1.5
	radiusPerCircleWidth = 8
	maxCircleWidth       = 3
	circleGap            = 1.4 // in widths of the circle
)

// Text outside the vertices.
const (
	textGap       = 3
	badgeOverhang = 2 // in ems; a badge farther outside the box is left out

	discRim              = 6
	discFont             = 14
	minRaceWidthForNames = 400
	// A disc's name tries these directions if straight outwards is taken.
	steepAcross, steepDown = 0.35, 0.95
	slantAcross, slantDown = 0.8, 0.6

	noteFont           = 12
	noteShareOfLabel   = 0.85
	notePadding        = 1
	noteHalfHeight     = 0.55 // in ems
	noteBackingOpacity = 0.8
	maxLabelled        = 300
	manyLabels         = 40 // from here on, nearly all must fit or none is written
	manyLabelsInJob    = 16
	minLabelledPercent = 90

	tagFont  = 14
	tagPlace = 0.42 // along its arc

	numbersWrittenAhead = 1000
)

// The shape and the size of an arc.
const (
	defaultBend      = 0.05
	widestBow        = 0.3  // how far an arc may stray from its ends' box, in lengths of the arc
	latestArcStart   = 0.45 // along the curve, so that something is left between two close vertices
	latestCut        = 0.9  // along a wrapping arc, so that something is left to carry its arrowhead
	arrowGap         = 1
	arrowBase        = 3.5
	arrowPerWidth    = 2.6
	maxArrowShare    = 0.6 // of the arc
	minWidthForArrow = 3   // between vertices that are dots

	figureArcShare  = 0.5 // a figure leaves many of its arcs out
	uncrowdedRoom   = 110
	crowdLogRange   = 2.6 // the crowd is greatest at e to this power less room
	crowdRelief     = 3
	fewArcs         = 100
	roomPerArcWidth = 30
	minArcWidth     = 0.8
	maxArcWidth     = 3
)

// The look of an arc. A width multiplies the usual one unless it is a least one, and a fade is per unit of crowd.
const (
	loudAlpha        = 150 // a stronger arc is drawn over the weaker ones
	minStrongOpacity = 0.07
	strongCrowdFade  = 0.55
	idleOpacity      = 0.2
	idleCrowdFade    = 0.16
	solidIdleOpacity = 0.42
	litCrowdFade     = 0.5
	pointedWidth     = 1.25
	overCrowdWidth   = 2 // in pixels, for an arc drawn over a large graph

	// Behind a spotlight.
	strongestQuiet    = 0.48
	faintestQuiet     = 0.025
	quietAtOneLayer   = 0.09
	quietFalloff      = 0.7 // the opacity falls as this power of the layers of ink
	arcsSampled       = 200
	areaPerDiagonal   = 0.42 // of a drawing, over the square of its diagonal
	quietWidth        = 0.55
	onRouteOpacity    = 0.6
	onRouteWidth      = 0.75
	offRouteOpacity   = 0.5 // multiplies the quiet one
	maxCrowdForArrows = 0.33

	// These multiply the idle opacity.
	unpointedOpacity = 0.7
	collidingOpacity = 1.6
	restingOpacity   = 1.7

	// The tones and weights of a pose.
	faintOpacity      = 0.17
	litWidth          = 1.35
	minLitWidth       = 2.2
	alarmWidth        = 1.8
	greyOpacity       = 0.7
	greyWidth         = 0.7
	weightlessOpacity = 0.1
	weightCrowdFade   = 0.7
	weightlessWidth   = 0.5
	heaviestWidth     = 2
)

// The route that is pointed at or followed.
const (
	routeWidth    = 1.6 // times an arc's
	minRouteWidth = 3
	maxNamedStops = 16
)

// A packet as a mark.
const (
	minPacketRadius     = 1.6
	packetRadiusByDots  = 2.6 // however small the vertices are, a packet may be this large
	maxPacketRadius     = 8
	roomPerPacketRadius = 7.5
	packetShareOfVertex = 0.62
	minRadiusForHalo    = 3
	radiusPerHalo       = 5

	// Behind a spotlight.
	quietPacketShare   = 0.55 // of the usual radius
	minQuietPacket     = 1.1
	maxQuietPacket     = 3.4
	quietPacketOpacity = 0.35 // more than their arcs

	// Several packets on one arc. Lengths are in radii of a packet.
	alarmBoost         = 1.4
	alarmRing          = 1.6
	radiusPerAlarmEdge = 3
	ridersFont         = 2.1
	ridersWidth        = 2.9
	minRadiusForRiders = 5.4
)

// A packet as a tile. Its side includes its border.
const (
	maxVerticesForTiles     = 40
	maxVerticesForBoldTiles = 12 // the tiles of a larger graph are too plain to be told apart
	boldTileSide            = 30
	minTileSide             = 13
	maxTileSide             = 28
	tileShareOfRoom         = 0.3
	tileShareOfRider        = 0.71 // without the border
	minTileBorder           = 1.5
	sidePerTileBorder       = 6.5
	tileHalo                = 1
	sidePerCornerMark       = 5.5
	cornerMarkPlace         = 0.42 // in sides, from the middle
)

// The spotlight's arcs.
const (
	boldWidth        = 4.5
	fullyBoldArcs    = 10 // more than this are thinner
	thinnestBold     = 0.4
	arcPerBoldWidth  = 11 // a shorter arc is thinner, so that its arrowhead leaves room for the packet
	fineArc          = 20
	minBoldWidth     = 1.5
	trailShare       = 0.45 // of the bold width
	haloShare        = 2
	haloOpacity      = 0.75
	wordTrailOpacity = 0.55
	maxTrailStrokes  = 5000
	maxBoldOrigins   = 400 // of one word

	roomyBox          = 460 // in a smaller box, bold things shrink
	smallestBoldShare = 0.72
)

// The bold packets.
const (
	riderSide       = 24
	minRiderSide    = 14
	riderShareOfArc = 0.75
	fullSizedRiders = 10 // more than this are smaller
	smallestRider   = 0.55
	riderFont       = 14
	riderShrink     = 0.7
	maxNamedOrigins = 24

	// A packet is written on if its arc is this many times longer than it would then be.
	arcPerAddress = 1.45
	arcPerName    = 1.05
	pillPadding   = 0.5 // in ems

	// Finding a free place.
	latestRiderStart   = 0.35 // along the arc
	riderClearance     = 0.8  // from the vertex that it leaves, in half heights
	riderSidestep      = 1.1  // likewise
	berthPieces        = 4
	squeezedRider      = 10
	maxSidesteps       = 4
	riderStride        = 3
	maxSearchingRiders = 150
	maxStridesInCrowd  = 2
	maxRiderStrides    = 50
)

// The spotlight's tags.
const (
	arcTagFont        = 14
	vertexNameFont    = 14
	tagPadding        = 0.25 // in ems
	tagHalfHeight     = 0.62 // in ems
	phraseGap         = 0.25 // in ems
	nameClearance     = 4
	shortArc          = 36
	minNamedArc       = 16
	tagInk            = 0.2 // is mixed into a factor's colour, so that a light one can be read
	wrapFont          = 13
	leadNameDistance  = 16 // if there is no room right beside it
	tagAir            = 10
	tagGap            = 3
	tagBackingOpacity = 0.85
	maxTagged         = 26 // bold packets
	fewRiders         = 6  // likewise; more than this do not say where they are going
)

// The grid that records what stands where.
const (
	spaceCell        = 2
	linePiece        = 5
	maxLinePieces    = 400
	letterHalfHeight = 0.42 // in ems

	// In lengths of the arrowhead:
	arrowheadMiddle = 0.45
	arrowheadSide   = 1
)

// The piles of waiting packets.
const (
	minRadiusForPiles   = 4
	minStrengthForPiles = 0.55
	onePacketPileSide   = 22
	oneVertexPileSide   = 17
	pileFont            = 13
	pileGap             = 3

	// In sides of the pile:
	pileDistance    = 0.75
	pileHalfExtent  = 0.7
	pileCountOffset = 0.7

	// The search for a clear side.
	maxArcsForPileSearch = 200
	pileWays             = 24
	firstPileWay         = 3 // the top right, which wins a tie
	diagonalWay          = 0.707
	obstacleSpacing      = 14
	maxObstaclesPerArc   = 30
)

// The collision that is pointed out.
const (
	collisionNamesReach = 75
	namelessPenalty     = 4 // an arc without room for the names counts as this many times shorter
	minCollisionWidth   = 4
	glowWidth           = 4 // times the arc's
	glowOpacity         = 0.18
	jammedPacketSide    = 22
	jamLineWidth        = 3
	jamFont             = 15
	jamBackingOpacity   = 0.85
	rays                = 12
	bystanderStrength   = 0.4
	clashFont           = 13
	maxArcsForClashTags = 80
	bystanderSize       = 0.7

	// In sides of a jammed packet:
	jamAcross, jamDown = 0.7, 0.16
	jamBacking         = 1.35
	rayStart, rayEnd   = 1.55, 1.9
)

// Copying one origin's routes.
const (
	// Fractions of the whole time:
	firstCopyStart, firstCopyTime   = 0.12, 0.18
	secondCopyStart, secondCopyTime = 0.38, 0.16
	streamStart, streamTime         = 0.6, 0.36

	// In moments:
	streamFlightTime = 0.3
	lingerTime       = 0.2

	uncopiedOpacity, copiedOpacityGain = 0.12, 0.8
	uncopiedWidth, copiedWidthGain     = 0.7, 0.5

	maxFlyingStrokes = 1500
	minFlyingWidth   = 2
	streamWidth      = 0.7
	streamFadeRate   = 3 // a tree of the stream fades in the last third of its flight
	jointSize        = 0.9
	jointEdgeWidth   = 1.5
)

// The raster. Its sides are in its own pixels.
const (
	maxStrokes    = 10_000 // with more arcs than this in sight, they become pixels
	maxPixels     = 2_000_000
	inkPerFrame   = 2_500_000 // pixels inked
	effortPerLine = 8         // what setting out a line costs, in pixels inked

	alphaPerInk             = 8
	minTypicalInk           = 32
	halfExposure            = 1.3 // times the typical ink
	strongestInk            = 0.62
	strongestInkBehindFocus = 0.3
	dotsBeyondInk           = 0.2

	dotSidePerRadius = 1.6
	reachedDotSide   = 2
	maxPacketDotSide = 4
	maxQuietDotSide  = 2
	quietDotStrength = 0.4
	verticesPerBatch = 61
)

// Pointing.
const (
	packetTarget       = 1.2 // in radii
	maxCrowdForPicking = 0.3
	pickSampleSpacing  = 3
	maxPickSamples     = 400
)
