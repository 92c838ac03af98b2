package schedule

import (
	"slices"

	"spanfact/engine/internal/routing/words"
	"spanfact/engine/internal/work"
)

// Table schedules a transpose on a list of words in d factors. It fills the table layer by layer if that wastes no
// step. Otherwise it uses Fact 2 if no word has more than two letters, and packs the table as a Shop if one has.
func Table(list *words.List, d int, meter *work.Meter) (*Schedule, error) {
	floor := slices.Max(list.Loads(d))
	if _, extra := list.Exception(d); extra {
		floor++
	}
	layered := Layered(list, d)
	if layered.Time == floor {
		return layered, nil
	}
	if list.Longest() == 2 {
		return twoLetterTable(list, d, floor), nil
	}
	shop := Shop{Start: list.Start, Machine: make([]int32, len(list.Letters)), Machines: d}
	for i, f := range list.Letters {
		shop.Machine[i] = int32(f)
	}
	steps, err := shop.Pack(floor, meter)
	if err != nil {
		return nil, err
	}
	packed := New(Transpose, list, steps, nil)
	if packed.Time < layered.Time {
		return packed, nil
	}
	return layered, nil
}

// Layered sends all first letters, then all second letters, and so on. If one
// factor is the busiest in every layer it never rests, which is Theorem 16.
func Layered(list *words.List, d int) *Schedule {
	steps := make([]int32, len(list.Letters))
	var unfinished []int
	for i := range list.Len() {
		unfinished = append(unfinished, i)
	}
	lastStep := make([]int32, d) // the last step that each factor has used
	for layer := int32(0); len(unfinished) > 0; layer++ {
		unfinished = slices.DeleteFunc(unfinished, func(i int) bool { return list.Start[i]+layer >= list.Start[i+1] })
		for _, i := range unfinished {
			letter := list.Start[i] + layer
			lastStep[list.Letters[letter]]++
			steps[letter] = lastStep[list.Letters[letter]]
		}
		end := slices.Max(lastStep)
		for f := range lastStep {
			lastStep[f] = end
		}
	}
	return New(Transpose, list, steps, nil)
}
