// Package cache leads a scene to its plan, and remembers the last few.
package cache

import (
	"fmt"

	"spanfact/engine/internal/files/packed"
	"spanfact/engine/internal/resolve"
	"spanfact/engine/internal/routing/plan"
	"spanfact/engine/internal/work"
	"spanfact/engine/scene"
)

// A Cache remembers the last graph and a few plans on it, so that looking at a
// scene in another way costs nothing. The zero value is ready.
type Cache struct {
	graph string
	base  *plan.Base
	plans map[string]*plan.Plan
}

// Plan returns the plan of a scene, and the scene with its vertices as numbers.
func (c *Cache) Plan(sc scene.Scene, meter *work.Meter) (*plan.Plan, scene.Scene, error) {
	base, err := c.baseOf(sc, meter)
	if err != nil {
		return nil, sc, err
	}
	sc, err = resolve.Scene(base, sc)
	if err != nil {
		return nil, sc, err
	}
	p := c.plans[sc.ScheduleKey()]
	if p == nil {
		p, err = base.Make(resolve.Request(sc), meter)
		if err != nil {
			return nil, sc, err
		}
		const maxPlans = 3
		if len(c.plans) >= maxPlans {
			clear(c.plans)
		}
		c.plans[sc.ScheduleKey()] = p
	}
	return p, sc, nil
}

// baseOf returns the graph of a scene.
func (c *Cache) baseOf(sc scene.Scene, meter *work.Meter) (*plan.Base, error) {
	if c.base == nil || c.graph != sc.GraphKey() {
		base, err := load(sc, meter)
		if err != nil {
			return nil, err
		}
		*c = Cache{sc.GraphKey(), base, map[string]*plan.Plan{}}
	}
	return c.base, nil
}

func load(sc scene.Scene, meter *work.Meter) (*plan.Base, error) {
	if err := meter.Tick("Building the graph", 0, 1); err != nil {
		return nil, err
	}
	if sc.Graph != "file" {
		return plan.Load(resolve.Source(sc), meter)
	}
	g, names, err := packed.Unpack(sc.Data)
	if err != nil {
		return nil, fmt.Errorf("data: %w", err)
	}
	return plan.FromFile(g, names, meter)
}
