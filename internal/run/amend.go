package run

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// Amend stores an amendment, after checking that it fits the records as earlier amendments left them. Its Element is as
// the user typed it. Without one, the ticket must be on one element only, unless everywhere is set.
func Amend(ctx context.Context, db *repo.DB, by repo.Author, a model.Amendment, everywhere bool) (made []model.StampedAmendment, err error) {
	err = db.Write(ctx, by, func(w *repo.Writer) error {
		data := w.Snapshot()
		ids, err := amendedElements(ctx, data, &a, everywhere)
		if err != nil {
			return err
		}
		earlier, err := data.Amendments(ctx)
		if err != nil {
			return err
		}
		for _, a.Element = range ids {
			records, err := data.Records(ctx, []model.ElementID{a.Element}, model.Always)
			if err != nil {
				return err
			}
			if err := checkFit(&a, earlier, records); err != nil {
				return err
			}
			if err := w.Amend(ctx, &a); err != nil {
				return err
			}
		}
		if made, err = data.Amendments(ctx); err == nil {
			made = made[len(earlier):]
		}
		return err
	})
	return made, err
}

func amendedElements(ctx context.Context, data *repo.Snapshot, a *model.Amendment, everywhere bool) ([]model.ElementID, error) {
	if a.Element != "" {
		id, err := data.FindElement(ctx, string(a.Element))
		return []model.ElementID{id}, err
	}
	ids, err := data.ElementsWithTicket(ctx, a.Ticket)
	switch {
	case err != nil:
		return nil, err
	case len(ids) == 0:
		return nil, fmt.Errorf("no record has the ticket %q", a.Ticket)
	case len(ids) > 1 && !everywhere:
		return nil, fmt.Errorf("the ticket %q is on %d elements, among them %q; pick one with --element, or use --all-elements", a.Ticket, len(ids), ids[:min(len(ids), 5)])
	}
	return ids, nil
}

func checkFit(a *model.Amendment, earlier []model.StampedAmendment, records []model.StampedRecord) error {
	var spans []model.Span
	var tickets []string
	for i := range records {
		tickets = append(tickets, records[i].Ticket)
		if a.Matches(&records[i].Record) {
			spans = append(spans, records[i].Span)
		}
	}
	switch {
	case len(spans) == 0 && a.Ticket == "":
		return fmt.Errorf("%s has no record without a ticket that starts then; `report explain` lists its records", a.Element)
	case len(spans) == 0:
		return fmt.Errorf("%s has no ticket %q%s", a.Element, a.Ticket, usertext.Suggest(a.Ticket, slices.Compact(tickets)))
	}
	for _, e := range earlier {
		if e.Element != a.Element || e.Ticket != a.Ticket || e.Started != a.Started {
			continue
		}
		if e.Void {
			return fmt.Errorf("amendment %d has voided that ticket; withdraw it first", e.ID)
		}
		if moved, fits := e.Move(spans); fits {
			spans = moved
		}
	}
	if _, fits := a.Move(spans); !fits {
		return errors.New("with that change the ticket would end before it starts")
	}
	return nil
}
