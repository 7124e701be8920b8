package pdf

import (
	"math"

	"github.com/shopspring/decimal"

	"slareport/internal/i18n"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/reports/pdfdoc"
)

var axisStyle = pdfdoc.Style{Size: 6.5, Colour: grey}

// chartBoxes takes the room for two charts, side by side.
func (r *renderer) chartBoxes(height float64) (left, right pdfdoc.Box) {
	const gap = 20
	r.need(height)
	left = pdfdoc.Box{X: margin, Y: r.y, W: (r.width() - gap) / 2, H: height}
	right = left
	right.X += left.W + gap
	r.y += height + 4
	return left, right
}

// scale is an axis with round ticks: first × step to last × step.
type scale struct {
	step        decimal.Decimal
	first, last int64
}

// newScale finds the smallest step of 1, 2 or 5 times a power of ten that covers low to high in four.
func newScale(low, high float64, smallest int32) scale {
	const slack = 1.37e-7
	for exponent := smallest; ; exponent++ {
		for _, digit := range []int64{1, 2, 5} {
			s := scale{step: decimal.New(digit, exponent)}
			step := s.step.InexactFloat64()
			s.first, s.last = int64(math.Floor(low/step+slack)), int64(math.Ceil(high/step-slack))
			if s.last = max(s.last, s.first+1); s.last-s.first <= 4 {
				return s
			}
		}
	}
}

// plot is the inside of a chart's axes.
type plot struct {
	pdfdoc.Box
	scale
	slots int
}

func (p plot) x(slot int) float64 { return p.X + (float64(slot)+0.5)*p.W/float64(p.slots) }

func (p plot) y(value float64) float64 {
	return p.Y + p.H - p.H*(value/p.step.InexactFloat64()-float64(p.first))/float64(p.last-p.first)
}

// axes draws a chart's title, grid and labels. Labels that would touch are thinned out, from the last back.
func (r *renderer) axes(b pdfdoc.Box, title string, s scale, tick func(decimal.Decimal) string, labels []string) plot {
	d := r.doc
	d.Text(b.X, b.Y+9, d.Cut(title, bold(8, ink), b.W), bold(8, r.template.Colours.Primary))
	var ticks []string
	inset, widest := 0.0, 0.0
	for i := s.first; i <= s.last; i++ {
		ticks = append(ticks, tick(s.step.Mul(decimal.NewFromInt(i))))
		inset = max(inset, d.Width(ticks[len(ticks)-1], axisStyle)+4)
	}
	p := plot{pdfdoc.Box{X: b.X + inset, Y: b.Y + 20, W: b.W - inset, H: b.H - 34}, s, len(labels)}
	for i, text := range ticks {
		y := p.Y + p.H - p.H*float64(i)/float64(len(ticks)-1)
		d.Line(rule, pdfdoc.Point{X: p.X, Y: y}, pdfdoc.Point{X: p.X + p.W, Y: y})
		d.TextRight(p.X-4, y+2.2, text, axisStyle)
	}
	for _, text := range labels {
		widest = max(widest, d.Width(text, axisStyle)+6)
	}
	every := int(widest*float64(len(labels))/p.W+0.00137) + 1
	for i := len(labels) - 1; i >= 0; i -= every {
		d.TextCentred(p.x(i), p.Y+p.H+10, labels[i], axisStyle)
	}
	return p
}

func (r *renderer) monthLabel(i int) string {
	return r.ShortMonth(r.Header.Months[i].From.Start(r.Zone))
}

// sample is one point of an availability chart.
type sample struct {
	label  string
	ar     model.Ratio
	failed bool
}

// availabilityChart draws a line against its limit, which may be nil. Time that nobody observed leaves a gap.
func (r *renderer) availabilityChart(b pdfdoc.Box, title string, samples []sample, limit *objectives.Limit) {
	low, high, labels := 100.0, 0.0, make([]string, len(samples))
	for i, s := range samples {
		labels[i] = s.label
		if s.ar.Known() {
			low, high = min(low, s.ar.Float()*100), max(high, s.ar.Float()*100)
		}
	}
	if limit != nil {
		low, high = min(low, limit.Float*100), max(high, limit.Float*100)
	} else {
		high = 100
	}
	pad := max((high-low)/10, 0.005)
	colours := r.template.Colours
	p := r.axes(b, title, newScale(max(0, low-pad), min(100, high+pad), -3), r.Points, labels)
	if limit != nil {
		y := p.y(limit.Float * 100)
		r.doc.Line(pdfdoc.Pen{Colour: colours.Fail, Width: 0.8, Dashed: true}, pdfdoc.Point{X: p.X, Y: y}, pdfdoc.Point{X: p.X + p.W, Y: y})
	}
	pen := pdfdoc.Pen{Colour: colours.Accent, Width: 1.3}
	var run []pdfdoc.Point
	for i, s := range samples {
		if s.ar.Known() {
			run = append(run, pdfdoc.Point{X: p.x(i), Y: p.y(s.ar.Float() * 100)})
		}
		if !s.ar.Known() || i == len(samples)-1 {
			r.doc.Line(pen, run...)
			run = nil
		}
	}
	for i, s := range samples {
		if !s.ar.Known() {
			continue
		}
		at := pdfdoc.Point{X: p.x(i), Y: p.y(s.ar.Float() * 100)}
		if s.failed {
			r.doc.Fill(pdfdoc.Box{X: at.X - 1.8, Y: at.Y - 1.8, W: 3.6, H: 3.6}, colours.Fail)
		} else if len(samples) <= 31 {
			r.doc.Dot(at, 1.4, colours.Accent)
		}
	}
}

// bar is a month's downtime.
type bar struct {
	down     model.Seconds
	observed bool
}

// downtimeChart has a bar for each of the frame's months. Those of the period are darker. One with no observed time has a dash, so as not to look perfect.
func (r *renderer) downtimeChart(b pdfdoc.Box, months []bar) {
	var most model.Seconds
	labels := make([]string, len(months))
	for i, month := range months {
		most, labels[i] = max(most, month.down), r.monthLabel(i)
	}
	unit, key := model.Hour, msg.Key("locale.hours")
	if most < 2*model.Hour {
		unit, key = model.Minute, "locale.minutes"
	}
	tick := func(n decimal.Decimal) string { return r.Fill(key, "n", r.Decimal(n)) }
	p := r.axes(b, r.Word("chart.downtime"), newScale(0, float64(most)/float64(unit), 0), tick, labels)
	for i, month := range months {
		if !month.observed {
			r.doc.TextCentred(p.x(i), p.Y+p.H-3, i18n.Unknown, axisStyle)
		}
		colour, w := r.template.Colours.Accent.Tint(55), 0.64*p.W/float64(len(months))
		if r.Header.Months[i].To > r.Header.Period.From {
			colour = r.template.Colours.Primary
		}
		height := max(0.6, p.Y+p.H-p.y(float64(month.down)/float64(unit)))
		if month.down > 0 {
			r.doc.Fill(pdfdoc.Box{X: p.x(i) - w/2, Y: p.Y + p.H - height, W: w, H: height}, colour)
		}
	}
}
