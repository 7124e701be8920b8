package run

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"slareport/internal/billing"
	"slareport/internal/compliance"
	"slareport/internal/config"
	"slareport/internal/model"
)

// configAdjustment is an adjustment that would not arise under the config of the run that was issued.
type configAdjustment struct {
	billing.Item
	// Config is that run's.
	Config *config.Config
}

// explain gives each adjustment its causes: what has changed since an issued run last looked at its line.
func (a *adjuster) explain(ctx context.Context, items []billing.Item) error {
	since, last := map[*billing.Issue][]*billing.Item{}, map[billing.Line]*billing.Issue{}
	for i := range items {
		item := &items[i]
		if item.Kind != billing.Adjustment {
			continue
		}
		key := billing.Line{Side: item.Side, Party: item.Party, Window: item.Window}
		if last[key] == nil {
			last[key] = a.LastChecked(&item.Line)
		}
		if issue := last[key]; issue != nil {
			since[issue] = append(since[issue], item)
		}
	}
	for _, issue := range slices.SortedFunc(maps.Keys(since), func(a, b *billing.Issue) int { return cmp.Compare(a.Number, b.Number) }) {
		if err := a.explainSince(ctx, issue, since[issue]); err != nil {
			return err
		}
	}
	return nil
}

func (a *adjuster) explainSince(ctx context.Context, issue *billing.Issue, items []*billing.Item) error {
	var ids []model.ElementID
	for _, item := range items {
		ids = append(ids, item.Element)
	}
	ids = slices.Compact(ids)
	otherTerms, err := a.compareTerms(ctx, issue, items, ids)
	if err != nil {
		return err
	}
	edited, err := editsBetween(ctx, a.snapshot, ids, issue.Revision, a.snapshot.Revision, a.Zone)
	if err != nil {
		return err
	}
	known := billing.Evidence{AsOf: issue.AsOf, PeriodEnd: issue.Period.To.Start(a.Zone), Aftermath: compliance.Aftermath(&a.request.Config.Terms), Zone: a.Zone}
	if err := a.readToday(ctx, &known, edited, ids); err != nil {
		return err
	}
	for _, item := range items {
		evidence, causes := known, edited.causes(item.Element, model.Span{From: model.Dawn, To: item.Window.To})
		evidence.Edits, evidence.Altered, evidence.Merged, evidence.New = causes.Edits, causes.Altered, edited.merged[item.Element], edited.added[item.Element]
		item.Causes = evidence.Explain(&item.Line, otherTerms[item])
	}
	return nil
}

// readToday adds the values, routes and records of some elements and their members.
func (a *adjuster) readToday(ctx context.Context, into *billing.Evidence, edited *edited, ids []model.ElementID) (err error) {
	var involved []model.ElementID
	for _, id := range ids {
		involved = append(involved, withMembers(edited.routes, id)...)
	}
	involved = slices.Compact(slices.Sorted(slices.Values(involved)))
	if into.Elements, err = states(ctx, a.snapshot, involved); err != nil {
		return err
	}
	// A change of terms can adjust the whole fleet. Of an element with no edit, only a record that had not ended can be a cause.
	whole := slices.DeleteFunc(slices.Clone(involved), func(id model.ElementID) bool { return edited.own[id] == nil })
	unedited := slices.DeleteFunc(involved, func(id model.ElementID) bool { return edited.own[id] != nil })
	all, errAll := a.snapshot.Records(ctx, whole, model.Always)
	open, errOpen := a.snapshot.Records(ctx, unedited, model.Span{From: into.AsOf, To: into.AsOf})
	into.Records = map[model.ElementID][]model.Record{}
	for _, r := range append(all, open...) {
		into.Records[r.Element] = append(into.Records[r.Element], r.Record)
	}
	return cmp.Or(errAll, errOpen)
}

// compareTerms works some adjustments out under the config of an issued run, and finds those for which that makes a difference.
func (a *adjuster) compareTerms(ctx context.Context, issue *billing.Issue, items []*billing.Item, ids []model.ElementID) (map[*billing.Item]bool, error) {
	_, then, err := a.madeWith(ctx, issue)
	if err != nil || a.request.Config.SameCredits(then) {
		return nil, err
	}
	dues, err := a.dues(ctx, then, a.Reopened(), ids)
	if err != nil {
		return nil, err
	}
	dueThen := map[billing.Line]decimal.Decimal{}
	for i := range dues {
		line := a.Names.Match(billing.LineOf(&dues[i]))
		dueThen[line] = dueThen[line].Add(dues[i].Amount)
	}
	differs := map[*billing.Item]bool{}
	for _, item := range items {
		due := dueThen[a.Names.Match(item.Line)]
		differs[item] = !due.Equal(item.Due)
		if due.Equal(item.Issued) {
			a.ofConfig = append(a.ofConfig, configAdjustment{*item, then})
		}
	}
	return differs, nil
}
