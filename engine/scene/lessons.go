package scene

import (
	"maps"
	"slices"
)

// Lessons returns the values that the key lesson takes.
func Lessons() []string { return slices.Sorted(maps.Keys(examples)) }

const (
	wholeTree = "graph=cp:3,3&figure=tree:all"
	once      = "&loop=0"
)

// examples holds the scene on which each lesson opens when no graph is given.
// A lesson without one leaves the stage as it is.
var examples = map[string]string{
	"start":         "graph=cp:3,2",
	"networks":      "graph=cp:3,2",
	"finite-fields": "graph=paley:5&figure=plus:1",
	"coset-graph":   "graph=coset&delta=1.2,1.3&h=2.3&figure=fold" + once,
	"sabidussi":     "graph=petersen&figure=carry" + once,
	"fact-1":        "graph=circulant:5:1,2,4&figure=double" + once,
	"spanning":      "graph=cp:2,2&figure=walk:1.2&from=0" + once,
	"schedule":      "graph=cp:3,2",
	"theorem-1":     "graph=cp:3,2",
	"measures":      "graph=cp:3,3",
	"fact-2":        "graph=cp:3,2",
	"broadcast":     "graph=cp:3,2&task=broadcast&from=0&layout=layers",
	"theorem-2":     "graph=hypercube:3&figure=translate" + once,
	"question":      "graph=petersen&figure=attempt" + once,
	"theorem-3":     "graph=cp:4,3&figure=letters:1.2.3" + once,
	"theorem-4":     "graph=cp:3,2",
	"theorem-5":     "graph=cp:3,3&figure=tree" + once,
	"lemma-6":       wholeTree,
	"lemma-7":       wholeTree,
	"lemma-8":       wholeTree,
	"lemma-9":       wholeTree,
	"lemma-10":      wholeTree,
	"lemma-11":      wholeTree,
	"lemma-12":      wholeTree,
	"lemma-13":      wholeTree,
	"theorem-14":    wholeTree,
	"lemma-15":      wholeTree,
	"theorem-16":    "graph=cp:3,3",
	"imbalance":     "graph=cp:4,4",
	"theorem-17":    "graph=mms:5&figure=families" + once,
	"theorem-18a":   "graph=mms:9",
	"theorem-18b":   "graph=mms:5&figure=move:fgh" + once,
	"errata":        "graph=cp:3,3",
	"bound":         "graph=torus:4,6&figure=bound",
	"longer-paths":  "graph=cp:3,3&plan=best&race=1",
	"sum":           "graph=cp:3,2&task=sum&from=0",
	"desargues":     "graph=desargues",
	"lecture":       "graph=mms:5",
	"contents":      "",
	"glossary":      "",
	"deck":          "", // the reader's own, which no link carries
}
