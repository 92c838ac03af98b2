package scene

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/algebra/group"
)

// A Field ties a key to its place in a Scene, and knows how its value is read and written.
// This file makes the common kinds, and values.go has those that only one key uses.
type Field struct {
	// Choices lists the values, if they are a few fixed words.
	Choices []string
	// Pattern names the numbers in a value that has several, with the signs between them, as in "x,y,zoom".
	// It ends in ",…" if the value is a list of such items.
	Pattern string

	parse func(s *Scene, value string) error
	print func(s *Scene) string
	value func(s *Scene) any
	clear func(s *Scene)           // empties a field whose parse refuses the empty value; may be nil
	fill  func(s, defaults *Scene) // replaces a zero value by the default; nil where zero means itself
}

// Value returns the field of a scene as a string, a bool, an int or a float64, or as a []any that follows its Pattern.
func (f Field) Value(s *Scene) any { return f.value(s) }

// scalar is a field that holds one string or number.
func scalar[T comparable](place func(*Scene) *T, read func(string) (T, error), write func(T) string) Field {
	return Field{
		parse: func(s *Scene, value string) (err error) {
			*place(s), err = read(value)
			return err
		},
		print: func(s *Scene) string { return write(*place(s)) },
		value: func(s *Scene) any { return *place(s) },
		fill:  func(s, defaults *Scene) { *place(s) = cmp.Or(*place(s), *place(defaults)) },
	}
}

func verbatim(text string) string { return text }

// token is a field whose value has only letters, digits and some signs.
func token(place func(*Scene) *string, signs, hint string) Field {
	read := func(value string) (string, error) {
		value = squeeze(value)
		if strings.Trim(value, "abcdefghijklmnopqrstuvwxyz0123456789"+signs) != "" {
			return "", errors.New(hint)
		}
		return value, nil
	}
	return scalar(place, read, verbatim)
}

// choice is a field whose value is one of a few words.
func choice(place func(*Scene) *string, choices ...string) Field {
	read := func(value string) (string, error) {
		value = squeeze(value)
		if !slices.Contains(choices, value) {
			return "", fmt.Errorf("choose one of %s", strings.Join(choices, ", "))
		}
		return value, nil
	}
	f := scalar(place, read, verbatim)
	f.Choices = choices
	f.clear = func(s *Scene) { *place(s) = "" }
	return f
}

// permutations is a field that lists permutations, which it keeps in the form that links use.
func permutations(place func(*Scene) *string) Field {
	read := func(value string) (string, error) {
		perms, err := group.Parse(value)
		return group.Link(perms), err
	}
	return scalar(place, read, verbatim)
}

// vertex is a field that names a vertex, or is empty for all of them. A label may have any character, so it is escaped.
func vertex(place func(*Scene) *string) Field {
	read := func(value string) (string, error) {
		if squeeze(value) == "all" {
			return "", nil
		}
		return value, nil
	}
	return scalar(place, read, url.QueryEscape)
}

// flag is a field that is on or off.
func flag(place func(*Scene) *bool) Field {
	f := scalar(place, parseFlag, printFlag)
	f.fill = nil
	return f
}

func parseFlag(value string) (bool, error) {
	switch squeeze(value) {
	case "0", "false", "no":
		return false, nil
	case "1", "true", "yes":
		return true, nil
	}
	return false, errors.New("choose 0 or 1")
}

func printFlag(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

// number is a field that holds a number, which may be written with a decimal comma.
func number(place func(*Scene) *float64, least, most float64, hint string) Field {
	read := func(value string) (float64, error) {
		x, ok := parseNumber(strings.Replace(squeeze(value), ",", ".", 1), least, most)
		if !ok {
			return 0, errors.New(hint)
		}
		return x, nil
	}
	return scalar(place, read, printNumber)
}

// whole is a field that holds a whole number.
func whole(place func(*Scene) *int, least, most int, hint string) Field {
	read := func(value string) (int, error) {
		numbers, ok := parseWholes(value, ",", least, most)
		if !ok || len(numbers) != 1 {
			return 0, errors.New(hint)
		}
		return numbers[0], nil
	}
	return scalar(place, read, strconv.Itoa)
}
