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

func TestAZeroFieldMeansItsDefault(t *testing.T) {
	zero := Scene{}.filled()
	for _, k := range keys {
		releasedOtherwise := k.Name == "play" || k.Name == "loop"
		if k.isSet(&zero) && !releasedOtherwise {
			t.Errorf("a Go program that leaves %s out gets %q; store a flag that is on by default as its opposite",
				k.Name, k.print(&zero))
		}
	}
}

func TestEveryChoiceSurvivesALinkAndChangesWhatItDeclares(t *testing.T) {
	usual := Default()
	for _, k := range keys {
		if k.Needs != "" {
			continue // it would be ignored
		}
		for _, value := range k.Choices {
			s, _, err := Parse(k.Name + "=" + value)
			back, _, _ := Parse(s.String())
			if err != nil || k.print(&back) != value {
				t.Errorf("%s=%s is written as %s: %v", k.Name, value, s, err)
			}
			if value == k.Default {
				continue
			}
			newSchedule, newBoard := s.ScheduleKey() != usual.ScheduleKey(), s.DrawingKey() != usual.DrawingKey()
			if newSchedule != (k.Changes <= TheEdits) || newBoard != (k.Changes <= TheBoard) {
				t.Errorf("%s=%s: a new schedule %v, a new board %v", k.Name, value, newSchedule, newBoard)
			}
		}
	}
}
