package suspect

import (
	"fmt"
	"strings"
	"time"

	"slareport/internal/ingest/columns"
	"slareport/internal/model"
)

// midnightProbe suspects an outage that a daily log cut at 23:59 and took up again at midnight, in any order of rows or files.
type midnightProbe struct {
	*findings
	ends, starts map[midnight]*edge
}

type midnight struct {
	element string
	at      model.Instant
	class   model.Class
}

// edge is an end or a start near midnight, with the flag that moves it there.
type edge struct {
	spot
	flags []columns.Flag
	// fixed is set on an end that comes from a duration, which no flag can move.
	fixed bool
}

const mostEdges = 100_000

func newMidnightProbe(f *findings) probe {
	return &midnightProbe{f, map[midnight]*edge{}, map[midnight]*edge{}}
}

func (p *midnightProbe) row(r *Row) {
	t := r.table
	start, _ := r.Moment(t.start)
	if late := start.Stamp().Clock; late <= 60 && len(p.starts) < mostEdges {
		key, e := midnight{r.elementKey(), r.Record.From.Add(-late), r.class()}, &edge{}
		if late > 0 {
			e.flags = p.move("start", r.Text(t.start), "00:00", key.at)
		}
		p.starts[key] = e
		p.pair(key)
	}
	if r.Record.Open() || len(p.ends) == mostEdges {
		return
	}
	clock := (start.Stamp().Clock + model.Seconds(r.Record.To-r.Record.From)) % model.Day
	end, read := r.Moment(t.end)
	if read {
		clock = end.Stamp().Clock
	}
	if early := model.Day - clock; early > 0 && early <= 60 {
		key := midnight{r.elementKey(), r.Record.To.Add(early), r.class()}
		p.ends[key] = &edge{r.spotOf(r.ending()), p.move("end", r.Text(t.end), "24:00", key.at), !read}
		p.pair(key)
	}
}

// move translates a time of day in every row where it can, and otherwise this one value.
func (p *midnightProbe) move(field, value, clock string, to model.Instant) []columns.Flag {
	written := value[strings.LastIndexAny(value, " T")+1:]
	if len(written) <= len("23:59:59") && strings.Contains(written, ":") && strings.Trim(written, "0123456789:") == "" {
		return []columns.Flag{columns.TranslateFlag(field, written, clock)}
	}
	return []columns.Flag{columns.TranslateFlag(field, value, to.In(p.Zone).Format(time.RFC3339))}
}

func (p *midnightProbe) pair(key midnight) {
	end, start := p.ends[key], p.starts[key]
	if end == nil || start == nil || p.count("") {
		return
	}
	advice := use(append(end.flags, start.flags...)...)
	if end.fixed {
		advice = "make the first last until midnight"
	}
	p.raise("", end.spot, fmt.Sprintf("ends an outage just before another begins, at %s; they count as two, but may be one that was cut at midnight", p.iso(key.at)), advice)
}
