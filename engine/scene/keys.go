package scene

import (
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"spanfact/engine/internal/algebra/group"
)

// A key is one name in a scene, with how its value is read and written.
type key struct {
	name  string
	parse func(s *Scene, value string) error
	print func(s *Scene) string
}

// keys is in the order in which a scene is written.
var keys = []key{
	token("graph", func(s *Scene) *string { return &s.Graph }, ":,.-", "name a graph like cp:3,2, mms:5 or petersen"),
	token("group", func(s *Scene) *string { return &s.Group }, ":,", "name a group like dihedral:4 or symmetric:3,cyclic:2"),
	permutations("delta", func(s *Scene) *string { return &s.Delta }),
	permutations("h", func(s *Scene) *string { return &s.H }),
	token("data", func(s *Scene) *string { return &s.Data }, "", "the link is damaged; ask for it again, or open the graph's file"),
	choice("task", func(s *Scene) *string { return &s.Task }, "transpose", "broadcast", "sum"),
	choice("plan", func(s *Scene) *string { return &s.Plan }, "words", "best", "naive", "search"),
	{"words", parseWords, printWords},
	{"table", parseTable, printTable},
	choice("lesson", func(s *Scene) *string { return &s.Lesson }, append(Lessons(), "")...),
	token("figure", func(s *Scene) *string { return &s.Figure }, ":,.-", "name a figure like fold or walk:1.2"),
	token("exercise", func(s *Scene) *string { return &s.Exercise }, ":.", "name an exercise like factors or pick:distance.2"),
	token("answer", func(s *Scene) *string { return &s.Answer }, ".", "give numbers with dots between them, or solution"),
	token("deck", func(s *Scene) *string { return &s.Deck }, "", "the link is damaged; ask for it again"),
	choice("mode", func(s *Scene) *string { return &s.Mode }, "read", "explore", "present", "embed"),
	{"slide", parseSlide, func(s *Scene) string { return printNumber(float64(s.Slide)) }},
	flag("race", func(s *Scene) *bool { return &s.Race }),
	vertex("from", func(s *Scene) *string { return &s.From }),
	vertex("to", func(s *Scene) *string { return &s.To }),
	choice("view", func(s *Scene) *string { return &s.View }, "graph", "tiles", "both", ""),
	choice("layout", func(s *Scene) *string { return &s.Layout }, "auto", "rings", "solid", "factors", "layers", "stress", "family"),
	{"turn", parseTurn, func(s *Scene) string { return printEach([]float64{s.Turn.Yaw, s.Turn.Pitch}, ",", printNumber) }},
	{"moved", parseMoved, printMoved},
	{"hide", parseHide, func(s *Scene) string { return printWholes(s.Hide, ",") }},
	{"cam", parseCamera, printCamera},
	choice("theme", func(s *Scene) *string { return &s.Theme }, "light", "dark", ""),
	number("speed", func(s *Scene) *float64 { return &s.Speed }, 0.01, 10_000, "give a speed from 0.01 to 10000"),
	flag("loop", func(s *Scene) *bool { return &s.Loop }),
	number("t", func(s *Scene) *float64 { return &s.T }, 0, 1e12, "give the number of steps completed, 0 or more"),
	flag("play", func(s *Scene) *bool { return &s.Play }),
}

func find(name string) *key {
	if at := slices.IndexFunc(keys, func(k key) bool { return k.name == name }); at >= 0 {
		return &keys[at]
	}
	return nil
}

// Lessons returns the values that the key lesson takes.
func Lessons() []string { return slices.Sorted(maps.Keys(examples)) }

func text(name string, field func(*Scene) *string, read func(value string) (string, error)) key {
	return key{name, func(s *Scene, value string) (err error) {
		*field(s), err = read(value)
		return err
	}, func(s *Scene) string { return *field(s) }}
}

// token is a key whose value has only letters, digits and some signs.
func token(name string, field func(*Scene) *string, signs, hint string) key {
	return text(name, field, func(value string) (string, error) {
		if value = squeeze(value); strings.Trim(value, "abcdefghijklmnopqrstuvwxyz0123456789"+signs) != "" {
			return "", errors.New(hint)
		}
		return value, nil
	})
}

func choice(name string, field func(*Scene) *string, options ...string) key {
	return text(name, field, func(value string) (string, error) {
		if value = squeeze(value); !slices.Contains(options, value) {
			return "", fmt.Errorf("choose one of %s", strings.TrimSuffix(strings.Join(options, ", "), ", "))
		}
		return value, nil
	})
}

func permutations(name string, field func(*Scene) *string) key {
	return text(name, field, func(value string) (string, error) {
		perms, err := group.Parse(value)
		return group.Link(perms), err
	})
}

func vertex(name string, field func(*Scene) *string) key {
	return key{name, func(s *Scene, value string) error {
		if *field(s) = value; squeeze(value) == "all" {
			*field(s) = ""
		}
		return nil
	}, func(s *Scene) string { return url.QueryEscape(*field(s)) }}
}

func flag(name string, field func(*Scene) *bool) key {
	return key{name, func(s *Scene, value string) error {
		at := slices.Index([]string{"0", "1", "false", "true", "no", "yes"}, squeeze(value))
		if at < 0 {
			return errors.New("choose 0 or 1")
		}
		*field(s) = at%2 == 1
		return nil
	}, func(s *Scene) string { return printFlag(*field(s)) }}
}

func printFlag(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

func number(name string, field func(*Scene) *float64, least, most float64, hint string) key {
	return key{name, func(s *Scene, value string) error {
		x, ok := parseNumber(strings.Replace(squeeze(value), ",", ".", 1), least, most)
		if !ok {
			return errors.New(hint)
		}
		*field(s) = x
		return nil
	}, func(s *Scene) string { return printNumber(*field(s)) }}
}
