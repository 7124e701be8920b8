package ingest

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/repo"
)

func (im *importer) importRoutes(ctx context.Context) error {
	f, err := im.readRoutes(ctx)
	if err != nil {
		return err
	}
	all, err := im.w.Snapshot().GivenRoutes(ctx, repo.Selection{})
	if err != nil {
		return err
	}
	clock, changed := im.clock(), map[model.ElementID]inventory.Route{}
	var corrections []correction
	var first firstRows
	for _, path := range slices.Sorted(maps.Keys(f.routes)) {
		before := all[path]
		after, corrected := before.Update(f.routes[path], clock)
		im.countHops(before, after, f.routes[path])
		if after.Equal(before) {
			continue
		}
		all[path], changed[path] = after, after
		im.noteRoute(path, before, after)
		if len(before) == 0 && len(after[0].Value) > 0 {
			first.add(path, after[0].From)
		}
		for _, c := range corrected {
			corrections = append(corrections, correction{
				ElementTime: repo.ElementTime{Element: path, Span: c.Span}, what: "route", old: inventory.RouteText(c.Old), new: inventory.RouteText(c.New),
			})
		}
	}
	network := inventory.Network(all)
	if err := network.Check(); err != nil {
		return fmt.Errorf("%w. Nothing was imported", err)
	}
	if err := im.createElements(ctx); err != nil {
		return err
	}
	if err := im.w.PutRoutes(ctx, changed, clock.Now); err != nil {
		return err
	}
	if err := im.warnOfFirstRows(ctx, first, "route"); err != nil {
		return err
	}
	if len(corrections) == 0 {
		return nil
	}
	containers := containersOf(network.Ever())
	for i := range corrections {
		corrections[i].within = pathsAround(corrections[i].Element, containers)
	}
	return im.reviewCorrections(ctx, corrections)
}

func (im *importer) noteRoute(path model.ElementID, before, after inventory.Route) {
	if !im.DryRun || before == nil {
		return
	}
	for _, c := range inventory.Reroutes(before, after) {
		im.noteChange(string(path), im.during("route", c.Span), inventory.RouteText(c.Old), inventory.RouteText(c.New))
	}
}

// countHops compares each of the import's routes with the one that it takes the place of.
func (im *importer) countHops(before, after, given inventory.Route) {
	for _, g := range given {
		old := before.At(g.From)
		if g.From == model.Dawn && len(given) == 1 {
			old = before.At(im.Now)
		}
		if after.Equal(before) {
			old = g.Value
		}
		stored, kept := map[model.Hop]bool{}, 0
		for _, hop := range old {
			stored[hop] = true
		}
		for _, hop := range g.Value {
			if stored[hop] {
				kept++
			}
		}
		im.Rows.Unchanged += kept
		im.Rows.replace(len(g.Value)-kept, len(old)-kept)
	}
}

func containersOf(routes model.Routes) map[model.ElementID][]model.ElementID {
	containers := map[model.ElementID][]model.ElementID{}
	for path, hops := range routes {
		for _, hop := range hops {
			containers[hop.Element] = append(containers[hop.Element], path)
		}
	}
	return containers
}

// pathsAround lists the paths that an element lies in, at any depth.
func pathsAround(id model.ElementID, containers map[model.ElementID][]model.ElementID) []model.ElementID {
	found, seen := []model.ElementID{id}, map[model.ElementID]bool{id: true}
	for i := 0; i < len(found); i++ {
		for _, path := range containers[found[i]] {
			if !seen[path] {
				found = append(found, path)
				seen[path] = true
			}
		}
	}
	return found[1:]
}
