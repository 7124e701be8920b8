package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// MaxDepth is how many paths may lie one inside another.
const MaxDepth = 16

// Hop places a member on a path. With no section it is in series.
type Hop struct {
	Element ElementID
	Section string
	Leg     string
}

// Routes gives each path's members.
type Routes map[ElementID][]Hop

// DatedRoutes gives each path's members over time. A route may be empty.
type DatedRoutes map[ElementID]Dated[[]Hop]

// Section is a stretch of a path. Its legs protect each other, and each leg's hops are in series.
type Section [][]Hop

// Protected reports whether the section has more than one leg.
func (s Section) Protected() bool { return len(s) > 1 }

// Sections groups a route into the stretches that lie in series, in an order that does not depend on
// that of the hops. The hops with no section form one stretch with one leg.
func Sections(route []Hop) []Section {
	hops := slices.Clone(route)
	for i := range hops {
		if hops[i].Section == "" {
			hops[i].Leg = ""
		}
	}
	slices.SortFunc(hops, func(a, b Hop) int {
		return cmp.Or(cmp.Compare(a.Section, b.Section), cmp.Compare(a.Leg, b.Leg), cmp.Compare(a.Element, b.Element))
	})
	hops = slices.Compact(hops)
	var sections []Section
	for i, hop := range hops {
		newSection := i == 0 || hop.Section != hops[i-1].Section
		if newSection {
			sections = append(sections, nil)
		}
		section := &sections[len(sections)-1]
		if newSection || hop.Leg != hops[i-1].Leg {
			*section = append(*section, nil)
		}
		leg := &(*section)[len(*section)-1]
		*leg = append(*leg, hop)
	}
	return sections
}

// Check refuses a path that contains itself, and paths nested deeper than MaxDepth. The error spells out the chain.
func (r Routes) Check() error {
	c := routeCheck{routes: r, depth: map[ElementID]int{}, deepest: map[ElementID]ElementID{}}
	for _, path := range slices.Sorted(maps.Keys(r)) {
		if err := c.visit(path); err != nil {
			return err
		}
		if c.depth[path] > MaxDepth {
			var chain []ElementID
			for at := path; c.depth[at] > 0; at = c.deepest[at] {
				chain = append(chain, at)
			}
			return fmt.Errorf("paths nest %d deep, and %d is the most: %s", len(chain), MaxDepth, arrows(chain))
		}
	}
	return nil
}

const visiting = -1

type routeCheck struct {
	routes  Routes
	depth   map[ElementID]int
	deepest map[ElementID]ElementID
	trail   []ElementID
}

func (c *routeCheck) visit(id ElementID) error {
	if c.depth[id] == visiting {
		loop := append(slices.Clone(c.trail[slices.Index(c.trail, id):]), id)
		return fmt.Errorf("a path cannot contain itself: %s", arrows(loop))
	}
	if c.depth[id] > 0 || len(c.routes[id]) == 0 {
		return nil
	}
	c.depth[id] = visiting
	c.trail = append(c.trail, id)
	below := -1
	for _, hop := range c.routes[id] {
		if err := c.visit(hop.Element); err != nil {
			return err
		}
		if d := c.depth[hop.Element]; d > below {
			below, c.deepest[id] = d, hop.Element
		}
	}
	c.trail = c.trail[:len(c.trail)-1]
	c.depth[id] = below + 1
	return nil
}

func arrows(chain []ElementID) string {
	names := make([]string, len(chain))
	for i, id := range chain {
		names[i] = string(id)
	}
	return strings.Join(names, " -> ")
}
