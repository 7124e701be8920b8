package run

import (
	"context"
	"maps"
	"slices"
	"time"

	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports"
)

// Causes finds what differs between two revisions in some elements' data and their members'. Each element comes with the
// span that matters to it, and what lies far from that is left out.
func Causes(ctx context.Context, db *repo.DB, reach map[model.ElementID]model.Span, from, to model.Revision, zone *time.Location) (map[model.ElementID]reports.Causes, error) {
	changed := slices.Sorted(maps.Keys(reach))
	// The routes of two revisions together may have a cycle.
	routes, involved := model.Routes{}, slices.Clone(changed)
	for _, revision := range []model.Revision{from, to} {
		var dated model.DatedRoutes
		err := db.Read(ctx, revision, func(s *repo.Snapshot) (err error) {
			dated, err = s.DatedRoutes(ctx, repo.Selection{IDs: changed})
			return err
		})
		if err != nil {
			return nil, err
		}
		for path, hops := range dated.Ever() {
			routes[path] = append(routes[path], hops...)
			for _, hop := range hops {
				involved = append(involved, hop.Element)
			}
		}
	}
	slices.Sort(involved)
	edits, err := db.Edits(ctx, slices.Compact(involved), from, to)
	if err != nil {
		return nil, err
	}
	own := map[model.ElementID]*reports.Causes{}
	for _, e := range edits {
		if own[e.Element] == nil {
			own[e.Element] = &reports.Causes{}
		}
		own[e.Element].Edits = append(own[e.Element].Edits, e)
	}
	if err := addAlterations(ctx, db, own, [2]model.Revision{from, to}, zone); err != nil {
		return nil, err
	}
	found := map[model.ElementID]reports.Causes{}
	for _, id := range changed {
		var causes reports.Causes
		for _, source := range withMembers(routes, id) {
			if own[source] != nil {
				causes.Add(own[source], reach[id])
			}
		}
		found[id] = causes
	}
	return found, nil
}

// addAlterations reads the inventory of the edited elements at both revisions, to say what the edits came to.
func addAlterations(ctx context.Context, db *repo.DB, edited map[model.ElementID]*reports.Causes, revisions [2]model.Revision, zone *time.Location) error {
	var ids []model.ElementID
	for id, causes := range edited {
		if slices.ContainsFunc(causes.Edits, reports.OfInventory) {
			ids = append(ids, id)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	var then [2]map[model.ElementID]inventory.State
	for i, revision := range revisions {
		err := db.Read(ctx, revision, func(s *repo.Snapshot) (err error) {
			then[i], err = states(ctx, s, ids)
			return err
		})
		if err != nil {
			return err
		}
	}
	for _, id := range ids {
		edited[id].Altered = inventory.Alterations(then[0][id], then[1][id], zone)
	}
	return nil
}

func states(ctx context.Context, s *repo.Snapshot, ids []model.ElementID) (map[model.ElementID]inventory.State, error) {
	entries, err := s.Inventory(ctx, ids)
	if err != nil {
		return nil, err
	}
	if err := s.LoadDated(ctx, entries); err != nil {
		return nil, err
	}
	routes, err := s.DatedRoutes(ctx, repo.Selection{IDs: ids})
	all := make(map[model.ElementID]inventory.State, len(entries))
	for _, e := range entries {
		all[e.ID] = inventory.State{Entry: e, Route: routes[e.ID]}
	}
	return all, err
}

// withMembers lists an element and all below it.
func withMembers(routes model.Routes, id model.ElementID) []model.ElementID {
	all, seen := []model.ElementID{id}, map[model.ElementID]bool{id: true}
	for i := 0; i < len(all); i++ {
		for _, hop := range routes[all[i]] {
			if !seen[hop.Element] {
				all, seen[hop.Element] = append(all, hop.Element), true
			}
		}
	}
	return all
}
