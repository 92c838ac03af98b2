package scene

// examples holds the scene on which each lesson opens when no graph is given.
var examples = map[string]string{
	"theorem-1": "graph=cp:3,2",
}
