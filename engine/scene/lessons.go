package scene

import (
	"cmp"
	"maps"
	"slices"
)

// deckExamples is like lessonExamples, for the two values of the key lesson that name a deck and so have no header.
var deckExamples = map[string]string{
	"lecture": "graph=mms:5",
	"deck":    "", // the reader's own, which no link carries
}

// Lessons returns the values that the key lesson takes.
func Lessons() []string {
	ids := slices.AppendSeq(slices.Collect(maps.Keys(lessonExamples)), maps.Keys(deckExamples))
	slices.Sort(ids)
	return ids
}

// LessonExample returns the scene on which a lesson opens when no graph is given.
// It is empty for a lesson that leaves the stage as it is.
func LessonExample(id string) string { return cmp.Or(lessonExamples[id], deckExamples[id]) }
