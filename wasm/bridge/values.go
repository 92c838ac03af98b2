//go:build js && wasm

package bridge

import (
	"maps"
	"reflect"
	"strings"
	"syscall/js"
)

// The functions here carry structs by their json tags, without the weight of encoding/json.

func tagged(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return name
}

// plain returns a value in the form that js.ValueOf takes.
func plain(v reflect.Value) any {
	switch {
	case !v.IsValid():
		return nil
	case v.Type() == reflect.TypeFor[js.Value]():
		return v.Interface()
	case v.CanInt():
		return v.Int()
	case v.CanUint():
		return v.Uint()
	case v.Kind() == reflect.Interface:
		return plain(v.Elem())
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		list := make([]any, v.Len())
		for i := range list {
			list[i] = plain(v.Index(i))
		}
		return list
	case v.Kind() == reflect.Struct:
		object := map[string]any{}
		for _, field := range reflect.VisibleFields(v.Type()) {
			if name := tagged(field); name != "" {
				object[name] = plain(v.FieldByIndex(field.Index))
			} else if field.Tag.Get("json") == ",inline" { // a map of plain values, whose entries count as fields
				entries, _ := v.FieldByIndex(field.Index).Interface().(map[string]any)
				maps.Copy(object, entries)
			}
		}
		return object
	}
	return v.Interface()
}

// Read returns defaults, with whatever the JavaScript value gives in their place.
func Read[T any](from js.Value, defaults T) T {
	fill(reflect.ValueOf(&defaults).Elem(), from)
	return defaults
}

func fill(v reflect.Value, from js.Value) {
	switch {
	case from.IsUndefined() || from.IsNull():
	case v.CanInt():
		v.SetInt(int64(from.Int()))
	case v.CanFloat():
		v.SetFloat(from.Float())
	case v.Kind() == reflect.Bool:
		v.SetBool(from.Bool())
	case v.Kind() == reflect.String:
		v.SetString(from.String())
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), from.Length(), from.Length()))
		for i := range v.Len() {
			fill(v.Index(i), from.Index(i))
		}
	case v.Kind() == reflect.Struct:
		for _, field := range reflect.VisibleFields(v.Type()) {
			if name := tagged(field); name != "" {
				fill(v.FieldByIndex(field.Index), from.Get(name))
			}
		}
	}
}
