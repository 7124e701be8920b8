package compliance

import (
	"encoding/binary"
	"slices"

	"slareport/internal/model"
	"slareport/internal/timeline"
)

// packedEvents are a member's events while no path needs them. A run holds every member's, and in this form they take a
// fifth of the memory and none of the collector's time (see the benchmark's carrier).
//
// Each is varints: its kind, the time since the last one's start, and its length. Then, if its kind has them, come its particulars.
type packedEvents struct {
	data  string
	count int
	kinds *[]kind
}

// kind is what many events have in common.
type kind struct {
	bare        *timeline.Particulars
	loss        model.Share
	direction   model.Direction
	origin      model.Origin
	class       model.Class
	amended     bool
	particular  bool
	holdIsTimed bool
}

// packer has the kinds of all that one judge packed.
type packer struct {
	kinds  []kind
	known  map[kind]int
	events []timeline.Event
	data   []byte

	texts    textSlab
	elements slab[undatedElement]
}

// undatedElement is an element that never changes, with its one step.
type undatedElement struct {
	model.Element
	values [1]model.Since[*model.Element]
}

// mostPacked is the most events that are worth unpacking for each path.
const mostPacked = 1000

func (j *Judge) loadPacked(n *node, in *model.ElementData) {
	if max(len(in.Records), in.Packed.Most) > mostPacked {
		j.load(n, in)
		return
	}
	p := &j.packer
	if in.Dated == nil {
		e := p.elements.one()
		e.Element, e.values[0] = *in.Element, model.Since[*model.Element]{From: model.Dawn, Value: &e.Element}
		e.ID = n.id
		in.Element, in.Dated = &e.Element, e.values[:]
	}
	n.atHand = p.events
	j.load(n, in)
	p.events, n.atHand, p.data = n.atHand, nil, p.data[:0]
	var last model.Instant
	for i := range p.events {
		e := &p.events[i]
		p.add(e, j.classify(e.Cause).bare, last)
		last = e.From
	}
	n.packed = packedEvents{p.texts.keep(p.data), len(p.events), &p.kinds}
}

func (p *packer) add(e *timeline.Event, bare *timeline.Particulars, last model.Instant) {
	k := kind{bare, e.Loss, e.Direction, e.Origin, e.Class, e.Amended, e.Particulars != bare, e.HoldIsTimed}
	p.numbers(int64(p.indexOf(k)), int64(e.From-last), int64(e.To-e.From))
	if k.particular {
		p.numbers(int64(e.Reported), int64(e.Notified), int64(e.OnHold), int64(len(e.Ticket)), int64(len(e.Description)))
		p.data = append(append(p.data, e.Ticket...), e.Description...)
	}
}

func (p *packer) indexOf(k kind) int {
	const few = 16 // a search of these is quicker than the map
	if i := slices.Index(p.kinds[:min(few, len(p.kinds))], k); i >= 0 {
		return i
	}
	i, known := p.known[k]
	if !known {
		if p.known == nil {
			p.known = map[kind]int{}
		}
		i = len(p.kinds)
		p.known[k], p.kinds = i, append(p.kinds, k)
	}
	return i
}

func (p *packer) numbers(numbers ...int64) {
	for _, n := range numbers {
		p.data = binary.AppendUvarint(p.data, uint64(n))
	}
}

// unpacked has the events of the members that the element at hand has needed.
type unpacked struct {
	of          map[*node][]timeline.Event
	events      []timeline.Event
	particulars []timeline.Particulars
}

func (u *unpacked) reset() {
	if len(u.of) > 0 {
		clear(u.of)
	}
	u.events, u.particulars = u.events[:0], u.particulars[:0]
}

// eventsOf gives an element's events, in order of start. They stay where they are until another element is at hand.
func (j *Judge) eventsOf(n *node) []timeline.Event {
	if n.packed.count == 0 {
		return n.atHand
	}
	u := &j.unpacked
	events, known := u.of[n]
	if !known {
		if u.of == nil {
			u.of = map[*node][]timeline.Event{}
		}
		events = u.unpack(&n.packed, n.element)
		u.of[n] = events
	}
	return events
}

func (u *unpacked) unpack(p *packedEvents, owner *model.Element) []timeline.Event {
	first := len(u.events)
	u.events = slices.Grow(u.events, p.count)[:first+p.count]
	events, kinds, in := u.events[first:], *p.kinds, packedReader{data: p.data}
	var from model.Instant
	for i := range events {
		k := &kinds[in.number()]
		from += model.Instant(in.number())
		e := &events[i]
		e.Span = model.Span{From: from, To: from + model.Instant(in.number())}
		e.Particulars, e.Owner, e.Loss, e.Direction, e.Origin, e.Class, e.Amended = k.bare, owner, k.loss, k.direction, k.origin, k.class, k.amended
		if k.particular {
			u.particulars = append(u.particulars, in.particulars(k))
			e.Particulars = &u.particulars[len(u.particulars)-1]
		}
	}
	return events
}

type packedReader struct {
	data string
	at   int
}

func (r *packedReader) number() int64 {
	var n uint64
	for shift := 0; ; shift += 7 {
		b := r.data[r.at]
		r.at++
		n |= uint64(b&0x7f) << (shift & 63)
		if b < 0x80 {
			return int64(n)
		}
	}
}

func (r *packedReader) particulars(k *kind) timeline.Particulars {
	p := *k.bare
	p.Reported, p.Notified, p.OnHold = model.Instant(r.number()), model.Instant(r.number()), model.Seconds(r.number())
	ticket, description := int(r.number()), int(r.number())
	words := r.data[r.at:][:ticket+description]
	r.at += len(words)
	p.Ticket, p.Description, p.HoldIsTimed = words[:ticket], words[ticket:], k.holdIsTimed
	return p
}
