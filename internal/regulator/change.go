package regulator

import (
	"cmp"
	"fmt"
)

// Changes are the readings and incidents that differ between two runs.
type Changes struct {
	Readings  []Change[Reading]
	Incidents []Change[Incident]
}

// Len counts the changes. Nil has none.
func (c *Changes) Len() int {
	if c == nil {
		return 0
	}
	return len(c.Readings) + len(c.Incidents)
}

// Change is one thing in two runs. Before or After is nil where only one of them has it.
type Change[T any] struct{ Before, After *T }

// Latest is the thing as the later run has it or, if that has not, the earlier.
func (c Change[T]) Latest() *T { return cmp.Or(c.After, c.Before) }

// Compare pairs readings by name, window and group, and incidents by register and ticket.
func Compare(before, after *Submission) *Changes {
	return &Changes{
		Readings:  compare(before.Readings, after.Readings, (*Reading).key, (*Reading).figures),
		Incidents: compare(before.Incidents, after.Incidents, (*Incident).key, (*Incident).figures),
	}
}

// compare keeps the later run's order, and puts what it lacks at the end.
func compare[T any](before, after []T, key, figures func(*T) string) (changes []Change[T]) {
	earlier := make(map[string]*T, len(before))
	for i := range before {
		earlier[key(&before[i])] = &before[i]
	}
	for i := range after {
		c := Change[T]{earlier[key(&after[i])], &after[i]}
		delete(earlier, key(c.After))
		if c.Before == nil || figures(c.Before) != figures(c.After) {
			changes = append(changes, c)
		}
	}
	for i := range before {
		if earlier[key(&before[i])] != nil {
			changes = append(changes, Change[T]{Before: &before[i]})
		}
	}
	return changes
}

// Figures writes out all that runs are compared by, one reading or incident to a line.
func (s *Submission) Figures() (lines []string) {
	for i := range s.Readings {
		lines = append(lines, s.Readings[i].key()+s.Readings[i].figures())
	}
	for i := range s.Incidents {
		lines = append(lines, s.Incidents[i].key()+s.Incidents[i].figures())
	}
	return lines
}

func (r *Reading) key() string {
	return fmt.Sprintf("%q %d %q %q", r.Name, r.Window.Span, r.GroupBy, r.Group)
}

func (r *Reading) figures() string {
	var limit string
	if r.Limit != nil {
		limit = fmt.Sprint(r.Limit.Value, r.Limit.AtLeast)
	}
	return fmt.Sprintln(r.Measure, r.Value, limit, r.Status, r.Elements, r.Users)
}

// key leaves out the end of a record with no ticket, which is the same incident once it is closed.
func (i *Incident) key() string {
	return fmt.Sprintf("%q %q %q %d", i.Register.Name, i.Ticket, i.Owner, i.Record.From)
}

func (i *Incident) figures() string {
	return fmt.Sprintln(i.Span, i.Lasted, i.Users, i.AllUsers, i.UserMinutes, i.Threshold, i.Open, i.Elements, i.Cause, i.Class, i.Regions, i.Services)
}
