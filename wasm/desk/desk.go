//go:build js && wasm

// Package desk is the name under which package viewer was released.
//
// Deprecated: use spanfact/engine/viewer.
package desk

import "spanfact/engine/viewer"

// A Desk is a viewer.Viewer.
type Desk = viewer.Viewer
