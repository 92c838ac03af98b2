package engine

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"spanfact/engine/internal/algebra/group"
	"spanfact/engine/internal/graph/family"
	"spanfact/engine/internal/limit"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/view/exercise"
	"spanfact/engine/internal/view/panel"
	"spanfact/engine/picture"
	"spanfact/engine/scene"
)

// A request is a question from the page.
//
//spanfact:message EngineQuestion
type request struct {
	Op      string        `json:"op" ts:"'families' | 'group' | 'build' | 'values' | 'panels' | 'colours' | 'export'"`
	Scene   string        `json:"scene,omitempty"`
	Format  string        `json:"format,omitempty"`
	Size    picture.Point `json:"size,omitzero" ts:"{ X: number; Y: number }"`
	Clicked *clicked      `json:"clicked,omitempty"`
	Panels  []string      `json:"panels,omitempty"`
}

// A failure is the reply to a request that cannot be met.
//
//spanfact:message Failure
type failure struct {
	Error string `json:"error"`
	// Repair is a change to the scene that would mend it, and RepairLabel says what it does.
	Repair      string `json:"repair,omitempty"`
	RepairLabel string `json:"repairLabel,omitempty"`
}

// built is the reply to "build".
//
//spanfact:message Built
type built struct {
	Scene    string            `json:"scene"`
	Summary  Summary           `json:"summary"`
	Family   string            `json:"family"`
	Picker   family.Picker     `json:"picker"`
	Delta    string            `json:"delta"`
	H        string            `json:"h"`
	Clicked  *clicked          `json:"clicked,omitempty"`
	Searched bool              `json:"searched"`
	Values   map[string]string `json:"values"`
	Exercise *panel.Panel      `json:"exercise,omitempty"`
}

// Answer replies in JSON to a message from the page. The payload is an encoded board or an exported file, if the
// message asks for one. The messages are private to one build of the site. Each carries its whole scene, so a worker
// can be ended at any time.
func (e *Engine) Answer(ctx context.Context, message, _ []byte) (reply, payload []byte) {
	value, payload, err := e.answer(ctx, message)
	if err == nil {
		reply, err = json.Marshal(value)
	}
	if err != nil {
		reply, _ = json.Marshal(describe(err))
	}
	return reply, payload
}

func (e *Engine) answer(ctx context.Context, message []byte) (value any, out []byte, err error) {
	var r request
	if err := json.Unmarshal(message, &r); err != nil {
		return nil, nil, err
	}
	switch r.Op {
	case "families":
		return family.Kinds, nil, nil
	case "group":
		reply, err := choose(*cmp.Or(r.Clicked, &clicked{}))
		return reply, nil, err
	}
	sc, _, err := scene.Parse(r.Scene)
	if err != nil {
		return nil, nil, err
	}
	j, err := e.build(ctx, sc)
	if err != nil {
		return nil, nil, err
	}
	switch r.Op {
	case "build":
		return j.built()
	case "values":
		return panel.Values(j.Plan), nil, nil
	case "panels":
		panels, err := j.panels(r.Panels)
		return panels, nil, err
	case "colours":
		colours, err := j.colours()
		return colours, nil, err
	case "export":
		out, err := j.export(r.Format, r.Size)
		return struct{}{}, out, err
	}
	return nil, nil, fmt.Errorf("unknown request %q", r.Op)
}

func describe(err error) failure {
	f := failure{Error: err.Error()}
	broken, ok := errors.AsType[*group.ConditionError](err)
	if ok && len(broken.Repair) > 0 {
		f.Repair = "delta=" + group.Link(broken.Repair)
		f.RepairLabel = fmt.Sprintf("Use Δ = %.120s", group.Format(broken.Repair))
	}
	return f
}

func (j *job) built() (*built, []byte, error) {
	board, err := j.draw()
	if err != nil {
		return nil, nil, err
	}
	var judged *panel.Panel
	if j.scene.Exercise != "" {
		p, _ := j.panel("exercise") // this cannot fail, since the exercise has just been drawn
		judged = &p
	}
	delta, h, err := resolve.Source(j.scene).Generators()
	return &built{
		Scene:    j.scene.String(),
		Summary:  j.summary(),
		Family:   j.Family,
		Picker:   j.Picker(),
		Delta:    group.Format(delta),
		H:        group.Format(h),
		Clicked:  clicks(j.scene),
		Searched: j.Searched,
		Values:   panel.Values(j.Plan),
		Exercise: judged,
	}, board, err
}

// colours returns the colour of each factor, in the light theme.
func (j *job) colours() ([]string, error) {
	board, err := j.draw()
	if err != nil {
		return nil, err
	}
	p, err := picture.Decode(board)
	if err != nil {
		return nil, err
	}
	p.SetView(picture.View{Scene: j.scene, Width: 1, Height: 1})
	colours := []string{}
	for _, f := range p.Factors() {
		colours = append(colours, picture.Hex(f.Colour))
	}
	return colours, nil
}

func (j *job) panels(names []string) (panels []panel.Panel, err error) {
	panels = make([]panel.Panel, len(names))
	for i := 0; err == nil && i < len(panels); i++ {
		panels[i], err = j.panel(names[i])
	}
	return panels, err
}

func (j *job) panel(name string) (panel.Panel, error) {
	if name != "exercise" {
		return panel.Make(name, j.Plan, j.scene)
	}
	sc := j.scene
	judged, err := exercise.Judge(j.Plan, &sc)
	return judged.Panel, err
}

func (j *job) export(format string, size picture.Point) ([]byte, error) {
	const maxSends = 5_000_000 // a browser holds the whole file in memory
	if format == "sends" && j.Crossings() > maxSends {
		return nil, fmt.Errorf(
			"this schedule has %s sends, and the page exports at most %s; the command line has no limit",
			limit.Commas(j.Crossings()), limit.Commas(maxSends),
		)
	}
	var file bytes.Buffer
	err := j.write(&file, format, size)
	return file.Bytes(), err
}
