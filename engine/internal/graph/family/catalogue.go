package family

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"spanfact/engine/internal/work"
)

// Kinds lists the families, in the order of the page's picker, the command line's help and the manual's table.
// To add one, declare its Kind in a file of its own, list it here, and run go generate ./...
var Kinds = []Kind{
	cpKind,
	mmsKind,
	hypercubeKind,
	torusKind,
	circulantKind,
	starKind,
	pancakeKind,
	bubbleKind,
	cccKind,
	completeKind,
	paleyKind,
	kneserKind,
	gpKind,
	kautzKind,
	petersenKind,
	desarguesKind,
	heawoodKind,
	pappusKind,
	dodecahedronKind,
	coxeterKind,
	tutteCoxeterKind,
}

// A Kind is a family of graphs.
//
//spanfact:message Family
type Kind struct {
	Name    string `json:"name"`    // in a link
	Title   string `json:"title"`   // in the picker
	Example string `json:"example"` // the graph that the picker opens

	Syntax string `json:"-"` // how a link writes it, as in cp:d,D
	Doc    string `json:"-"` // what the manual says of it, if that is more than Title
	Method string `json:"-"` // what the manual says of where its factors and words come from

	params  []parameter
	repeats bool // the last parameter may come any number of times
	modular bool // the later parameters count modulo the first, and a colon sets them apart from it
	// check refuses wrong parameters, and graphs beyond the limits, before any work is done. It may be nil.
	check func(p []int) error
	build func(p []int) (*Network, error)
}

// A parameter is named by a symbol together with what it means, or else by a word alone.
type parameter struct{ name, means string }

// The usual values of Kind.Method.
const (
	byTheorem2 = "Theorem 2"                // for a network that is marked by the function cayley
	bySearch   = "Matchings, then a search" // for any other that comes without words
)

// findKind returns the family with a name, or nil.
func findKind(name string) *Kind {
	for i := range Kinds {
		if Kinds[i].Name == name {
			return &Kinds[i]
		}
	}
	return nil
}

// parameter returns the parameter in place i, where the last one may repeat.
func (k *Kind) parameter(i int) parameter { return k.params[min(i, len(k.params)-1)] }

// Build returns the graph with a name such as cp:3,2.
func Build(spec string, meter *work.Meter) (*Network, error) {
	k, params, err := parse(spec)
	var network *Network
	if err == nil {
		network, err = k.build(params)
	}
	if err == nil {
		err = network.growWords(meter)
	}
	if err != nil {
		return nil, fmt.Errorf("%.60s: %w", spec, err)
	}
	network.Family, network.Params = k.Name, params
	return network, nil
}

// Check returns the error with which Build would refuse a name before it builds anything.
func Check(spec string) error {
	_, _, err := parse(spec)
	return err
}

func parse(spec string) (*Kind, []int, error) {
	name, rest, _ := strings.Cut(spec, ":")
	k := findKind(name)
	if k == nil {
		examples := labels(len(Kinds), func(i int) string { return Kinds[i].Example })
		return nil, nil, fmt.Errorf("there is no such graph; try %s; or coset", strings.Join(examples, "; "))
	}
	var params []int
	for word := range strings.SplitSeq(strings.Replace(rest, ":", ",", 1), ",") {
		if rest == "" {
			break
		}
		x, err := strconv.ParseInt(word, 10, 32) // a huge number becomes the largest int32, which the limits refuse
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return nil, nil, fmt.Errorf("%.20q is not a whole number; write it like %s", word, k.Example)
		}
		if err != nil && k.modular && len(params) > 0 {
			return nil, nil, fmt.Errorf("the %s %.20s is too large; write it modulo %s",
				k.parameter(len(params)).name, word, k.params[0].name)
		}
		params = append(params, int(x))
	}
	err := k.valid(params)
	return k, params, err
}

func (k *Kind) valid(params []int) error {
	if len(params) < len(k.params) || len(params) > len(k.params) && !k.repeats {
		return fmt.Errorf("wrong number of parameters; write it like %s", k.Example)
	}
	if k.check == nil {
		return nil
	}
	return k.check(params)
}

// spec returns the name of the family's graph with some parameters, as a link writes it.
func (k *Kind) spec(params []int) string {
	if k.modular {
		return fmt.Sprintf("%s:%d:%s", k.Name, params[0], join(params[1:], 0, ","))
	}
	return k.Name + ":" + join(params, 0, ",")
}
