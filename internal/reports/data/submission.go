package data

import (
	"math/big"
	"time"

	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/regulator"
	"slareport/internal/reports"
)

// appendRat writes the nearest float, or else unknown.
func appendRat(b []byte, r *big.Rat, unknown string) []byte {
	if r == nil {
		return append(b, unknown...)
	}
	nearest, _ := r.Float64()
	return appendFloat(b, nearest)
}

func (o object) rat(name string, r *big.Rat) object {
	return append(appendRat(o.key(name), r, "null"), ',')
}

// moment writes an instant that is not met again, so it is not remembered. In UTC it ends in Z.
func (c clock) moment(t model.Instant) string { return t.In(c.zone).Format(time.RFC3339) }

// filter says what a run was asked to leave out, if anything.
func (o object) filter(h reports.Header) object {
	if len(h.Kept) > 0 {
		o = o.texts("objectives", h.Kept).line()
	}
	if h.Anonymous {
		o = o.flag("anonymous", true).line()
	}
	return o
}

// submission adds nothing for a run that has none.
func (e encoder) submission(o object, s *regulator.Submission) object {
	if s == nil {
		return o
	}
	o = o.list("indicators")
	for i := range s.Readings {
		o = e.reading(o.line().open(""), &s.Readings[i]).close()
	}
	o = o.endList().line().list("incidents")
	for i := range s.Incidents {
		o = e.incident(o.line().open(""), &s.Incidents[i]).close()
	}
	return o.endList().line()
}

func (e encoder) reading(o object, r *regulator.Reading) object {
	o = o.text("name", r.Name).text("title", r.Title).text("measure", string(r.Measure)).open("group")
	for i, field := range r.GroupBy {
		o = o.text(string(field), r.Group[i])
	}
	o = o.close().text("from", e.clock.at(r.Window.From)).text("to", e.clock.at(r.Window.To)).rat("value", r.Value)
	if r.Limit == nil {
		o = o.raw("limit", "null").raw("bound", "null")
	} else {
		o = o.raw("limit", r.Limit.Value.String()).text("bound", boundOf(r.Limit))
	}
	return o.text("status", r.Status.String()).count("elements", r.Elements).count("users", int(r.Users))
}

// boundOf is the config's key for a limit.
func boundOf(l *regulator.Limit) string {
	if l.AtLeast {
		return "at_least"
	}
	return "at_most"
}

func (e encoder) incident(o object, i *regulator.Incident) object {
	o = o.text("register", i.Register.Name).text("ticket", i.Ticket)
	if i.Ticket == "" {
		o = o.text("element", string(i.Owner))
	}
	return o.text("cause", i.Cause).text("class", i.Class.String()).
		text("from", e.clock.moment(i.Span.From)).text("to", e.clock.moment(i.Span.To)).ratio("lasted_s", seconds(i.Lasted)).
		rat("users", i.Users).rat("users_percent", i.UsersPercent()).rat("user_minutes", i.UserMinutes).
		texts("regions", i.Regions).texts("services", i.Services).count("elements", i.Elements).flag("open", i.Open).count("threshold", i.Threshold)
}

// submissionChanges adds nothing where neither run has an indicator or a register that differs.
func (e encoder) submissionChanges(o object, c *regulator.Changes) object {
	if c.Len() == 0 {
		return o
	}
	return changed(changed(o, "indicators", c.Readings, e.reading), "incidents", c.Incidents, e.incident)
}

func changed[T any](o object, name string, all []regulator.Change[T], write func(object, *T) object) object {
	side := func(o object, name string, v *T) object {
		if v == nil {
			return o.raw(name, "null")
		}
		return write(o.open(name), v).close()
	}
	o = o.list(name)
	for _, c := range all {
		o = side(side(o.open(""), "before", c.Before), "after", c.After).close()
	}
	return o.endList()
}

// Trace is explain's JSON for an indicator or an incident. Each is as in results.json, with its elements and their records added.
func Trace(t *reports.Trace, voice *i18n.Voice) ([]byte, error) {
	e := newEncoder(voice)
	o := e.frame(object{'{'}, t.Frame).count("revision", int(t.Revision)).list("indicators")
	for i := range t.Readings {
		r := &t.Readings[i]
		o = e.reading(o.open(""), r).rat("numerator", r.Numerator).rat("denominator", r.Denominator).list("parts")
		for k := range r.Parts {
			p := &r.Parts[k]
			o = e.part(o.open(""), p).count("weight", int(p.Weight)).flag("complete", p.Complete).figures(&p.Figures).list("restored_s")
			for _, length := range p.Restored {
				o = o.ratio("", seconds(length))
			}
			o = o.endList().close()
		}
		o = o.endList().close()
	}
	o = o.endList().list("incidents")
	for i := range t.Incidents {
		incident := &t.Incidents[i]
		o = e.incident(o.open(""), incident).count("all_users", int(incident.AllUsers)).flag("began_earlier", incident.Earlier).list("parts")
		for k := range incident.Parts {
			o = e.part(o.open(""), &incident.Parts[k]).float("largest_loss", incident.Parts[k].Largest.Ratio()).close()
		}
		o = o.endList().close()
	}
	return indented(o.endList())
}

func (e encoder) part(o object, p *regulator.Part) object {
	o = o.text("element", string(p.Element)).count("users", int(p.Users)).list("records")
	for i := range p.Charges {
		c := &p.Charges[i]
		o = e.record(o.open("").text("element", string(c.Owner)), &c.Record).text("class", c.Class.String()).
			ratio("charged_s", seconds(c.Unavailable)).ratio("partial_s", c.PartialS()).close()
	}
	return o.endList()
}
