package plain

import (
	"cmp"
	"fmt"

	"slareport/internal/compliance"
	"slareport/internal/i18n"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

func changesOf(a *model.Amendment, voice *i18n.Voice) []string {
	var said []string
	for _, change := range compliance.Changes(a) {
		said = append(said, voice.Say(change.(msg.Phrase)))
	}
	return said
}

// Amendments are those in force.
type Amendments []model.StampedAmendment

// Text lists them for a terminal.
func (all Amendments) Text(voice *i18n.Voice) string {
	if len(all) == 0 {
		return "No amendment is in force."
	}
	rows := [][]string{{"AMENDMENT", "ELEMENT", "TICKET", "CHANGE", "WHY", "BY", "WHEN"}}
	for _, a := range all {
		rows = append(rows, []string{
			fmt.Sprint(a.ID), string(a.Element), cmp.Or(a.Ticket, "from "+Stamp(a.Started, voice.Zone)),
			voice.List(changesOf(&a.Amendment, voice)), a.Why, a.Stamp.MadeBy, Stamp(model.At(a.Stamp.MadeAt), voice.Zone),
		})
	}
	return Table(rows...)
}

// JSON lists them for scripts.
func (all Amendments) JSON(voice *i18n.Voice) ([]byte, error) {
	return indented(newEncoder(voice).amendments(object{'{'}, all))
}

func (e encoder) amendments(o object, all []model.StampedAmendment) object {
	o = o.list("amendments")
	for _, a := range all {
		o = o.open("").count("id", int(a.ID)).text("element", string(a.Element)).text("ticket", a.Ticket)
		if a.Ticket == "" {
			o = o.text("started", e.clock.at(a.Started))
		}
		o = e.stamp(o.texts("changes", changesOf(&a.Amendment, e.voice)).text("why", a.Why), a.Stamp).close()
	}
	return o.endList()
}
