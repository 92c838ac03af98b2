package scene

import (
	"cmp"
	"errors"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/limit"
)

// MinZoom and MaxZoom bound a Camera.
const (
	MinZoom = 0.2
	MaxZoom = 2000.0
)

// far bounds the coordinates in a scene.
const far = 1000

// round keeps four decimals.
func round(x float64) float64 { return math.Round(x*1e4) / 1e4 }

func parseNumber(text string, least, most float64) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return round(x), err == nil && x >= least && x <= most
}

func printNumber(x float64) string {
	x = round(x)
	if x == 0 {
		return "0"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func fields(text, separator string) []string {
	text = squeeze(text)
	if text == "" {
		return nil
	}
	return strings.Split(text, separator)
}

func parseWholes(text, separator string, least, most int) ([]int, bool) {
	var numbers []int
	for _, word := range fields(text, separator) {
		x, err := strconv.Atoi(word)
		if err != nil || x < least || x > most {
			return nil, false
		}
		numbers = append(numbers, x)
	}
	return numbers, true
}

func printEach[T any](items []T, separator string, write func(T) string) string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = write(item)
	}
	return strings.Join(parts, separator)
}

func printWholes(numbers []int, separator string) string {
	return printEach(numbers, separator, strconv.Itoa)
}

// lastOfEach sorts items by key and keeps only the last one given for each key.
func lastOfEach[T any](items []T, key func(T) int) []T {
	slices.Reverse(items)
	slices.SortStableFunc(items, func(a, b T) int { return key(a) - key(b) })
	return slices.CompactFunc(items, func(a, b T) bool { return key(a) == key(b) })
}

