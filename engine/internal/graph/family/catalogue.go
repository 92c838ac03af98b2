package family

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/internal/work"
)

// A Kind is a family of graphs.
//
//spanfact:message Family
type Kind struct {
	Name    string `json:"name"`
	Title   string `json:"title"`
	Example string `json:"example"`

	params  []string // what each means, and then its symbol if it has one
	repeats bool     // the last parameter may come any number of times
	check   func(p []int) error
	build   func(p []int) (*Network, error)
}

// Kinds lists the families.
var Kinds = []Kind{
	{"cp", "CP graph G(d,D)", "cp:3,2", []string{"degree d", "diameter D"}, false, checkCP, cp},
	{"mms", "MMS graph H(q)", "mms:5", []string{"field size q"}, false, checkMMS, mms},
	{"hypercube", "Hypercube", "hypercube:4", []string{"dimension k"}, false, checkHypercube, hypercube},
	{"torus", "Torus", "torus:4,6", []string{"side"}, true, checkTorus, torus},
	{"circulant", "Circulant", "circulant:13:1,5", []string{"vertices n", "step"}, true, checkCirculant, circulant},
	{"star", "Star graph", "star:4", []string{"letters k"}, false, checkSymmetric, star},
	{"pancake", "Pancake graph", "pancake:4", []string{"letters k"}, false, checkSymmetric, pancake},
	{"bubble", "Bubble-sort graph", "bubble:4", []string{"letters k"}, false, checkSymmetric, bubble},
	{"ccc", "Cube-connected cycles", "ccc:3", []string{"dimension k"}, false, checkCCC, ccc},
	{"complete", "Complete graph", "complete:6", []string{"vertices n"}, false, checkComplete, complete},
	{"paley", "Paley graph", "paley:13", []string{"vertices q"}, false, checkPaley, paley},
	{"kneser", "Kneser graph", "kneser:7,3", []string{"from n", "choose k"}, false, checkKneser, kneser},
	{"gp", "Generalized Petersen", "gp:8,3", []string{"ring n", "skip k"}, false, checkGP, gp},
	{"kautz", "Kautz graph", "kautz:2,3", []string{"degree d", "diameter D"}, false, checkKautz, kautz},
	{"petersen", "Petersen graph", "petersen", nil, false, nil, petersen},
	{"desargues", "Desargues graph", "desargues", nil, false, nil, desargues},
	{"heawood", "Heawood graph", "heawood", nil, false, nil, heawood},
	{"pappus", "Pappus graph", "pappus", nil, false, nil, pappus},
	{"dodecahedron", "Dodecahedron", "dodecahedron", nil, false, nil, dodecahedron},
	{"coxeter", "Coxeter graph", "coxeter", nil, false, nil, coxeter},
	{"tutte-coxeter", "Tutte–Coxeter graph", "tutte-coxeter", nil, false, nil, tutteCoxeter},
}

func kind(name string) *Kind {
	if at := slices.IndexFunc(Kinds, func(k Kind) bool { return k.Name == name }); at >= 0 {
		return &Kinds[at]
	}
	return nil
}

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
	k := kind(name)
	if k == nil {
		examples := labels(len(Kinds), func(i int) string { return Kinds[i].Example })
		return nil, nil, fmt.Errorf("there is no such graph; try %s; or coset", strings.Join(examples, "; "))
	}
	var params []int
	for word := range strings.SplitSeq(strings.Replace(rest, ":", ",", 1), ",") {
		if rest == "" {
			break
		}
		x, err := strconv.ParseInt(word, 10, 32) // saturates, and the limits then refuse it
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return nil, nil, fmt.Errorf("%.20q is not a whole number; write it like %s", word, k.Example)
		}
		if err != nil && name == "circulant" && len(params) > 0 {
			return nil, nil, fmt.Errorf("the step %.20s is too large; write it modulo n", word)
		}
		params = append(params, int(x))
	}
	if err := k.valid(params); err != nil {
		return k, params, err
	}
	return k, params, nil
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

func (k *Kind) spec(params []int) string {
	if k.Name == "circulant" {
		return fmt.Sprintf("circulant:%d:%s", params[0], join(params[1:], 0, ","))
	}
	return k.Name + ":" + join(params, 0, ",")
}
