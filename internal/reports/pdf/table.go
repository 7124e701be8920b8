package pdf

import (
	"slices"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/reports/pdfdoc"
)

const (
	tableSize    = 7.75
	smallestSize = 5.5
	padX         = 3.5
	padY         = 3.0
	narrowest    = 66.0 // of a column that wraps
	mostLines    = 4    // of one piece of a cell
	mostOfOurs   = 16   // of a sentence, which can quote a ticket
)

type columnKind uint8

const (
	wrapping  columnKind = iota // users' text, which shares the room that is left
	sentences                   // the same, for our own words, which are not to be cut
	label                       // as wide as its widest cell
	figure                      // the same, aligned to the right
	caption                     // a narrow column of headings
	gauge                       // draws the row's share as a bar
)

type column struct {
	title msg.Key
	kind  columnKind
}

type row struct {
	about model.ElementID
	cells []cell
	// note runs under the cells, across the table.
	note string
	// band makes the row a heading for those that follow, which is repeated on a new page.
	band  string
	total bool
	share float64
}

// grid is a table being drawn.
type grid struct {
	*renderer
	columns []column
	widths  []float64
	size    float64
	band    *row
	// light has a header without a fill, for a table under a title of its own.
	light bool
	begun bool // the header is drawn
	fresh bool // the band is not
}

// table draws rows under a header that is repeated on each page. A figure is never cut: the type gets smaller first.
func (r *renderer) table(columns []column, rows []row) {
	(&grid{renderer: r, columns: columns, size: tableSize}).drawAll(rows)
}

func (r *renderer) lightTable(columns []column, rows []row) {
	(&grid{renderer: r, columns: columns, size: tableSize, light: true}).drawAll(rows)
}

func (g *grid) drawAll(rows []row) {
	if len(rows) == 0 {
		return
	}
	for !g.fit(rows) && g.size > smallestSize {
		g.size -= 0.25
	}
	about := g.about
	for i := range rows {
		totals := 0 // which never begin a page
		for totals < 4 && i+totals+1 < len(rows) && rows[i+totals+1].total {
			totals++
		}
		g.draw(&rows[i], float64(totals)*(g.size*leading+2*padY))
	}
	g.y += 8
	g.about = about
}

func (g *grid) header() {
	st := bold(g.size-0.5, pdfdoc.White)
	titles, most := make([][]string, len(g.columns)), 0
	for i, c := range g.columns {
		titles[i] = g.doc.Wrap(g.Word(c.title), st, g.inner(i), mostLines)
		most = max(most, len(titles[i]))
	}
	if most == 0 {
		return
	}
	step := st.Size * 1.2
	height, x := float64(most)*step+2*padY+1, margin
	if g.light {
		st.Colour = grey
		g.across(g.y+height, pdfdoc.Pen{Colour: grey, Width: 0.5})
	} else {
		g.doc.Fill(pdfdoc.Box{X: margin, Y: g.y, W: g.width(), H: height}, g.template.Colours.Primary)
	}
	for i, c := range g.columns {
		for j, title := range titles[i] {
			y := g.y + padY + float64(most-len(titles[i])+j)*step + st.Size
			if c.kind == figure {
				g.doc.TextRight(x+g.widths[i]-padX, y, title, st)
			} else {
				g.doc.Text(x+padX+g.indent(i), y, title, st)
			}
		}
		x += g.widths[i]
	}
	g.y += height
}

// room turns the page, if it must, and repeats the header and the band. Neither is ever left without a row.
func (g *grid) room(height float64) {
	const headerHeight = 26
	if g.fresh {
		height += float64(len(g.bandLines()))*g.size*leading + 2*padY
	}
	if !g.begun || !g.fits(height) {
		g.need(headerHeight + height)
		g.header()
		g.begun, g.fresh = true, g.band != nil
	}
	if g.fresh {
		g.drawBand()
		g.fresh = false
	}
}

func (g *grid) bandStyle() pdfdoc.Style { return bold(g.size, g.template.Colours.Primary) }

func (g *grid) bandLines() []string {
	return g.doc.Wrap(g.band.band, g.bandStyle(), g.width()-2*padX, 2)
}

func (g *grid) drawBand() {
	lines := g.bandLines()
	height := float64(len(lines))*g.size*leading + 2*padY
	g.doc.Fill(pdfdoc.Box{X: margin, Y: g.y, W: g.width(), H: height}, g.template.Colours.Accent.Tint(11))
	g.lines(margin+padX, g.y+padY-g.size*0.05, lines, g.bandStyle())
	g.y += height
}

func (g *grid) wrap(c cell, width float64, most int) cell {
	wrapped := make(cell, 0, len(c))
	for _, l := range c {
		if l.tone >= badge {
			l.text = g.doc.Cut(l.text, g.style(l.tone, g.size), width-2*badgeInset)
			wrapped = append(wrapped, l)
			continue
		}
		for _, s := range g.doc.Wrap(l.text, g.style(l.tone, g.size), width, most) {
			wrapped = append(wrapped, line{s, l.tone})
		}
	}
	return wrapped
}

// draw keeps a row on one page with that much more below it.
func (g *grid) draw(row *row, below float64) {
	if row.about != "" {
		g.about = row.about
	}
	if row.band != "" {
		g.band, g.fresh = row, true
		return
	}
	step, cells, most := g.size*leading, slices.Clone(row.cells), 0
	for i, c := range cells {
		limit := mostLines
		if g.columns[i].kind == sentences {
			limit = mostOfOurs
		}
		if g.widths[i] > g.width()/2 {
			limit = 40 / max(1, len(c)) // a column of paragraphs, which must still fit a page
		}
		cells[i] = g.wrap(c, g.inner(i), limit)
		most = max(most, len(cells[i]))
	}
	noteStyle := g.style(muted, g.size)
	note := g.doc.Wrap(row.note, noteStyle, g.width()-2*padX-8, 0)
	height := float64(most)*step + 2*padY
	g.room(below + height + 2 + float64(min(len(note), 6))*noteStyle.Size*leading)
	if row.total {
		g.doc.Fill(pdfdoc.Box{X: margin, Y: g.y + 0.2, W: g.width(), H: height - 0.2}, mist)
	}
	x := margin
	for i, c := range cells {
		if g.columns[i].kind == gauge && row.share > 0 {
			bar := pdfdoc.Box{X: x + padX + 6, Y: g.y + padY + 1.5, W: max(0.6, row.share*(g.widths[i]-2*padX-6)), H: g.size - 1}
			g.doc.Fill(bar, g.template.Colours.Accent)
		}
		for j, l := range c {
			left := x + padX + g.indent(i)
			if row.total && l.tone == plain && !pdfdoc.Exceeds(g.lineWidth(line{l.text, strong}, g.size), g.widths[i]-padX) {
				l.tone = strong
			}
			if g.columns[i].kind == figure {
				left = x + g.widths[i] - padX - g.lineWidth(l, g.size)
			}
			g.drawLine(left, g.y+padY+float64(j)*step, l, g.size)
		}
		x += g.widths[i]
	}
	g.y += height - padY
	if len(note) > 0 {
		g.y += 2
	}
	if row.total && len(note) > 0 {
		g.y += padY
	}
	for _, s := range note {
		g.room(noteStyle.Size*leading + padY)
		g.y = g.lines(margin+padX+8, g.y, []string{s}, noteStyle)
	}
	g.y += padY
	g.across(g.y, rule)
}
