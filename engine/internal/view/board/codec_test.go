package board_test

import (
	"testing"

	"spanfact/engine/internal/testboard"
	"spanfact/engine/internal/view/board"
)

func TestADamagedBoardIsRefused(t *testing.T) {
	b, _ := testboard.Of(t, "")
	encoded := b.Encode()
	for cut := range encoded {
		if _, err := board.Decode(encoded[:cut]); err == nil {
			t.Fatalf("%d of %d bytes decode", cut, len(encoded))
		}
	}
}
