package picture

import (
	"spanfact/engine/internal/view/matrix"
	"spanfact/engine/internal/view/stage"
	"spanfact/engine/internal/view/stage/pointing"
	"spanfact/engine/scene"
)

// These names answered the page's pointer. They were released, so they keep working, but they gain nothing new.

// A Hover is what the reader points at. Fields that do not apply are −1.
//
// Deprecated: only the page needed this.
type Hover = pointing.Hover

// A Motion is how much is left of each change that the eye is led through, from 1 at its start.
//
// Deprecated: only the page needed this.
type Motion = stage.Motion

// A Matrix shows who holds what, as a small image.
//
// Deprecated: only the page needed this.
type Matrix = matrix.Matrix

// NoHover points at nothing.
//
// Deprecated: only the page needed this.
func NoHover() Hover { return pointing.Nothing() }

// Matrix returns the picture's matrix, or nil if it has no full schedule.
//
// Deprecated: only the page needed this.
func (p *Picture) Matrix() *Matrix { return matrix.New(p.stage()) }

// SetHover lights what is pointed at, along with any further vertices and arcs.
// It returns the Hover with whatever follows from it filled in.
//
// Deprecated: only the page needed this.
func (p *Picture) SetHover(h Hover, vertices, arcs []int32) Hover {
	return p.stage().SetHover(h, vertices, arcs)
}

// Describe says in a line what is pointed at.
//
// Deprecated: only the page needed this.
func (p *Picture) Describe() string { return p.stage().Describe() }

// Pick returns what is under a point at time t. reach is how many pixels the point may miss by.
//
// Deprecated: only the page needed this.
func (p *Picture) Pick(at Point, t float64, reach float32) Hover { return p.stage().Pick(at, t, reach) }

// PickArc returns the number of the arc that is nearest to a point and within reach of it, or −1.
//
// Deprecated: only the page needed this.
func (p *Picture) PickArc(at Point, reach float32) int { return p.stage().PickArc(at, reach) }

// Walk returns the ends of a word and the arcs along it, from the vertex in focus or else from vertex 0.
//
// Deprecated: only the page needed this.
func (p *Picture) Walk(word []int32) (vertices, arcs []int32) { return p.stage().Subject().Walk(word) }

// Followed returns the word of the packet that the scene follows, or −1.
//
// Deprecated: only the page needed this.
func (p *Picture) Followed() int { return p.stage().Subject().Followed() }

// Waiting reports whether the packet in focus stands still from a step before time t to a step after it.
//
// Deprecated: only the page needed this.
func (p *Picture) Waiting(t float64) bool { return p.stage().Waiting(t) }

// Pan returns the camera after dragging the picture by some pixels, and then zooming it by a factor about a point.
//
// Deprecated: only the page needed this.
func (p *Picture) Pan(by Point, factor float64, about Point) scene.Camera {
	return p.stage().Pan(by, factor, about)
}

// Drag returns the move that puts a vertex under a point.
//
// Deprecated: only the page needed this.
func (p *Picture) Drag(vertex int, to Point) scene.Move { return p.stage().Drag(vertex, to) }

// Movable reports whether a vertex can be dragged.
//
// Deprecated: only the page needed this.
func (p *Picture) Movable() bool { return p.stage().Board().Movable() }

// Solid reports whether the picture turns with the scene's Turn.
//
// Deprecated: only the page needed this.
func (p *Picture) Solid() bool { return p.stage().Board().Solid() }

// SetMotion moves the picture on to a moment of its changes.
//
// Deprecated: only the page needed this.
func (p *Picture) SetMotion(m Motion) { p.stage().SetMotion(m) }

// GlideFrom notes where a picture of the same graph has its vertices, and reports whether there is anything to glide.
//
// Deprecated: only the page needed this.
func (p *Picture) GlideFrom(old *Picture) bool { return p.stage().GlideFrom(old.stage()) }

// CopyFrom notes the origin whose routes Motion.Copies starts from, and reports whether the picture can show that.
//
// Deprecated: only the page needed this.
func (p *Picture) CopyFrom(origin int) bool { return p.stage().CopyFrom(origin) }
