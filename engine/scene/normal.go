package scene

// filled returns the scene with the default in each field that is zero, unless zero is a value of its own there.
func (s Scene) filled() Scene {
	usual := Default()
	switch {
	case s.Delta != "":
		usual.Graph = "coset"
	case s.Data != "":
		usual.Graph = "file"
	}
	if s.Race {
		usual.Plan = "best"
	}
	usual.Mode = s.usualMode()
	for i := range keys {
		if keys[i].fill != nil {
			keys[i].fill(&s, &usual)
		}
	}
	return s
}

// Normal holds a scene that was made by hand to the rules of Parse. A zero field becomes its
// default, a wrong one is an error, and one that can have no effect is cleared with a notice.
func (s Scene) Normal() (normal Scene, notices []string, err error) {
	s = s.filled()
	given := map[string]string{}
	for _, k := range keys {
		text, isText := k.Value(&s).(string) // taken as it is, because print would escape a label
		if !isText {
			text = k.print(&s)
		}
		given[k.Name] = text
	}
	normal, err = Default().apply(given)
	if err != nil {
		return s, nil, err
	}
	notices = normal.dropUnused(given)
	return normal, notices, nil
}
