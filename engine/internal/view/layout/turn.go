package layout

import "math"

// A Turn is a rotation of a solid: first about the vertical, and then about the horizontal.
type Turn struct{ sinYaw, cosYaw, sinPitch, cosPitch float32 }

// NewTurn returns the turn that takes the near side yaw degrees to the right, and then pitch degrees down.
func NewTurn(yaw, pitch float64) Turn {
	sy, cy := math.Sincos(yaw * math.Pi / 180)
	sp, cp := math.Sincos(pitch * math.Pi / 180)
	return Turn{float32(sy), float32(cy), float32(sp), float32(cp)}
}

// Apply turns a point with its depth.
func (t Turn) Apply(p Point, depth float32) (Point, float32) {
	p.X, depth = p.X*t.cosYaw+depth*t.sinYaw, depth*t.cosYaw-p.X*t.sinYaw
	p.Y, depth = p.Y*t.cosPitch+depth*t.sinPitch, depth*t.cosPitch-p.Y*t.sinPitch
	return p, depth
}

// Perspective returns where a point of the unit ball appears, to an eye that is some way outside the ball.
func Perspective(p Point, depth float32) Point {
	const eye = 5 // the distance from the centre of the ball
	return p.Scale(eye / (eye - depth))
}