// valuesOf returns a list for Field.Value.
func valuesOf[T any](items []T, value func(T) any) []any {
	values := make([]any, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}

// lessonField lists no Choices, so that the page's types stay the same when a lesson is added.
var lessonField = func() Field {
	f := choice(func(s *Scene) *string { return &s.Lesson }, Lessons()...)
	f.Choices = nil
	return f
}()

var hideField = Field{
	Pattern: "factor,…",
	parse:   parseHide,
	print:   func(s *Scene) string { return printWholes(s.Hide, ",") },
	value:   func(s *Scene) any { return valuesOf(s.Hide, func(factor int) any { return factor }) },
}

func parseHide(s *Scene, value string) error {
	factors, ok := parseWholes(value, ",", 1, limit.Degree)
	if !ok {
		return errors.New("list factors by number, from 1, as in hide=1,3")
	}
	s.Hide = lastOfEach(factors, func(f int) int { return f })
	return nil
}

var cameraField = Field{
	Pattern: "x,y,zoom",
	parse:   parseCamera,
	print:   printCamera,
	value:   func(s *Scene) any { return []any{s.Camera.X, s.Camera.Y, s.Camera.Zoom} },
	fill:    func(s, defaults *Scene) { s.Camera.Zoom = cmp.Or(s.Camera.Zoom, defaults.Camera.Zoom) },
}

func parseCamera(s *Scene, value string) error {
	parts := fields(value, ",")
	if len(parts) == 3 {
		x, okX := parseNumber(parts[0], -far, far)
		y, okY := parseNumber(parts[1], -far, far)
		zoom, ok := parseNumber(parts[2], MinZoom, MaxZoom)
		if ok && okX && okY {
			s.Camera = Camera{x, y, zoom}
			return nil
		}
	}
	return errors.New("give x,y,zoom with a zoom from 0.2 to 2000, as in cam=0.5,0,2")
}

func printCamera(s *Scene) string {
	return printEach([]float64{s.Camera.X, s.Camera.Y, s.Camera.Zoom}, ",", printNumber)
}

var turnField = Field{
	Pattern: "yaw,pitch",
	parse:   parseTurn,
	print:   func(s *Scene) string { return printEach([]float64{s.Turn.Yaw, s.Turn.Pitch}, ",", printNumber) },
	value:   func(s *Scene) any { return []any{s.Turn.Yaw, s.Turn.Pitch} },
}

func parseTurn(s *Scene, value string) error {
	const maxDegrees = 3600
	parts := fields(value, ",")
	if len(parts) == 2 {
		yaw, okYaw := parseNumber(parts[0], -maxDegrees, maxDegrees)
		pitch, ok := parseNumber(parts[1], -maxDegrees, maxDegrees)
		if ok && okYaw {
			s.Turn = Turn{yaw, pitch}
			return nil
		}
	}
	return errors.New("give yaw,pitch in degrees, as in turn=30,-15")
}

var movedField = Field{
	Pattern: "vertex:x:y,…",
	parse:   parseMoved,
	print:   printMoved,
	value:   func(s *Scene) any { return valuesOf(s.Moved, func(m Move) any { return []any{m.Vertex, m.X, m.Y} }) },
}

func parseMoved(s *Scene, value string) error {
	var moves []Move
	for _, item := range fields(value, ",") {
		parts := append(fields(item, ":"), "", "", "")
		v, ok := parseWholes(parts[0], ",", 0, 2*limit.Vertices)
		x, okX := parseNumber(parts[1], -far, far)
		y, okY := parseNumber(parts[2], -far, far)
		if !ok || len(v) != 1 || !okX || !okY || parts[3] != "" {
			return errors.New("list vertex:x:y for each vertex moved, as in moved=3:0.5:-1")
		}
		moves = append(moves, Move{v[0], x, y})
	}
	s.Moved = lastOfEach(moves, func(m Move) int { return m.Vertex })
	return nil
}

func printMoved(s *Scene) string {
	return printEach(s.Moved, ",", func(m Move) string {
		return printEach([]float64{float64(m.Vertex), m.X, m.Y}, ":", printNumber)
	})
}

var wordsField = Field{parse: parseWords, print: printWords, value: func(s *Scene) any { return printWords(s) }}

func parseWords(s *Scene, value string) error {
	var edits []WordEdit
	for _, item := range fields(value, ",") {
		left, right, _ := strings.Cut(item, ":")
		word, ok := parseWholes(left, ",", 1, limit.Vertices)
		factors, okFactors := parseWholes(right, ".", 1, limit.Degree)
		if !ok || len(word) != 1 || !okFactors || len(factors) == 0 {
			return errors.New("give a word's number and its new factors, as in words=5:1.2")
		}
		edits = append(edits, WordEdit{word[0], factors})
	}
	s.Words = lastOfEach(edits, func(e WordEdit) int { return e.Word })
	return nil
}

func printWords(s *Scene) string {
	return printEach(s.Words, ",", func(e WordEdit) string {
		return strconv.Itoa(e.Word) + ":" + printWholes(e.Factors, ".")
	})
}

var tableField = Field{
	Pattern: "word.letter:step,…",
	parse:   parseTable,
	print:   printTable,
	value: func(s *Scene) any {
		return valuesOf(s.Table, func(e StepEdit) any { return []any{e.Word, e.Letter, e.Step} })
	},
}

func parseTable(s *Scene, value string) error {
	var edits []StepEdit
	for _, item := range fields(value, ",") {
		numbers, ok := parseWholes(strings.Replace(item, ":", ".", 1), ".", 1, limit.Letters)
		if !ok || len(numbers) != 3 {
			return errors.New("give word.letter:step for each cell moved, as in table=4.2:7")
		}
		edits = append(edits, StepEdit{numbers[0], numbers[1], numbers[2]})
	}
	s.Table = lastOfEach(edits, func(e StepEdit) int { return e.Word*(limit.Letters+1) + e.Letter })
	return nil
}

func printTable(s *Scene) string {
	return printEach(s.Table, ",", func(e StepEdit) string {
		return printWholes([]int{e.Word, e.Letter}, ".") + ":" + strconv.Itoa(e.Step)
	})
}

// NoLead is the value of Lead with which no origin stands out.
const NoLead = "none"

// leadField names a vertex, or NoLead. "all" is taken to mean that too, since then all origins are shown alike.
var leadField = scalar(func(s *Scene) *string { return &s.Lead }, parseLead, url.QueryEscape)

func parseLead(value string) (string, error) {
	if squeeze(value) == NoLead || squeeze(value) == "all" {
		return NoLead, nil
	}
	return value, nil
}
