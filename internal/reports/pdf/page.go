package pdf

import (
	"cmp"

	"slareport/internal/reports/describe"
	"slareport/internal/reports/layout"
	"slareport/internal/reports/pdfdoc"
)

const (
	margin     = 40.0
	pageTop    = 58.0 // below the running header
	pageBottom = 50.0 // above the footer
	leading    = 1.3
)

var (
	ink   = pdfdoc.Colour{R: 27, G: 35, B: 45}
	grey  = pdfdoc.Colour{R: 92, G: 103, B: 115}
	mist  = pdfdoc.Colour{R: 244, G: 246, B: 248}
	rule  = pdfdoc.Pen{Colour: pdfdoc.Colour{R: 213, G: 219, B: 225}, Width: 0.4}
	body  = pdfdoc.Style{Size: 8.5, Colour: ink}
	aside = pdfdoc.Style{Size: 8, Colour: grey}
	small = pdfdoc.Style{Size: 7, Colour: grey}
)

func bold(size float64, c pdfdoc.Colour) pdfdoc.Style {
	return pdfdoc.Style{Size: size, Bold: true, Colour: c}
}

func (r *renderer) width() float64 { return r.doc.W - 2*margin }
func (r *renderer) right() float64 { return r.doc.W - margin }

func (r *renderer) fits(height float64) bool {
	return !pdfdoc.Exceeds(r.y+height, r.doc.H-pageBottom)
}

// need starts a new page unless that much height is left.
func (r *renderer) need(height float64) {
	if r.fits(height) || r.y == pageTop {
		return
	}
	r.doc.AddPage()
	r.y = pageTop
	if r.carried != "" {
		st := bold(7.5, r.template.Colours.Primary)
		r.doc.Text(margin, pageTop-4.5, r.doc.Cut(r.Fill("report.continued", "element", r.carried), st, r.width()), st)
	}
}

func (r *renderer) across(y float64, pen pdfdoc.Pen) {
	r.doc.Line(pen, pdfdoc.Point{X: margin, Y: y}, pdfdoc.Point{X: r.right(), Y: y})
}

// lines draws lines one below the other from the height top, and gives the height below them.
func (r *renderer) lines(x, top float64, lines []string, st pdfdoc.Style) float64 {
	for _, line := range lines {
		r.doc.Text(x, top+st.Size, line, st)
		top += st.Size * leading
	}
	return top
}

func (r *renderer) paragraph(s string, st pdfdoc.Style) {
	if s == "" {
		return
	}
	for _, line := range r.doc.Wrap(s, st, r.width(), 0) {
		r.need(st.Size * leading)
		r.y = r.lines(margin, r.y, []string{line}, st)
	}
	r.y += 5
}

func (r *renderer) heading(p *part) {
	if p.untitled {
		return
	}
	r.y += 12
	// Contents that ran on to the second page don't get it to themselves.
	if r.front && r.doc.Pages() == 1 || p.number == firstAnnex {
		r.need(r.doc.H)
	}
	r.front = false
	r.need(cmp.Or(p.room, 170))
	p.page, p.y = r.doc.Pages(), r.y
	colours, title := r.template.Colours, r.sectionTitle(p.name)
	r.doc.Bookmark(title, 0, r.y)
	number, indent := p.number, 22.0
	if p.annex {
		number = r.Fill("submission.annex", "letter", p.number)
		indent = r.doc.Width(number, bold(13, ink)) + 12
	}
	r.doc.Text(margin, r.y+13, number, bold(13, colours.Accent))
	r.doc.Text(margin+indent, r.y+13, r.doc.Cut(title, bold(13, ink), r.width()-indent), bold(13, colours.Primary))
	r.across(r.y+19, pdfdoc.Pen{Colour: colours.Primary, Width: 0.8})
	r.y += 25
}

func (r *renderer) subheading(s string) {
	r.need(110)
	st := bold(9.5, r.template.Colours.Primary)
	r.doc.Text(margin, r.y+12, r.doc.Cut(s, st, r.width()), st)
	r.y += 18
}

