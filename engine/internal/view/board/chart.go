package board

// A Chart is bars or curves, as plain numbers. A board that has one shows it in place of its graph.
type Chart struct {
	Title string
}
