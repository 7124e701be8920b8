package run

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"slareport/internal/compliance"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports"
)

// Diff finds the results that differ between two stored runs, and the edits of the data behind them.
func Diff(ctx context.Context, db *repo.DB, from, to *repo.Run) (*reports.Diff, error) {
	before, err := outcomes(ctx, db, from.ID, "")
	if err != nil {
		return nil, err
	}
	after, err := outcomes(ctx, db, to.ID, "")
	if err != nil {
		return nil, err
	}
	d := &reports.Diff{From: from.ID, To: to.ID, Settings: differentSettings(from, to), Changes: compliance.Compare(before[""], after[""])}
	if len(d.Changes) > 0 && from.Revision != to.Revision {
		d.Edits, err = edits(ctx, db, d.Changes, from, to)
	}
	return d, err
}

func differentSettings(from, to *repo.Run) []string {
	var said []string
	for _, s := range [][3]string{
		{"period", from.Period, to.Period},
		{"as-of time", from.AsOf.UTC().Format(time.RFC3339), to.AsOf.UTC().Format(time.RFC3339)},
		{"customer", from.Customer, to.Customer},
		{"split", from.SplitBy, to.SplitBy},
		{"release", from.Version, to.Version},
	} {
		if s[1] != s[2] {
			said = append(said, fmt.Sprintf("%s: %q became %q", s[0], s[1], s[2]))
		}
	}
	before, after := configLines(from.Config), configLines(to.Config)
	for _, side := range []struct {
		sign           string
		lines, against []string
	}{{"-", before, after}, {"+", after, before}} {
		for _, line := range side.lines {
			if !slices.Contains(side.against, line) {
				said = append(said, "config: "+side.sign+" "+line)
			}
		}
	}
	return said
}

// configLines gives each setting of a stored config, after the name of its table.
func configLines(config string) (lines []string) {
	var table string
	for line := range strings.Lines(config) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "[") {
			table = line + " "
		} else if line != "" {
			lines = append(lines, table+line)
		}
	}
	return lines
}

// edits gives each changed element the edits of its own data and its members', leaving out records far from its changed windows.
func edits(ctx context.Context, db *repo.DB, changes []compliance.Change, from, to *repo.Run) (map[model.ElementID][]model.Edit, error) {
	// The period's first sliding window begins a period before its last, and the longest check looks a month further back.
	margin := model.Seconds(to.PeriodTo.Unix()-to.PeriodFrom.Unix()) + 32*model.Day
	reach := map[model.ElementID]model.Span{}
	for _, c := range changes {
		span := model.Span{From: c.Window.From.Add(-margin), To: c.Window.To.Add(model.Day)}
		if known, seen := reach[c.Element]; seen {
			span = span.Hull(known)
		}
		reach[c.Element] = span
	}
	changed := slices.Sorted(maps.Keys(reach))
	routes := model.Routes{}
	for _, revision := range []model.Revision{from.Revision, to.Revision} {
		err := db.Read(ctx, revision, func(s *repo.Snapshot) error {
			then, err := s.DatedRoutes(ctx, repo.Selection{IDs: changed})
			for path, hops := range then.Ever() {
				routes[path] = append(routes[path], hops...)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	involved := slices.Clone(changed)
	for _, hops := range routes {
		for _, hop := range hops {
			involved = append(involved, hop.Element)
		}
	}
	slices.Sort(involved)
	all, err := db.Edits(ctx, slices.Compact(involved), from.Revision, to.Revision)
	own, found := map[model.ElementID][]model.Edit{}, map[model.ElementID][]model.Edit{}
	for _, e := range all {
		own[e.Element] = append(own[e.Element], e)
	}
	for _, id := range changed {
		for _, source := range withMembers(routes, id) {
			for _, e := range own[source] {
				if e.Span.From < reach[id].To && e.Span.To >= reach[id].From {
					found[id] = append(found[id], e)
				}
			}
		}
	}
	return found, err
}

// withMembers lists an element and all below it. The routes of two revisions together may have a cycle.
func withMembers(routes model.Routes, id model.ElementID) []model.ElementID {
	all := []model.ElementID{id}
	for i := 0; i < len(all); i++ {
		for _, hop := range routes[all[i]] {
			if !slices.Contains(all, hop.Element) {
				all = append(all, hop.Element)
			}
		}
	}
	return all
}
