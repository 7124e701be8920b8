package ingest

import (
	"cmp"
	"slices"

	"slareport/internal/ingest/reconcile"
	"slareport/internal/model"
)

// ticketTurns finds the tickets that one file of a command has on an element, and a later file only on others.
type ticketTurns []ticketTurn

// ticketTurn is the last file that has a ticket on one element.
type ticketTurn struct {
	mark uint64
	turn int
}

func turnOf(k *reconcile.Key) (t ticketTurn, ok bool) {
	first := &k.Rows[0]
	if first.Ticket == "" || first.Origin != model.FromTicket {
		return t, false
	}
	t.mark = ticketMark(first.Ticket)
	t.turn, ok = k.LastTurn()
	return t, ok
}

// overtaken gives the last turn of each ticket that is not in that file on all its elements.
func (all ticketTurns) overtaken() map[uint64]int {
	slices.SortFunc(all, func(a, b ticketTurn) int { return cmp.Or(cmp.Compare(a.mark, b.mark), a.turn-b.turn) })
	last := map[uint64]int{}
	for i := 1; i < len(all); i++ {
		if all[i].mark == all[i-1].mark && all[i].turn > all[i-1].turn {
			last[all[i].mark] = all[i].turn
		}
	}
	return last
}

// warnMovedBetweenFiles goes through the keys again for the names, which are not kept since few imports need any.
func (v *review) warnMovedBetweenFiles() error {
	last := v.ticketTurns.overtaken()
	if len(last) == 0 {
		return nil
	}
	var left examples
	err := v.set.Each(v.turns, func(k *reconcile.Key) error {
		v.settler.Settle(k)
		if t, ok := turnOf(k); ok && t.turn < last[t.mark] {
			left.add(func() string { return v.nameRecord(k.Element, &k.Rows[0].Record) })
		}
		return nil
	})
	v.warn("in one file, while a later file has the ticket only on other elements, so both are counted: %s. "+
		"If the ticket was moved, import the newest export of its period alone, with --covers PERIOD", &left)
	return err
}
