package group

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// maxNamedOrder is the order of the largest group that Named lists.
const maxNamedOrder = 720

// A Table lists a group that people know by name. The identity comes first.
type Table struct {
	Title    string
	Elements []Perm
	Names    []string
	index    map[string]int // each element's place plus one, so that a missing element gives 0
}

// Index returns the place of a permutation among the elements, or −1.
func (t *Table) Index(p Perm) int {
	if t.index == nil {
		t.index = map[string]int{}
		for i, element := range t.Elements {
			t.index[element.String()] = i + 1
		}
	}
	return t.index[p.String()] - 1
}

// A namedKind is a series of groups, such as cyclic:n, with the range of n that is allowed.
type namedKind struct {
	minN, maxN int
	build      func(n int, letter string) *Table
}

var namedKinds = map[string]namedKind{
	"cyclic":      {2, 120, cyclic},
	"dihedral":    {3, 60, dihedral},
	"quaternion":  {8, 8, quaternion},
	"alternating": {3, 6, alternating},
	"symmetric":   {2, 6, symmetric},
}

// Named returns a direct product of up to three groups, written like dihedral:4,cyclic:2.
func Named(spec string) (*Table, error) {
	const hint = "name up to three of cyclic:n, dihedral:n, quaternion, alternating:n and symmetric:n, " +
		"as in dihedral:4,cyclic:2"
	parts := strings.Split(spec, ",")
	var factors []*Table
	order := 1
	for i, part := range parts {
		name, number, given := strings.Cut(part, ":")
		kind, ok := namedKinds[name]
		if !ok || len(parts) > 3 {
			return nil, errors.New(hint)
		}
		n, err := strconv.Atoi(number)
		if !given && kind.minN == kind.maxN {
			n, err = kind.minN, nil
		}
		if err != nil || n < kind.minN || n > kind.maxN {
			return nil, fmt.Errorf("%s takes a number from %d to %d", name, kind.minN, kind.maxN)
		}
		factors = append(factors, kind.build(n, "abc"[i:i+1]))
		order *= len(factors[i].Elements)
	}
	if order > maxNamedOrder {
		return nil, fmt.Errorf("that group has %d elements, and the limit is %d", order, maxNamedOrder)
	}
	return product(factors), nil
}

var (
	superscripts = strings.NewReplacer(
		"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹",
	)
	subscripts = strings.NewReplacer(
		"0", "₀", "1", "₁", "2", "₂", "3", "₃", "4", "₄", "5", "₅", "6", "₆", "7", "₇", "8", "₈", "9", "₉",
	)
)

// newTable returns an empty table with a title such as C₄.
func newTable(letter string, n int) *Table {
	return &Table{Title: letter + subscripts.Replace(strconv.Itoa(n))}
}

// add appends an element. An empty name stands for the identity, which is called e.
func (t *Table) add(p Perm, name string) {
	t.Elements = append(t.Elements, p)
	t.Names = append(t.Names, cmp.Or(name, "e"))
}

// powerName writes the kth power of a letter. The power 0 is the empty string.
func powerName(letter string, k int) string {
	if k < 2 {
		return strings.Repeat(letter, k)
	}
	return letter + superscripts.Replace(strconv.Itoa(k))
}

// affine returns x → sign·x + k on the numbers modulo n.
func affine(n, sign, k int) Perm {
	p := make(Perm, n)
	for x := range p {
		p[x] = int32((sign*x + k + n) % n)
	}
	return p
}

func cyclic(n int, letter string) *Table {
	t := newTable("C", n)
	for k := range n {
		t.add(affine(n, 1, k), powerName(letter, k))
	}
	return t
}

// dihedral lists the symmetries of an n-gon, named by the rotation r and the reflection s.
func dihedral(n int, _ string) *Table {
	t := newTable("D", n)
	for i := range 2 * n {
		turns, flips := i%n, i/n
		t.add(affine(n, 1-2*flips, turns), powerName("r", turns)+powerName("s", flips))
	}
	return t
}

// quaternion acts on 1, i, j, k, −1, −i, −j, −k by multiplying on the left.
func quaternion(int, string) *Table {
	t := newTable("Q", 8)
	i, j := Perm{1, 4, 3, 6, 5, 0, 7, 2}, Perm{2, 7, 4, 1, 6, 3, 0, 5}
	for sign, factor := range []Perm{Identity(8), i.Mul(i)} {
		for unit, p := range []Perm{Identity(8), i, j, i.Mul(j)} {
			t.add(factor.Mul(p), strings.Repeat("−", sign)+"1ijk"[unit:unit+1])
		}
	}
	return t
}

func symmetric(n int, _ string) *Table   { return addPermutations(newTable("S", n), n, 1) }
func alternating(n int, _ string) *Table { return addPermutations(newTable("A", n), n, 2) }

// addPermutations adds the permutations of n points whose number of swaps is divisible by multiple. So 1 gives all of
// them, and 2 gives the even ones. Those with shorter names come first.
func addPermutations(t *Table, n, multiple int) *Table {
	swap := Identity(n)
	swap[0], swap[1] = 1, 0
	whole, _ := Generate(n, []Perm{swap, affine(n, 1, 1)}) // it cannot fail, because n is so small
	tidy := strings.NewReplacer(",", "", "()", "")
	name := func(p Perm) string { return tidy.Replace(p.String()) }
	all := whole.Elements()
	slices.SortFunc(all, func(p, q Perm) int {
		return cmp.Or(len(name(p))-len(name(q)), strings.Compare(name(p), name(q)))
	})
	for _, p := range all {
		swaps := 0
		for _, c := range p.Cycles() {
			swaps += len(c) - 1
		}
		if swaps%multiple == 0 {
			t.add(p, name(p))
		}
	}
	return t
}

// product returns the direct product, in which each group acts on points of its own. An element's name has one part
// for each group, with dots between the parts.
func product(factors []*Table) *Table {
	t := factors[0]
	for _, next := range factors[1:] {
		both := &Table{Title: t.Title + " × " + next.Title}
		for j, q := range next.Elements {
			for i, p := range t.Elements {
				joined := slices.Clone(p)
				for _, x := range q {
					joined = append(joined, x+int32(len(p)))
				}
				both.add(joined, t.Names[i]+"·"+next.Names[j])
			}
		}
		t = both
	}
	return t
}
