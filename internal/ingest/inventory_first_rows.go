package ingest

import (
	"context"

	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/repo"
)

// firstRows are the times before the dated first rows, or first routes, of elements that were there without any.
// Such a row holds in that time too, which is a surprise to someone who gave it a date.
type firstRows []repo.ElementTime

func (f *firstRows) add(id model.ElementID, from model.Instant) {
	if from != model.Dawn {
		*f = append(*f, repo.ElementTime{Element: id, Span: model.Span{From: model.Dawn, To: from}})
	}
}

// addValues takes an element that only a record or a route had named, if its first row gives it terms.
func (f *firstRows) addValues(before, after *inventory.Entry) {
	if before.FirstRow == model.Forever && len(ofTerms(after, inventory.Changes(before, after))) > 0 {
		f.add(after.ID, after.FirstRow)
	}
}

// warnOfFirstRows warns of those whose time a stored run has judged. what is a row or a route.
func (im *importer) warnOfFirstRows(ctx context.Context, first firstRows, what string) error {
	if len(first) == 0 {
		return nil
	}
	runs, err := im.w.JudgedBy(ctx, first)
	if err != nil {
		return err
	}
	var judged examples
	for i, run := range runs {
		if run != 0 {
			judged.add(func() string { return string(first[i].Element) })
		}
	}
	if judged.count > 0 {
		im.warn("a first %s also holds before its date, which alters a time that a run has judged: %s. To leave that time as it was, also import an empty %[1]s with an earlier date",
			what, &judged)
	}
	return nil
}
