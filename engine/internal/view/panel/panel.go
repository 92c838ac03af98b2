// Package panel computes the live parts of the lessons for the reader's scene: tables
// that set a formula beside a direct count, and the controls of a figure.
package panel

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/scene"
)

// A Panel is plain data, which the page turns into elements.
//
//spanfact:message Panel
type Panel struct {
	Heading  string    `json:"title"`
	Controls []Control `json:"controls,omitempty"`
	Rows     [][]Cell  `json:"rows,omitempty"`  // the first row and the first column are headings
	Dense    bool      `json:"dense,omitempty"` // the table is wide, so its cells are tight
	Note     string    `json:"note,omitempty"`
	// Checked counts the comparisons of a formula with a count, and Failed those that differ.
	Checked int `json:"checked"`
	Failed  int `json:"failed"`

	// The rest is for an exercise: its verdict, and the patch that a click on each vertex or arc makes, if any.
	Solved   bool     `json:"solved,omitempty"`
	Wrong    bool     `json:"wrong,omitempty"`
	Vertices []string `json:"vertices,omitempty"`
	Arcs     []string `json:"arcs,omitempty"`
}

// A Cell of a table may light something on the stage, or change the scene when clicked.
//
//spanfact:message PanelCell
type Cell struct {
	Text     string  `json:"text"`
	Bad      bool    `json:"bad,omitempty"`
	Current  bool    `json:"current,omitempty"` // it is to be filled next
	Sent     int     `json:"sent,omitempty"`    // the letter of its word that stands out, from 1
	Patch    string  `json:"patch,omitempty"`
	Says     string  `json:"says,omitempty"` // what the patch does
	Vertices []int32 `json:"vertices,omitempty"`
	Arcs     []int32 `json:"arcs,omitempty"`
}

// A Control changes the scene by its Patch. In that of a menu or a text field, * stands for the value.
// The kind vertex is a menu that does what a click on the chosen vertex does.
//
//spanfact:message Control
type Control struct {
	Kind    string   `json:"kind" ts:"'button' | 'menu' | 'word' | 'number' | 'vertex'"`
	Label   string   `json:"label"`
	Patch   string   `json:"patch"`
	Value   string   `json:"value,omitempty"`
	Options []string `json:"options,omitempty"` // of a menu, whose values count from 0
}

// A builder makes one panel, from a plan and its scene.
type builder struct {
	Panel
	*plan.Plan
	scene scene.Scene
}

// A maker declares one panel: the graphs that it suits, and the function that fills it.
type maker struct {
	family   string // the one it needs; empty for any
	most     int    // vertices
	fallback string // the scene to use for any other graph
	fill     func(*builder)
}

// maxDegree bounds the panels that have a limit on vertices, because they may have a row or a column for each factor.
const maxDegree = 40

func (m maker) suits(p *plan.Plan) bool {
	rightFamily := m.family == "" || m.family == p.Family
	narrow := p.Graph.D <= maxDegree || m.most == limit.Vertices
	return rightFamily && narrow && p.Graph.N <= m.most
}

func anyGraph(most int, fill func(*builder)) maker { return maker{"", most, "graph=cp:3,2", fill} }
func cpGraph(fill func(*builder)) maker            { return maker{"cp", 5040, "graph=cp:3,3", fill} }
func mmsGraph(fill func(*builder)) maker           { return maker{"mms", 578, "graph=mms:5", fill} }
func fieldGraph(fill func(*builder)) maker         { return maker{"paley", 13, "graph=paley:9", fill} }

var makers = map[string]maker{
	"cosets":         {"coset", limit.Vertices, "delta=1.2,1.3&h=2.3", cosets},
	"carry":          anyGraph(720, carry),
	"factors":        anyGraph(5040, factors),
	"word":           anyGraph(5040, wordControls("walk")),
	"latin":          anyGraph(30, latin),
	"verifier":       anyGraph(limit.Vertices, verifier),
	"loads":          anyGraph(limit.Vertices, loads),
	"fact-2":         anyGraph(limit.Vertices, fact2),
	"prefixes":       anyGraph(limit.Vertices, prefixes),
	"translate":      anyGraph(120, translate),
	"attempt":        {"petersen", 10, "graph=petersen", attempt},
	"factorizations": {"", 20, "graph=petersen", factorizations},
	"certificate":    anyGraph(limit.Vertices, certificate),
	"detours":        anyGraph(limit.Vertices, detours),
	"slack":          {"", 20, "graph=desargues", slack},
	"counting":       anyGraph(limit.Vertices, counting),
	"letters":        cpGraph(wordControls("letters")),
	"distances":      cpGraph(distances),
	"theorem-4":      cpGraph(theorem4),
	"theorem-5":      cpGraph(theorem5),
	"labels":         cpGraph(labelRange),
	"T":              cpGraph(tableT),
	"T-edges":        cpGraph(edgesOfT),
	"T-recursion":    cpGraph(recursionOfT),
	"V":              cpGraph(tableV),
	"U":              cpGraph(tableU),
	"S-from-T":       cpGraph(tableSFromT),
	"S":              cpGraph(tableS),
	"layers":         cpGraph(layers),
	"mu":             cpGraph(mu),
	"imbalance":      anyGraph(limit.Vertices, imbalance),
	"kinds":          mmsGraph(kinds),
	"mms-loads":      mmsGraph(mmsLoads),
	"field-sums":     fieldGraph(fieldTable("plus")),
	"field-products": fieldGraph(fieldTable("times")),
	"field-powers":   fieldGraph(fieldPowers),
	"networks":       anyGraph(limit.Vertices, networks),
	"cycle":          {"", 60, "graph=petersen", cycle},
	"crossings":      mmsGraph(crossings),
	"moves":          mmsGraph(moves),
	"relations":      mmsGraph(relations),
	"orders":         mmsGraph(orders),

	"erratum-mu":        cpGraph(erratumMu),
	"erratum-sum":       cpGraph(erratumSum),
	"erratum-theta":     cpGraph(erratumTheta),
	"erratum-renaming":  {"cp", 360, "graph=cp:3,2", erratumRenaming},
	"erratum-18a":       mmsGraph(erratumThetaH),
	"erratum-conjugate": mmsGraph(erratumConjugate),
	"erratum-bracket":   mmsGraph(erratumBracket),
	"erratum-neighbour": mmsGraph(erratumNeighbours),
	"erratum-prime":     mmsGraph(erratumPrime),
	"erratum-alpha":     mmsGraph(erratumAlpha),
}

