package pdf

import (
	"cmp"
	"strings"

	"slareport/internal/i18n"
	"slareport/internal/i18n/msg"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/pdfdoc"
)

var topicColumns = []column{{"", caption}, {"", wrapping}}

// topicLength is about eight lines. A longer text goes on in another row, so that it is never cut, and a page can end inside it.
const topicLength = 850

func (r *renderer) topics(topics []describe.Topic) {
	var rows []row
	for _, t := range topics {
		heading := t.Heading
		for _, text := range paragraphs(cmp.Or(t.Text, i18n.Unknown)) {
			rows = append(rows, row{cells: []cell{strongCell(heading), textCell(text)}})
			heading = ""
		}
	}
	r.table(topicColumns, rows)
}

// paragraphs parts a long text after a sentence or a clause.
func paragraphs(text string) (all []string) {
	for len(text) > topicLength {
		end := strings.LastIndex(text[:topicLength], ". ")
		if end < 0 {
			end = strings.LastIndex(text[:topicLength], "; ")
		}
		if end < 0 {
			break
		}
		all = append(all, text[:end+1])
		text = text[end+2:]
	}
	return append(all, text)
}

func (r *renderer) entity() part {
	return part{room: 170, draw: func() {
		e := r.Header.Entity
		if e.Name == "" {
			r.warn("the report names no reporting entity; set name under [entity] in the config")
		}
		r.topics([]describe.Topic{
			{Heading: r.Word("entity.name"), Text: e.Name}, {Heading: r.Word("entity.address"), Text: e.Address},
			{Heading: r.Word("entity.licence"), Text: e.Licence}, {Heading: r.Word("entity.contact"), Text: e.Contact},
			{Heading: r.Word("entity.regulator"), Text: e.Regulator}, {Heading: r.Word("entity.period"), Text: r.Days(r.Header.Span)},
		})
		r.paragraph(r.Word("entity.own-form"), aside)
	}}
}

func (r *renderer) method() part {
	return part{draw: func() {
		general, rules, caveats := r.Method(r.sum)
		r.topics(general)
		r.submissionMethod()
		if len(rules) > 0 {
			r.need(150) // for the heading, and a first row at its longest
			r.subheading(r.Word("topic.rules"))
			r.topics(rules)
		}
		if len(caveats) > 0 {
			r.subheading(r.Word("topic.caveats"))
			r.topics(caveats)
		}
	}}
}

func (r *renderer) signature() part {
	const gap = 24.0
	return part{room: 190, draw: func() {
		r.paragraph(r.Word("entity.declaration"), body)
		e, w := r.Header.Entity, (r.width()-gap)/2
		r.need(100)
		for i, field := range []struct {
			name  msg.Key
			value string
		}{{"entity.signatory", e.Signatory}, {"entity.role", e.Role}, {"entity.signature", ""}, {"entity.date", ""}} {
			x, y := margin+float64(i%2)*(w+gap), r.y+28+float64(i/2)*56
			value := r.doc.Wrap(field.value, body, w, 2)
			r.lines(x, y-2-float64(len(value))*body.Size*leading, value, body)
			r.doc.Line(pdfdoc.Pen{Colour: ink, Width: 0.5}, pdfdoc.Point{X: x, Y: y}, pdfdoc.Point{X: x + w, Y: y})
			r.doc.Text(x, y+10, r.doc.Cut(r.Word(field.name), small, w), small)
		}
		r.y += 100
	}}
}
