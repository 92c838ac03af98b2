package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"spanfact/engine/scene"
)

const sceneTemplate = `
/** The value of each key in engine/scene/keys.go. One that is unset and has no default is empty. */
export interface SceneValues {
%s}

/** A change to a scene. A key that is left out or undefined stays as it is, and null resets one to its default. */
export type SceneChange = { [Key in keyof SceneValues]?: SceneValues[Key] | null | undefined };

/** Every key, in the order in which a link is written. */
export const sceneKeys: readonly (keyof SceneValues)[] = [
%s];

/** Resets the keys that belong to one example, so that the next one starts afresh. */
export const resetExample = {
%s} as const satisfies SceneChange;

/** How each value that holds several numbers is written. */
const writers: { [Key in keyof SceneValues]?: (value: SceneValues[Key]) => string } = {
%s};

function written<Key extends keyof SceneValues>(key: Key, value: SceneValues[Key] | null): string {
  if (value === null) return "";
  if (typeof value === "boolean") return value ? "1" : "0";
  return writers[key]?.(value) ?? String(value).replace(/[%%&#+]/g, encodeURIComponent);
}

/** Writes a change in the query syntax that the scene parser reads. */
export function sceneQuery(change: SceneChange): string {
  const pairs: string[] = [];
  for (const key of sceneKeys) {
    const value = change[key];
    if (value !== undefined) pairs.push(key.concat("=", written(key, value)));
  }
  return pairs.join("&");
}
`

// sceneTypes returns the TypeScript with which the page reads and changes a scene.
func sceneTypes() string {
	var types, names, resets, writers strings.Builder
	for _, key := range scene.Declarations() {
		fmt.Fprintf(&types, "  %s: %s;\n", key.Name, typeOfKey(key))
		fmt.Fprintf(&names, "  %q,\n", key.Name)
		if key.Traits&scene.PerExample != 0 {
			fmt.Fprintf(&resets, "  %s: null,\n", key.Name)
		}
		if key.Pattern != "" {
			fmt.Fprintf(&writers, "  %s: %s,\n", key.Name, parsePattern(key.Pattern).writer())
		}
	}
	return fmt.Sprintf(sceneTemplate, &types, &names, &resets, &writers)
}

func typeOfKey(key scene.Key) string {
	if key.Pattern != "" {
		return parsePattern(key.Pattern).typeName()
	}
	if key.Choices != nil {
		var choices []string
		for _, choice := range key.Choices {
			choices = append(choices, strconv.Quote(choice))
		}
		if key.Default == "" {
			choices = append(choices, `""`)
		}
		return strings.Join(choices, " | ")
	}
	switch key.Value(&scene.Scene{}).(type) {
	case bool:
		return "boolean"
	case int, float64:
		return "number"
	}
	return "string"
}

// A pattern is a scene.Field's Pattern, taken apart.
type pattern struct {
	item   string   // such as "word.letter:step"
	names  []string // of the numbers in an item
	isList bool
}

var numberName = regexp.MustCompile(`[a-z]+`)

func parsePattern(text string) pattern {
	item, isList := strings.CutSuffix(text, ",…")
	return pattern{item, numberName.FindAllString(item, -1), isList}
}

func (p pattern) typeName() string {
	name := "number"
	if len(p.names) > 1 {
		name = "[" + strings.Join(p.names, ": number, ") + ": number]"
	}
	if p.isList {
		name += "[]"
	}
	return name
}

// writer returns a TypeScript function that writes a value as it stands in a link.
func (p pattern) writer() string {
	writeItem := "String"
	if len(p.names) > 1 {
		filled := numberName.ReplaceAllStringFunc(p.item, func(name string) string { return "${" + name + "}" })
		writeItem = fmt.Sprintf("([%s]) => `%s`", strings.Join(p.names, ", "), filled)
	}
	if p.isList {
		return fmt.Sprintf(`(list) => list.map(%s).join(",")`, writeItem)
	}
	return writeItem
}