// Names lists the panels.
func Names() []string { return slices.Sorted(maps.Keys(makers)) }

// Make computes a panel for a resolved scene. If the scene's graph does not suit the
// panel, it uses one that does, and lights nothing on the stage.
func Make(name string, p *plan.Plan, sc scene.Scene) (Panel, error) {
	m, ok := makers[name]
	if !ok {
		return Panel{}, fmt.Errorf("there is no live panel %.40q; choose one of %s", name, strings.Join(Names(), ", "))
	}
	b := &builder{Plan: p, scene: sc}
	if m.suits(p) {
		m.fill(b)
		return b.titled(), nil
	}
	if err := b.switchTo(m.fallback); err != nil {
		return Panel{}, err
	}
	m.fill(b)
	for _, row := range b.Rows {
		for i := range row {
			row[i] = Cell{Text: row[i].Text, Bad: row[i].Bad}
		}
	}
	b.Controls = nil
	b.button("Put "+b.Title+" on the stage", b.scene.GraphKey())
	return b.titled(), nil
}

// switchTo makes the panel about another scene.
func (b *builder) switchTo(text string) (err error) {
	b.scene, _, err = scene.Parse(text)
	if err != nil {
		return err
	}
	b.Plan, err = resolve.Plan(b.scene, nil)
	return err
}

func (b *builder) titled() Panel {
	if b.Heading == "" {
		b.Heading = b.Title
	}
	return b.Panel
}

// button adds a control that changes the scene by a patch.
func (b *builder) button(label, patch string) {
	b.Controls = append(b.Controls, Control{Kind: "button", Label: label, Patch: patch})
}

// row adds a row of strings, numbers and cells.
func (b *builder) row(values ...any) {
	row := make([]Cell, len(values))
	for i, value := range values {
		switch value := value.(type) {
		case Cell:
			row[i] = value
		case int:
			row[i].Text = limit.Commas(value)
		default:
			row[i].Text = fmt.Sprint(value)
		}
	}
	b.Rows = append(b.Rows, row)
}

// check records one check, and returns a cell with the given text.
func (b *builder) check(holds bool, text string) Cell {
	b.Checked++
	if !holds {
		b.Failed++
	}
	return Cell{Text: text, Bad: !holds}
}

// compare adds a row with a formula's value and the count that it should equal.
func (b *builder) compare(what any, formula, count int) {
	if len(b.Rows) == 0 {
		b.row("", "formula", "counted")
	}
	b.row(what, formula, b.check(formula == count, limit.Commas(count)))
}

// equation returns one cell with a formula's value and the count.
func (b *builder) equation(formula, count int) Cell {
	sign := " = "
	if formula != count {
		sign = " ≠ "
	}
	return b.check(formula == count, strconv.Itoa(formula)+sign+strconv.Itoa(count))
}

// argument returns what follows the name of the scene's figure. It is empty if the scene shows another figure.
func (b *builder) argument(figure string) string {
	name, arg, _ := strings.Cut(b.scene.Figure, ":")
	if name == figure {
		return arg
	}
	return ""
}

// Values returns the numbers that a lesson can name in its text.
func Values(p *plan.Plan) map[string]string {
	n := p.Graph.N
	values := map[string]string{"title": p.Title}
	for name, value := range map[string]int{
		"n":        n,
		"others":   n - 1,
		"d":        p.Graph.D,
		"diameter": p.Metric.Diameter,
		"arcs":     len(p.Graph.Head),
		"packets":  n * (n - 1),
		"hops":     p.Metric.Total,
		"theta":    p.Metric.Theta,
		"time":     p.Schedule.Time,
		"bound":    p.Bound.Steps,
		"letters":  len(p.Schedule.Steps),
	} {
		values[name] = limit.Commas(value)
	}
	return values
}
