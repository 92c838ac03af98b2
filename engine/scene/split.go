package scene

import (
	"net/url"
	"slices"
	"strings"
)

var escapes = strings.NewReplacer(`\&`, "&", `\#`, "#", `\%`, "%", "&amp;", "&", "%23", "#")

// split returns the key and value of each pair, tidied.
func split(text string) [][2]string {
	text = trimEnd(strings.TrimLeft(escapes.Replace(text), " \t\r\n<\"'“"))
	start := strings.IndexAny(text, "?#")
	if start < 0 || strings.Contains(text[:start], "=") {
		return pairsOf(text)
	}
	query, fragment, _ := strings.Cut(text[start:], "#")
	pairs := pairsOf(strings.TrimPrefix(query, "?"))
	// Mail programs and social sites add a query of their own to a link.
	if !slices.ContainsFunc(pairs, func(pair [2]string) bool { return find(pair[0]) != nil }) {
		pairs = nil
	}
	return append(pairs, pairsOf(fragment)...)
}

func pairsOf(text string) [][2]string {
	var pairs [][2]string
	for _, part := range strings.FieldsFunc(text, func(r rune) bool { return r == '&' || r == '#' }) {
		plain, err := url.QueryUnescape(part)
		if err == nil {
			part = plain
		}
		name, value, assigned := strings.Cut(part, "=")
		name = squeeze(name)
		hasParameters := !assigned && strings.Contains(name, ":") && !strings.Contains(name, "/")
		if hasParameters || slices.Contains(bareGraphs, name) {
			name, value = "graph", name // a graph may be named without its key
		}
		if name != "" {
			pairs = append(pairs, [2]string{name, trimEnd(strings.TrimSpace(value))})
		}
	}
	return pairs
}

// trimEnd removes the punctuation that a sentence leaves on a link.
func trimEnd(text string) string {
	// A closing bracket is removed only if it has no opening one.
	round := strings.Count(text, ")") - strings.Count(text, "(")
	square := strings.Count(text, "]") - strings.Count(text, "[")
	for {
		text = strings.TrimRight(text, " \t\r\n.,;:!?'\">}*”’…")
		switch {
		case round > 0 && strings.HasSuffix(text, ")"):
			round--
		case square > 0 && strings.HasSuffix(text, "]"):
			square--
		default:
			return text
		}
		text = text[:len(text)-1]
	}
}

// squeeze removes spaces and capitals.
func squeeze(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), "")) }
