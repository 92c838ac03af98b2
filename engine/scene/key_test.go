package scene

import (
	"strings"
	"testing"
)

func TestEveryDeclarationIsComplete(t *testing.T) {
	fresh := Default()
	for _, k := range keys {
		if k.Changes == 0 {
			t.Errorf("%s does not say what it changes", k.Name)
		}
		if k.Doc == "" && k.Choices == nil {
			t.Errorf("%s does not describe its values", k.Name)
		}
		if k.isSet(&fresh) {
			t.Errorf("the default of %s is %q, but a link writes it as %q", k.Name, k.Default, k.print(&fresh))
		}
		if k.ResetWith >= k.Changes {
			t.Errorf("%s resets itself", k.Name)
		}
		needed, _, _ := strings.Cut(k.Needs, "=")
		for _, name := range append([]string{needed}, k.ResetBy...) {
			if name != "" && find(name) == nil {
				t.Errorf("%s names %s, which is not a key", k.Name, name)
			}
		}
	}
}
