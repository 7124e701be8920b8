package pdf

import (
	"slareport/internal/civil"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/pdfdoc"
)

// lane is a row of the timeline.
type lane struct {
	name   string
	spans  []model.Span // in order of start
	colour pdfdoc.Colour
}

// timeline shows when in the period things happened. The shortest span is still wide enough to see.
// The lanes run only through the watched time, so that no other looks fault-free.
func (r *renderer) timeline(lanes []lane, watched model.Span) {
	const step, thinnest = 11.0, 0.8
	d, span, period := r.doc, r.Header.Span, r.Header.Period
	r.need(step*float64(len(lanes)) + 30)
	d.Text(margin, r.y+9, d.Cut(describe.Join(", ", r.Word("chart.timeline"), r.InPeriod(watched)), bold(8, ink), r.width()), bold(8, r.template.Colours.Primary))
	top, inset := r.y+14, 0.0
	for _, l := range lanes {
		inset = min(120, max(inset, d.Width(l.name, axisStyle)+6))
	}
	left, w := margin+inset, r.width()-inset
	x := func(t model.Instant) float64 { return left + w*float64(t-span.From)/float64(span.Len()) }
	bottom := top + step*float64(len(lanes))
	for i, l := range lanes {
		d.Text(margin, top+step*float64(i)+7, d.Cut(l.name, axisStyle, inset-5), axisStyle)
		if !watched.Empty() {
			d.Fill(pdfdoc.Box{X: x(watched.From), Y: top + step*float64(i), W: x(watched.To) - x(watched.From), H: step - 2}, grey.Tint(12))
		}
	}
	days := int(period.To - period.From)
	for day := period.From; day < period.To; day += civil.Date((days + 9) / 10) {
		at := x(day.Start(r.Zone))
		d.Line(rule, pdfdoc.Point{X: at, Y: top}, pdfdoc.Point{X: at, Y: bottom + 1})
		if text := r.Day(day.Start(r.Zone)); !pdfdoc.Exceeds(at+d.Width(text, axisStyle), r.right()) {
			d.Text(at, bottom+8, text, axisStyle)
		}
	}
	for i, l := range lanes {
		bar := pdfdoc.Box{Y: top + step*float64(i), H: step - 2}
		for _, s := range l.spans {
			s = s.Clip(watched)
			if s.Empty() {
				continue
			}
			// Bars that touch are joined, so a flapping element costs no more than the page can show.
			if from := min(x(s.From), left+w-thinnest); bar.W == 0 || pdfdoc.Exceeds(from, bar.X+bar.W) {
				if bar.W > 0 {
					d.Fill(bar, l.colour)
				}
				bar.X, bar.W = from, thinnest
			}
			bar.W = max(bar.W, x(s.To)-bar.X)
		}
		if bar.W > 0 {
			d.Fill(bar, l.colour)
		}
	}
	r.y = bottom + 16
}
