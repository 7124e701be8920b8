package run

import (
	"context"
	"maps"
	"slices"

	"slareport/internal/civil"
	"slareport/internal/compliance"
	"slareport/internal/config"
	"slareport/internal/model"
	"slareport/internal/repo"
)

func settingsOf(c *config.Config, period civil.Period, asOf model.Instant) compliance.Settings {
	return compliance.Settings{
		Frame: compliance.Frame{Period: period, AsOf: asOf, Zone: c.Zone, Overlap: c.Overlap, RecordsFrom: c.RecordsFrom, AtRiskFrom: c.Report.AtRisk},
		Terms: &c.Terms, Causes: &c.Causes, Calendars: c.Calendars, OpenAfter: c.Report.OpenAfter, SilentAfter: c.Report.SilentAfter,
	}
}

// reading is an engine joined to a snapshot, with all loaded that the selected elements share.
type reading struct {
	*compliance.Engine
	snapshot   *repo.Snapshot
	need       repo.Need
	amendments []model.StampedAmendment
	members    []model.ElementID
}

func read(ctx context.Context, snapshot *repo.Snapshot, engine *compliance.Engine, selection repo.Selection) (r *reading, err error) {
	r = &reading{Engine: engine, snapshot: snapshot, need: repo.Need{
		Selection: selection, Reach: engine.Reach(), WordsFrom: engine.WordsFrom(), Amendments: map[model.ElementID][]model.Amendment{},
	}}
	if r.amendments, err = snapshot.Amendments(ctx); err != nil {
		return nil, err
	}
	for _, a := range r.amendments {
		r.need.Amendments[a.Element] = append(r.need.Amendments[a.Element], a.Amendment)
	}
	feed, err := snapshot.Feed(ctx, engine.Frame.AsOf)
	if err != nil {
		return nil, err
	}
	engine.SetFeed(feed)
	routes, err := snapshot.Routes(ctx, selection)
	if err != nil || len(routes) == 0 {
		return r, err
	}
	r.members = membersOf(routes)
	return r, engine.SetNetwork(routes, func(add func(*model.ElementData) error) error {
		need := r.need
		need.Selection = repo.Selection{IDs: r.members}
		return snapshot.Stream(ctx, &need, func(b *repo.Batch) error { return b.Each(add) })
	})
}

func membersOf(routes model.Routes) []model.ElementID {
	members := map[model.ElementID]bool{}
	for _, hops := range routes {
		for _, hop := range hops {
			members[hop.Element] = true
		}
	}
	return slices.Sorted(maps.Keys(members))
}

// judge gives the reports of a batch's elements, without those that were not in service.
func judge(j *compliance.Judge, b *repo.Batch, party compliance.Party) ([]*compliance.ElementReport, error) {
	all := make([]*compliance.ElementReport, 0, b.Len)
	err := b.Each(func(data *model.ElementData) error {
		report, err := j.Element(data, party)
		if report != nil {
			all = append(all, report)
		}
		return err
	})
	return all, err
}
