package field

import "testing"

func TestAxioms(t *testing.T) {
	for _, q := range []int{2, 4, 5, 9, 13, 25, 27, 49, 81} {
		f, err := New(q)
		if err != nil {
			t.Fatal(err)
		}
		squares, names := map[int]bool{}, map[string]bool{}
		for a := range q {
			squares[f.Mul(a, a)] = true
			names[f.Name(a)] = true
			if f.Add(a, f.Neg(a)) != 0 || a != 0 && f.Mul(a, f.Inv(a)) != 1 {
				t.Fatalf("GF(%d): %d has no inverse", q, a)
			}
			for b := range q {
				for c := range q {
					if f.Mul(a, f.Add(b, c)) != f.Add(f.Mul(a, b), f.Mul(a, c)) {
						t.Fatalf("GF(%d): %d(%d+%d) does not distribute", q, a, b, c)
					}
				}
			}
		}
		for a := range q {
			if q%2 == 1 && f.Square(a) != squares[a] || len(names) != q {
				t.Errorf("GF(%d): Square(%d) = %v, with %d names", q, a, f.Square(a), len(names))
			}
		}
	}
}

func TestOnlyPrimePowers(t *testing.T) {
	for _, q := range []int{-5, 0, 1, 6, 21, 45} {
		if _, err := New(q); err == nil {
			t.Errorf("GF(%d) exists", q)
		}
	}
}
