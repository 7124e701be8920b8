package data

import (
	"slareport/internal/billing"
	"slareport/internal/reports/describe"
)

func (j *jsonRenderer) Bill(s *billing.Statement) { j.statement = s }

// billing adds the run's lines. A fleet's are many, so it writes out what it has as it goes.
func (j *jsonRenderer) billing(o object) (object, error) {
	o = o.list("billing")
	for i := range j.statement.Billing {
		o = j.item(o.line().open(""), &j.statement.Billing[i], j.forParty).close()
		if len(o) < flushAt {
			continue
		}
		if _, err := j.w.Write(o[:len(o)-1]); err != nil {
			return nil, err
		}
		o = append(o[:0], ',')
	}
	return o.endList().line(), nil
}

func (e encoder) item(o object, i *billing.Item, forParty bool) object {
	o = o.text("side", i.Side.String()).text("party", i.Party).text("element", string(i.Element)).text("objective", i.Objective).
		text("window_from", e.clock.at(i.Window.From)).text("window_to", e.clock.at(i.Window.To)).text("currency", i.Currency).
		text("due", i.Written(i.Due)).text("issued", i.Written(i.Issued)).text("amount", i.Written(i.Amount())).text("kind", string(i.Kind))
	if i.Kind != billing.Adjustment {
		return o
	}
	o = o.list("causes")
	for _, c := range i.Reasons(forParty) {
		o = o.open("").text("code", string(c.Code)).text("ticket", c.Ticket).text("text", describe.Cause(e.voice, c)).close()
	}
	return o.endList()
}

// adjustments lists those that differ between two runs, each as the two have it.
func (e encoder) adjustments(o object, changes []billing.Change) object {
	o = o.list("adjustments")
	for _, c := range changes {
		o = o.open("")
		for i, item := range []*billing.Item{c.Before, c.After} {
			name := [...]string{"before", "after"}[i]
			if item == nil {
				o = o.raw(name, "null")
			} else {
				o = e.item(o.open(name), item, false).close()
			}
		}
		o = o.close()
	}
	return o.endList()
}

// entries lists some of the ledger.
func (e encoder) entries(o object, entries []billing.Entry) object {
	o = o.list("ledger")
	for i := range entries {
		issue := entries[i].Issue
		o = e.item(o.open(""), &entries[i].Item, false).count("run", int(issue.Run)).text("period", issue.Period.Label).close()
	}
	return o.endList()
}
