// Package memo lets something be derived again only when what it is derived from has changed.
// Nothing is ever marked as stale by hand, so nothing can be forgotten.
package memo

// A Value is derived from a key, which lists all of its inputs. An input that cannot be compared, such as a view,
// is never changed once it is made, and goes into the key as a pointer. The zero Value is ready for use.
type Value[Key comparable] struct {
	key   Key
	known bool
}

// Derive calls derive, unless the last call had the same key.
func (v *Value[Key]) Derive(key Key, derive func()) {
	if v.known && v.key == key {
		return
	}
	v.key, v.known = key, true
	derive()
}
