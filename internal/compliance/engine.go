package compliance

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"slareport/internal/civil"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/timeline"
	"slareport/internal/usertext"
)

// Settings are what a run is asked, apart from the data.
type Settings struct {
	Frame     Frame // NewEngine fills in Span and Months
	Terms     *objectives.Terms
	Causes    *model.Causes
	Calendars map[string]*civil.Calendar // by usertext.Key of the name
	// OpenAfter and SilentAfter are how long an outage may be open, and the feed silent, without a note.
	OpenAfter, SilentAfter model.Seconds
	// Detail asks for each account's Detail.
	Detail bool
	// Explain asks for each result's Entries.
	Explain bool
}

// Engine holds what all the elements of one run share. Once its network is set, it is safe for concurrent use.
type Engine struct {
	Settings
	book      *objectives.Book
	routes    model.Routes
	members   map[model.ElementID]*node
	schedules map[string]*timeline.Schedule

	end     model.Instant // of the covered time: the period's, or the as-of time
	lastDay civil.Date    // the period's last that began before the as-of time
	sliding []model.Span  // one 365-day window for each day up to lastDay
	blocks  map[objectives.Window][]window
	months  []model.Span
	reach   model.Span
	feed    model.Span
}

// window is a stretch of time to judge.
type window struct {
	model.Span
	label string
	days  civil.Days
	// yearLong is set for 365 days, which are complete only if all of them are covered.
	yearLong bool
}

const (
	windowDays  = 365
	trendMonths = 12
	// carryOver is how far before a window the longest check follows an outage.
	carryOver = 31 * model.Day
)

// NewEngine lays out the windows. It refuses a period that had not begun at the as-of time.
func NewEngine(s Settings) (*Engine, error) {
	f := &s.Frame
	f.Span = f.Period.Span(f.Zone)
	if f.AsOf <= f.Span.From {
		return nil, fmt.Errorf("the period %s has not begun as of %s", f.Period.Label, f.AsOf.In(f.Zone).Format(time.RFC3339))
	}
	e := &Engine{end: min(f.Span.To, f.AsOf), blocks: map[objectives.Window][]window{}, schedules: map[string]*timeline.Schedule{}}
	for day := f.Period.From; day < f.Period.To && day.Start(f.Zone) < f.AsOf; day++ {
		e.lastDay, e.sliding = day, append(e.sliding, yearTo(day, f.Zone).Span)
	}
	f.Months = nil
	for month := min(f.Period.From.Floor(1), e.lastDay.AddMonths(1-trendMonths)); month <= e.lastDay; month = month.AddMonths(1) {
		block := civil.Block(month, 1)
		f.Months, e.months = append(f.Months, block), append(e.months, block.Span(f.Zone))
	}
	e.Settings = s
	for _, w := range []objectives.Window{objectives.Month, objectives.Quarter, objectives.Year} {
		for day := f.Period.From.Floor(w.Months()); day <= e.lastDay; day = day.AddMonths(w.Months()) {
			e.blocks[w] = append(e.blocks[w], blockOf(day, w, f.Zone))
		}
	}
	e.blocks[objectives.Period] = []window{{Span: f.Span, label: f.Period.Label, days: f.Period.Days}}
	e.blocks[objectives.RollingYear] = []window{yearTo(e.lastDay, f.Zone)}
	e.setReach()
	for name, calendar := range s.Calendars {
		// An incomplete window is judged with the service hours that are still to come.
		years := e.blocks[objectives.Year]
		e.schedules[name] = timeline.NewSchedule(calendar.Spans(model.Span{From: e.reach.From, To: max(f.Span.To, years[len(years)-1].To)}))
	}
	e.book = objectives.NewBook(s.Terms, objectives.Network{})
	return e, nil
}

func yearTo(lastDay civil.Date, zone *time.Location) window {
	days := civil.Days{From: lastDay + 1 - windowDays, To: lastDay + 1}
	return window{Span: days.Span(zone), days: days, yearLong: true}
}

func blockOf(day civil.Date, w objectives.Window, zone *time.Location) window {
	block := civil.Block(day, w.Months())
	return window{Span: block.Span(zone), label: block.Label, days: block.Days}
}

// previous is the window of the same kind before w.
func (e *Engine) previous(w window, kind objectives.Window) window {
	if w.yearLong {
		return yearTo(w.days.To-2, e.Frame.Zone)
	}
	return blockOf(w.days.From-1, kind, e.Frame.Zone)
}

func (e *Engine) setReach() {
	from, margin := min(e.sliding[0].From, e.months[0].From), model.Day
	for _, rules := range e.Terms.Rules {
		margin = max(margin, rules.MinOutage)
	}
	for _, c := range e.Terms.Contracts {
		first := e.blocks[c.Window][0]
		if first.yearLong {
			first = yearTo(e.Frame.Period.From, e.Frame.Zone)
		}
		for range c.ChronicAfter - 1 {
			first = e.previous(first, c.Window)
		}
		if c.MaxRestore != nil {
			first.From = first.From.Add(-carryOver)
		}
		from, margin = min(from, first.From), max(margin, c.Rules.MinOutage)
	}
	e.reach = model.Span{From: from.Add(-margin), To: min(e.end.Add(margin), e.Frame.AsOf)}
}

// Reach is the span whose records can affect the run.
func (e *Engine) Reach() model.Span { return e.reach }

// WordsFrom tells which records need their ticket and description: those that end after it, and open ones.
func (e *Engine) WordsFrom() model.Instant {
	switch {
	case e.Explain, e.Detail && e.Frame.WholeRegister:
		return e.reach.From
	case !e.Detail:
		return model.Forever
	}
	// A record that ends just before the period can be charged a bridged gap inside it.
	return e.Frame.Span.From.Add(-model.Minute)
}

// SetFeed tells the engine the UTC days from the first to the last on which a record of the whole database began,
// up to the as-of time. The span is empty if there is none.
func (e *Engine) SetFeed(feed model.Span) { e.feed = feed }

// SetNetwork gives the engine the routes of the run's paths. load must call add with every member on them.
func (e *Engine) SetNetwork(routes model.Routes, load func(add func(*model.ElementData) error) error) error {
	if err := routes.Check(); err != nil {
		return err
	}
	network := objectives.Network{Routes: routes, Members: map[model.ElementID]*model.Element{}}
	e.routes, e.members = routes, map[model.ElementID]*node{}
	j := e.NewJudge()
	err := load(func(in *model.ElementData) error {
		n := &node{}
		j.load(n, in)
		e.members[in.Element.ID], network.Members[in.Element.ID] = n, in.Element
		return nil
	})
	if err != nil {
		return err
	}
	for path, hops := range routes {
		for _, hop := range hops {
			if e.members[hop.Element] == nil {
				return fmt.Errorf("path %q: its member %q is not in the inventory", path, hop.Element)
			}
		}
	}
	e.book = objectives.NewBook(e.Terms, network)
	return nil
}

func (e *Engine) schedule(element *model.Element) (*timeline.Schedule, error) {
	if element.ServiceHours == "" {
		return nil, nil
	}
	if s := e.schedules[usertext.Key(element.ServiceHours)]; s != nil {
		return s, nil
	}
	return nil, fmt.Errorf("element %q: the config defines no calendar %q%s", element.ID, element.ServiceHours,
		usertext.Suggest(element.ServiceHours, slices.Collect(maps.Keys(e.schedules))))
}
