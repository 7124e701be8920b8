package compliance

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"sync"

	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
)

// network is the routes of a run's paths, and the members on them.
type network struct {
	routes  map[model.ElementID]*route
	members map[model.ElementID]*node
}

// route is a path's members over time.
type route struct {
	stages model.Dated[stage]
	// directional is set if any record below has a direction.
	directional bool
	// changes are the instants, in order, at which the route or anything below it changes.
	changes []model.Instant

	// lines remembers a nested path's line in each view, for all the paths that share it.
	mu    sync.Mutex
	lines map[nestedView]timeline.Line
}

// SetNetwork gives the engine the routes of the run's paths. load must call add with every member on them. add is safe for
// concurrent use with different judges.
func (e *Engine) SetNetwork(routes model.DatedRoutes, load func(add func(*Judge, *model.ElementData)) error) error {
	e.network = newNetwork(routes)
	nested := e.network.nested(routes)
	// The routes are laid out while the members' records are on their way.
	laid := make(chan error, 1)
	go func() {
		e.network.lay(routes)
		laid <- routes.Check()
	}()
	err := load(func(j *Judge, in *model.ElementData) {
		switch n := e.network.members[in.Element.ID]; {
		case n == nil:
		case nested[n]: // the lines that are remembered for nested paths point at their events
			j.load(n, in)
		default:
			j.loadPacked(n, in)
		}
	})
	if err := cmp.Or(<-laid, err); err != nil {
		return err
	}
	for id, member := range e.network.members {
		if member.element == nil {
			return fmt.Errorf("%q is on a route, but not in the inventory", id)
		}
	}
	for _, r := range e.network.routes {
		r.link()
	}
	return nil
}

// newNetwork has a place for each path and member, with nothing in it yet.
func newNetwork(routes model.DatedRoutes) network {
	n := network{make(map[model.ElementID]*route, len(routes)), make(map[model.ElementID]*node, len(routes))}
	var ids textSlab
	var paths slab[route]
	var nodes slab[node]
	for path := range routes {
		n.routes[model.ElementID(ids.keep([]byte(path)))] = paths.one()
	}
	for _, id := range routes.Members() {
		if n.members[id] == nil {
			member := nodes.one()
			member.id = model.ElementID(ids.keep([]byte(id)))
			n.members[member.id] = member
		}
	}
	return n
}

// lay gives each route its stages.
func (n *network) lay(routes model.DatedRoutes) {
	shapes := shapes{known: map[string][]section{}}
	var steps slab[model.Since[stage]]
	var members slab[*node]
	for path, dated := range routes {
		stages := steps.take(len(dated))
		var before int32
		for i, step := range dated {
			sections := model.Sections(step.Value)
			s := stage{sections: shapes.of(sections), members: members.take(len(step.Value))[:0], before: before}
			for _, legs := range sections {
				for _, hops := range legs {
					for _, hop := range hops {
						s.members = append(s.members, n.members[hop.Element])
					}
				}
			}
			stages[i] = model.Since[stage]{From: step.From, Value: s}
			before += int32(len(s.members))
		}
		n.routes[path].stages = stages
	}
}

// nested finds the paths that are members themselves, and their members.
func (n *network) nested(routes model.DatedRoutes) map[*node]bool {
	inner := model.DatedRoutes{}
	for path, dated := range routes {
		if n.members[path] != nil {
			inner[path] = dated
		}
	}
	nested := map[*node]bool{}
	for path, member := range inner.Members() {
		nested[n.members[path]], nested[n.members[member]] = true, true
	}
	return nested
}

// link gathers what a route needs to know of all that is ever below it. Paths may be inside each other at different
// times, so it follows the members itself and does not build on their routes' findings.
func (r *route) link() {
	seen, queue := map[*route]bool{r: true}, []*route{r}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, s := range queue[0].stages {
			r.noteChange(s.From)
			for _, member := range s.Value.members {
				r.directional = r.directional || member.directional
				for _, values := range member.values {
					r.noteChange(values.From)
				}
				if member.route != nil && !seen[member.route] {
					seen[member.route] = true
					queue = append(queue, member.route)
				}
			}
		}
	}
	slices.Sort(r.changes)
	r.changes = slices.Compact(r.changes)
}

func (r *route) noteChange(at model.Instant) {
	if at != model.Dawn {
		r.changes = append(r.changes, at)
	}
}

// lastChange is the latest instant, up to at, at which an element or anything below it changed.
func (n *node) lastChange(at model.Instant) model.Instant {
	since := n.values[n.values.Index(at)].From
	if n.route == nil {
		return since
	}
	if i, _ := slices.BinarySearch(n.route.changes, at+1); i > 0 {
		since = max(since, n.route.changes[i-1])
	}
	return since
}

// stageAt is an element's route at an instant, which is empty for one that is no path.
func (n *node) stageAt(at model.Instant) stage {
	if n.route == nil {
		return stage{}
	}
	return n.route.stages.At(at)
}

// stages goes through the routes that an element has in a span.
func (n *node) stages(within model.Span) iter.Seq2[model.Span, stage] {
	if n.route == nil {
		return model.Dated[stage]{}.During(within)
	}
	return n.route.stages.During(within)
}

// Route is for the book of objectives.
func (n *network) Route(path model.ElementID, at model.Instant) ([]model.Section, []objectives.Member) {
	r := n.routes[path]
	if r == nil {
		return nil, nil
	}
	s := r.stages.At(at)
	members := make([]objectives.Member, len(s.members))
	for i, member := range s.members {
		members[i] = objectives.Member{Values: member.values.At(at), Since: member.lastChange(at)}
	}
	return model.Sections(s.hops()), members
}

// Members lists the elements that are on a route at any time, in order. The engine has their records once its network is set.
func (e *Engine) Members() []model.ElementID { return slices.Sorted(maps.Keys(e.network.members)) }

// ValuesOf gives one of the Members' values over time.
func (e *Engine) ValuesOf(member model.ElementID) model.Dated[*model.Element] {
	return e.network.members[member].values
}
