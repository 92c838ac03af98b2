package scene

// A Scene is everything that a link restores. docs/links.md describes each key.
// A zero field means its default, though Play and Loop are then off.
type Scene struct {
	Graph    string // a family with its parameters, "coset" or "file"
	Delta, H string // with Graph "coset": Δ and the generators of H
	Group    string // with Graph "coset": a group by name that holds them, and names the vertices
	Data     string // with Graph "file": the graph, compressed

	Task, Plan string
	Words      []WordEdit
	Table      []StepEdit

	Lesson, Figure string
	// Exercise is set on the figure, and Answer is the reader's so far.
	Exercise, Answer string
	Deck             string // a lecturer's slides, compressed, which only the page reads
	Mode             string
	Slide            int
	Race             bool

	From, To string // a vertex's number or label; empty for all
	Lead     string // the origin in the spotlight: a vertex, "none", or empty to choose by the graph's size
	View     string // empty for the graph beside one sheet
	Layout   string
	Turn     Turn
	Moved    []Move
	Hide     []int // factors, from 1
	Camera   Camera
	Theme    string // empty to follow the reader's system

	T, Speed   float64
	Play, Loop bool
}

// keys declares every key, in the order in which a link is written. To add one, give Scene a field, declare the key
// here, and run go generate ./... to bring the manual and the page's types up to date.
var keys = []Key{
	{
		Name: "graph",
		Field: token(func(s *Scene) *string { return &s.Graph }, ":,.-",
			"name a graph like cp:3,2, mms:5 or petersen"),
		Default: "cp:3,2",
		Changes: TheGraph,
		Doc:     "See [Graphs](#graphs)",
	},
	{
		Name: "group",
		Field: token(func(s *Scene) *string { return &s.Group }, ":,",
			"name a group like dihedral:4 or symmetric:3,cyclic:2"),
		Needs:   "graph=coset",
		Changes: TheGraph,
		Doc: "A group that holds Δ and H, and names the vertices. It is a product of up to three of `cyclic:n`, " +
			"`dihedral:n`, `quaternion`, `alternating:n` and `symmetric:n`, with at most 720 elements. " +
			"The page's chooser writes it.",
		omitEmpty: true,
	},
	{
		Name:    "delta",
		Field:   permutations(func(s *Scene) *string { return &s.Delta }),
		Needs:   "graph=coset",
		Changes: TheGraph,
		Doc: "The permutations in Δ, as GAP writes them, or without brackets: `(1,2),(1,2,3)(4,5)` is " +
			"`1.2,1.2.3-4.5`, and `()` is `e`",
	},
	{
		Name:    "h",
		Field:   permutations(func(s *Scene) *string { return &s.H }),
		Needs:   "graph=coset",
		Changes: TheGraph,
		Doc:     "The generators of H, written like `delta`",
	},
	{
		Name: "data",
		Field: token(func(s *Scene) *string { return &s.Data }, "",
			"the link is damaged; ask for it again, or open the graph's file"),
		Needs:   "graph=file",
		Changes: TheGraph,
		Doc:     "The graph and its names, compressed. [Opening a file](files.md) writes it.",
	},
	{
		Name:    "task",
		Field:   choice(func(s *Scene) *string { return &s.Task }, "transpose", "broadcast", "sum"),
		Default: "transpose",
		Changes: ThePlan,
		Traits:  PerExample,
	},
	{
		Name:    "plan",
		Field:   choice(func(s *Scene) *string { return &s.Plan }, "words", "best", "naive", "search"),
		Default: "words",
		Changes: ThePlan,
		Traits:  PerExample,
		Doc: "These are the paper's method, [the fastest found](results.md), a plan in which no one waits, " +
			"and [the list that a thorough search finds](census.md).",
	},
	{
		Name:      "words",
		Field:     wordsField,
		Changes:   TheEdits,
		ResetWith: ThePlan,
		Traits:    PerExample | NotInFigures,
		Doc:       "Words to replace: `5:1.2` makes word 5 F₁F₂. Word 0 is the empty one.",
	},
	{
		Name:      "table",
		Field:     tableField,
		Changes:   TheEdits,
		ResetWith: ThePlan,
		ResetBy:   []string{"words"},
		Traits:    PerExample | NotInFigures,
		Doc:       "Cells to move: `4.2:7` sends letter 2 of word 4 in step 7",
	},
	{
		Name:       "lesson",
		Field:      lessonField,
		Changes:    ThePage,
		Doc:        "See [Lessons](#lessons)",
		DefaultDoc: "`start` in Read, `theorem-1` in Present",
	},
	{
		Name:       "figure",
		Field:      token(func(s *Scene) *string { return &s.Figure }, ":,.-", "name a figure like fold or walk:1.2"),
		Changes:    TheBoard,
		Traits:     PerExample,
		Doc:        "See [Figures](#figures)",
		DefaultDoc: "the schedule",
	},
	{
		Name: "exercise",
		Field: token(func(s *Scene) *string { return &s.Exercise }, ":.",
			"name an exercise like factors or pick:distance.2"),
		Changes:   TheBoard,
		ResetWith: TheEdits,
		ResetBy:   []string{"figure"},
		Traits:    PerExample,
		Doc:       "See [Exercises](#exercises)",
	},
	{
		Name: "answer",
		Field: token(func(s *Scene) *string { return &s.Answer }, ".",
			"give numbers with dots between them, or solution"),
		Needs:     "exercise",
		Changes:   TheBoard,
		ResetWith: TheEdits,
		ResetBy:   []string{"figure", "exercise", "from", "to"},
		Doc:       "The answer so far, as numbers with dots between them, or `solution` for one that the engine finds",
	},
	{
		Name:    "deck",
		Field:   token(func(s *Scene) *string { return &s.Deck }, "", "the link is damaged; ask for it again"),
		Changes: ThePage,
		Doc: "A packed [deck](decks.md#handing-it-on), which the page opens and then drops from the address. " +
			"`1` is the version; the rest is JSON with `text` and `pictures`, compressed by zlib, in base 32.",
	},
	{
		Name:       "mode",
		Field:      choice(func(s *Scene) *string { return &s.Mode }, "read", "explore", "present", "embed"),
		Default:    "explore",
		Changes:    ThePage,
		DefaultDoc: "`read` for the bare address or with `lesson`, otherwise `explore`",
	},
	{
		Name:    "slide",
		Field:   whole(func(s *Scene) *int { return &s.Slide }, 0, 100_000, "give a slide's number, from 0"),
		Default: "0",
		Changes: ThePage,
		ResetBy: []string{"lesson"},
		Doc:     "The slide of the lesson, from 0",
	},
	{
		Name:    "race",
		Field:   flag(func(s *Scene) *bool { return &s.Race }),
		Default: "0",
		Needs:   "plan=best",
		Changes: TheBoard,
		Traits:  PerExample | NotInFigures,
		Doc:     "`1` plays `words` beside `best`, and sets `plan=best`",
	},
	{
		Name:      "from",
		Field:     vertex(func(s *Scene) *string { return &s.From }),
		Changes:   TheView,
		ResetWith: TheGraph,
		Traits:    PerExample | NotInFigures,
		Doc: "The one origin shown, or `all`. A vertex's number, or its label where that is no vertex's number. " +
			"In a sum, the vertex whose total is shown.",
		DefaultDoc:     "`all`",
		changesBoardIf: func(s *Scene) bool { return s.Layout == "layers" || s.Figure != "" || s.Exercise != "" },
	},
	{
		Name:           "to",
		Field:          vertex(func(s *Scene) *string { return &s.To }),
		Needs:          "from",
		Changes:        TheView,
		ResetWith:      TheGraph,
		Traits:         PerExample | NotInFigures,
		Doc:            "The other end of the one packet to follow",
		changesBoardIf: func(s *Scene) bool { return s.Exercise != "" },
	},
	{
		Name:      "lead",
		Field:     leadField,
		Changes:   TheView,
		ResetWith: TheGraph,
		ResetBy:   []string{"from"},
		Traits:    PerExample | NotInFigures | NotInTiles,
		Doc: "The origin whose packets are bold while all origins are shown, written like `from`. " +
			"`none` shows all traffic alike.",
		DefaultDoc:     "`0`, but `none` on a graph of up to 12 arcs",
		changesBoardIf: func(s *Scene) bool { return s.Layout == "layers" },
	},
	{
		Name:       "view",
		Field:      choice(func(s *Scene) *string { return &s.View }, "graph", "tiles", "both", "job", "table"),
		Changes:    TheView,
		Traits:     PerExample | NotInFigures,
		Doc:        "See [Views and layouts](#views-and-layouts).",
		DefaultDoc: "`both`",
		ifIgnored:  "graph",
	},
	{
		Name: "layout",
		Field: choice(func(s *Scene) *string { return &s.Layout },
			"auto", "textbook", "rings", "solid", "factors", "cycles", "layers", "stress", "family"),
		Default: "auto",
		Changes: TheBoard,
		Traits:  PerExample | NotInFigures | NotInTiles,
	},
	{
		Name:      "turn",
		Field:     turnField,
		Default:   "0,0",
		Changes:   TheView,
		ResetWith: TheGraph,
		ResetBy:   []string{"layout"},
		Traits:    PerExample | NotInFigures | NotInTiles,
		Doc:       "With `layout=solid`: `yaw,pitch` in degrees, which take the near side right and down",
		// A figure is drawn on a solid that has already been turned.
		changesBoardIf: func(s *Scene) bool { return s.Figure != "" },
	},
	{
		Name:      "moved",
		Field:     movedField,
		Changes:   TheView,
		ResetWith: TheGraph,
		ResetBy:   []string{"figure", "layout"},
		Traits:    PerExample | NotInTiles,
		Doc:       "Dragged vertices: `3:0.5:-1` is vertex, x, y",
	},
	{
		Name:      "hide",
		Field:     hideField,
		Changes:   TheView,
		ResetWith: TheGraph,
		Traits:    PerExample | NotInFigures,
		Doc:       "Factors to hide: `1,3`",
	},
	{
		Name:      "cam",
		Field:     cameraField,
		Default:   "0,0,1",
		Changes:   TheView,
		ResetWith: TheGraph,
		ResetBy:   []string{"figure", "layout"},
		Traits:    PerExample | NotInTiles,
		Doc:       "`x,y,zoom`. The layout is about 2 high, and fits at zoom 1.",
	},
	{
		Name:       "theme",
		Field:      choice(func(s *Scene) *string { return &s.Theme }, "light", "dark"),
		Changes:    TheView,
		DefaultDoc: "the system's",
	},
	{
		Name:    "speed",
		Field:   number(func(s *Scene) *float64 { return &s.Speed }, 0.01, 10_000, "give a speed from 0.01 to 10000"),
		Default: "1",
		Changes: TheView,
		Doc:     "A multiple of the normal speed",
	},
	{
		Name:    "loop",
		Field:   flag(func(s *Scene) *bool { return &s.Loop }),
		Default: "1",
		Changes: TheView,
		Traits:  PerExample,
		Doc:     "`1` starts again after the end, and `0` stops there",
	},
	{
		Name: "t",
		Field: number(func(s *Scene) *float64 { return &s.T }, 0, 1e12,
			"give the number of steps completed, 0 or more"),
		Default:   "0",
		Changes:   TheView,
		ResetWith: ThePlan,
		ResetBy:   []string{"figure"},
		Traits:    PerExample,
		Doc:       "Steps completed; may be fractional. A time past the end shows the end, with a notice.",
	},
	{
		Name:       "play",
		Field:      flag(func(s *Scene) *bool { return &s.Play }),
		Default:    "1",
		Changes:    TheView,
		Doc:        "`1` plays, and `0` pauses",
		DefaultDoc: "`1`, but `0` when `t` is given",
	},
}
