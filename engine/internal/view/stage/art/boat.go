package art

import "spanfact/engine/internal/view/frame"

// boat is the painting: a boat at dusk. It is far from symmetric, so that turning it over shows, and it has no large
// part in the colour of either paper. Its coordinates are in hundredths of its side.
var boat = func() (d painting) {
	for i, sky := range []uint32{0x5b7fb4, 0x7f97c2, 0xaba6c4, 0xd9b0b0, 0xf0b78f} {
		d.band(sky, 13.4*float32(i), 13.4*float32(i+1))
	}
	d.oval(0xf5b04e, 81, 23, 15, 15) // the sun
	d.oval(0xffd95e, 81, 23, 11.5, 11.5)
	d.oval(0xc3c6e6, 15, 19, 12, 3.6) // a cloud
	d.oval(0xc3c6e6, 13, 15.6, 6, 4.2)
	d.oval(0xa9b8e0, 27, 5, 15, 2.6)
	d.oval(0xa9b8e0, 96, 3, 12, 3.2)
	d.polygon(0x39446e, 59, 3, 64.5, 6, 64, 8) // a gull
	d.polygon(0x39446e, 64, 8, 63.5, 6, 70, 3)
	d.oval(0xffe9a8, 4, 4, 1.6, 1.6)                      // a star
	d.polygon(0x77719b, 66, 67, 86, 47, 100, 60, 100, 67) // hills
	d.polygon(0x585a85, 79, 67, 96, 53, 100, 56, 100, 67)
	d.polygon(0x77719b, 0, 57, 13, 67, 0, 67)
	for i, sea := range []uint32{0x4a93a3, 0x3a829b, 0x2f6f92} {
		d.band(sea, 67+11*float32(i), 78+11*float32(i))
	}
	d.polygon(0xffd98a, 78, 71, 94, 71, 92, 73.5, 80, 73.5) // light on the water
	d.polygon(0xf5c06a, 80, 81, 91, 81, 89.5, 83.5, 81.5, 83.5)
	d.polygon(0x9fd0d4, 6, 90, 14, 86.5, 22, 90) // waves
	d.polygon(0x9fd0d4, 38, 96, 46, 92.5, 54, 96)
	d.polygon(0x9fd0d4, 68, 93, 76, 89.5, 84, 93)
	d.polygon(0x5a4048, 40.8, 5, 42.8, 5, 42.8, 70, 40.8, 70) // the mast, its flag and the sails
	d.polygon(0xc93a35, 42.8, 4, 54, 7.5, 42.8, 11)
	d.polygon(0xf9dc9a, 44, 13, 57, 30, 66, 47, 71, 65, 44, 65)
	d.polygon(0x3c62a0, 44, 44, 64.4, 44, 66, 47, 67.2, 51.4, 44, 51.4)
	d.polygon(0xc93a35, 39.6, 15, 39.6, 65, 13, 65, 22, 41)
	d.polygon(0x8c4a36, 10, 68, 75, 68, 70, 78, 63, 84, 25, 84, 17, 78) // the hull
	d.polygon(0xe9b65f, 11.7, 70.4, 73.8, 70.4, 72.4, 73.2, 13.6, 73.2)
	return d
}()

// A painting is convex shapes in the unit square, from the back to the front.
type painting []shape

// polygon adds a shape, given x and y for each corner, clockwise.
func (d *painting) polygon(colour uint32, xy ...float32) {
	s := shape{colour: frame.RGB(colour), bounds: frame.Box{Low: frame.Pt(1, 1)}}
	for i := 0; i < len(xy); i += 2 {
		p := frame.Pt(xy[i]/100, xy[i+1]/100)
		s.corners = append(s.corners, p)
		s.bounds.Low = frame.Pt(min(s.bounds.Low.X, p.X), min(s.bounds.Low.Y, p.Y))
		s.bounds.High = frame.Pt(max(s.bounds.High.X, p.X), max(s.bounds.High.Y, p.Y))
	}
	*d = append(*d, s)
}

func (d *painting) band(colour uint32, top, bottom float32) {
	d.polygon(colour, 0, top, 100, top, 100, bottom, 0, bottom)
}

func (d *painting) oval(colour uint32, x, y, across, down float32) {
	var xy []float32
	for i := range ovalCorners {
		p := frame.Polar(1, float64(i)/ovalCorners)
		xy = append(xy, x+p.X*across, y+p.Y*down)
	}
	d.polygon(colour, xy...)
}