// masthead begins the first page.
func (r *renderer) masthead() {
	d, colours := r.doc, r.template.Colours
	d.AddPage()
	top, room := 0.0, r.width()
	if logo := r.template.Logo; logo != nil {
		scale := min(150/float64(logo.Width), 32/float64(logo.Height))
		w, h := scale*float64(logo.Width), scale*float64(logo.Height)
		d.Logo(logo, pdfdoc.Box{X: r.right() - w, Y: 34 - h/2, W: w, H: h})
		top, room = 58, room-w-20
	}
	if name := r.Header.Entity.Name; name != "" {
		d.Text(margin, 39, d.Cut(name, bold(13, ink), room), bold(13, colours.Primary))
		top = 58
	}
	soft := pdfdoc.Style{Size: 8.5, Colour: colours.Primary.Tint(20)}
	titles := d.Wrap(r.Word("report.title"), bold(21, ink), r.width(), 2)
	addressee := d.Wrap(r.Addressee(), bold(11, ink), r.width(), 2)
	inset := 12.0
	if top == 0 {
		inset = 32 // printers leave the paper's edge blank
	}
	height := inset + 21*leading*float64(len(titles)) + 11*leading*float64(len(addressee)) + 30
	d.Fill(pdfdoc.Box{Y: top, W: d.W, H: height}, colours.Primary)
	d.Fill(pdfdoc.Box{Y: top + height, W: d.W, H: 3}, colours.Accent)
	y := r.lines(margin, top+inset, titles, bold(21, pdfdoc.White))
	y = r.lines(margin, y, addressee, bold(11, pdfdoc.White))
	period, large := r.Period(r.Header.Period), pdfdoc.Style{Size: 13, Colour: pdfdoc.White}
	d.Text(margin, y+15, d.Cut(period, large, r.width()/2), large)
	if days := r.Days(r.Header.Span); days != period {
		d.TextRight(r.right(), y+15, d.Cut(days, soft, r.width()/2), soft)
	}
	r.y = top + height + 3
	if r.Header.MadeUp {
		d.Fill(pdfdoc.Box{Y: r.y, W: d.W, H: 16}, colours.Warning.Tint(14))
		d.Text(margin, r.y+11, d.Cut(r.Word("report.made-up"), bold(8, ink), r.width()), bold(8, colours.Warning))
		r.y += 16
	}
	r.y += 12
	r.doubts()
}

// margins draws every page's running header and footer.
func (r *renderer) margins() {
	d, pages := r.doc, r.doc.Pages()
	title := d.Cut(r.Title(), small, r.width()*0.55)
	owner := d.Cut(cmp.Or(r.Header.Scope.Name, r.Header.Entity.Name), small, r.width()*0.42)
	foot := r.AsOf()
	if r.Header.MadeUp {
		foot = describe.Join(" · ", r.Word("report.made-up-short"), foot)
	}
	foot = d.Cut(foot, small, r.width()-100)
	for page := 1; page <= pages; page++ {
		d.Turn(page)
		if page > 1 {
			d.Text(margin, 36, title, small)
			d.TextRight(r.right(), 36, owner, small)
			r.across(42, rule)
		}
		r.across(d.H-40, rule)
		d.Text(margin, d.H-29, foot, small)
		d.TextRight(r.right(), d.H-29, d.Cut(r.Fill("report.page", "page", r.Count(int64(page)), "pages", r.Count(int64(pages))), small, 95), small)
	}
}

// contents leaves room for the list, which is filled in when the pages are known.
func (r *renderer) contents() part {
	const columns, step, gap = 3, 13.0, 18.0
	return part{untitled: true, draw: func() {
		var listed []*part
		for _, p := range r.parts {
			if !p.untitled {
				listed = append(listed, p)
			}
		}
		rows := (len(listed) + columns - 1) / columns
		r.need(18 + float64(rows)*step)
		r.doc.Bookmark(r.sectionTitle(layout.Contents), 0, r.y)
		r.doc.Text(margin, r.y+11, r.sectionTitle(layout.Contents), bold(9.5, r.template.Colours.Primary))
		page, top, w := r.doc.Pages(), r.y+16, (r.width()-gap*(columns-1))/columns
		r.y = top + float64(rows)*step + 4
		r.last = append(r.last, func() {
			r.doc.Turn(page)
			st := pdfdoc.Style{Size: 7.5, Colour: ink}
			for i, p := range listed {
				x, y := margin+float64(i/rows)*(w+gap), top+float64(i%rows)*step
				r.doc.Text(x, y+9, p.number, bold(st.Size, r.template.Colours.Accent))
				r.doc.Text(x+13, y+9, r.doc.Cut(r.sectionTitle(p.name), st, w-17-r.doc.Width(r.Count(int64(p.page)), st)), st)
				r.doc.TextRight(x+w, y+9, r.Count(int64(p.page)), st)
				r.doc.Line(rule, pdfdoc.Point{X: x, Y: y + step}, pdfdoc.Point{X: x + w, Y: y + step})
				r.doc.Link(pdfdoc.Box{X: x, Y: y, W: w, H: step}, p.page, p.y)
			}
		})
	}}
}
