package resolve

import (
	"reflect"
	"testing"

	"spanfact/engine/scene"
)

func TestEveryChoiceOfAPlanReachesTheRequest(t *testing.T) {
	usual := Request(scene.Default())
	for _, key := range scene.Declarations() {
		for _, value := range key.Choices {
			sc, _, err := scene.Parse(key.Name + "=" + value)
			if err != nil {
				t.Fatal(err)
			}
			changes := !reflect.DeepEqual(Request(sc), usual)
			declared := key.Changes == scene.ThePlan && value != key.Default
			if changes != declared {
				t.Errorf("%s=%s: changes the request %v, but is declared to %v", key.Name, value, changes, declared)
			}
		}
	}
}
