package compliance

import (
	"strconv"

	"slareport/internal/model"
)

// stage is a route as it is for a while.
type stage struct {
	sections []section
	members  []*node // those of each leg, in order
	// before counts the hops of earlier stages. With a hop's number it makes its place, from 1.
	before int32
}

// section is a model.Section without its elements, so that routes which are built alike can share it.
type section struct {
	name string
	legs []leg
}

type leg struct {
	name    string
	members int
}

func (s section) protected() bool { return len(s.legs) > 1 }

// hops lists a stage in the order of its members.
func (s stage) hops() []model.Hop {
	hops := make([]model.Hop, 0, len(s.members))
	for _, section := range s.sections {
		for _, leg := range section.legs {
			for range leg.members {
				hops = append(hops, model.Hop{Element: s.members[len(hops)].id, Section: section.name, Leg: leg.name})
			}
		}
	}
	return hops
}

// shapes keeps one copy of each way in which routes are built. With a copy for each path, there is far more for the
// collector to trace (see the benchmark's tenfold).
type shapes struct {
	known map[string][]section
	key   []byte
}

func (s *shapes) of(route []model.Section) []section {
	s.key = s.key[:0]
	for _, legs := range route {
		for _, hops := range legs {
			s.key = strconv.AppendQuote(strconv.AppendQuote(s.key, hops[0].Section), hops[0].Leg)
			s.key = strconv.AppendInt(s.key, int64(len(hops)), 10)
		}
	}
	shape, known := s.known[string(s.key)]
	if known {
		return shape
	}
	for _, legs := range route {
		next := section{name: legs[0][0].Section}
		for _, hops := range legs {
			next.legs = append(next.legs, leg{hops[0].Leg, len(hops)})
		}
		shape = append(shape, next)
	}
	s.known[string(s.key)] = shape
	return shape
}
