package terminal

import (
	"fmt"
	"strconv"
	"strings"

	"slareport/internal/civil"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// page is text in the making.
type page struct {
	strings.Builder
	voice *i18n.Voice
}

// say adds a line. Its arguments can't add another.
func (p *page) say(format string, args ...any) {
	p.WriteString(usertext.Line(fmt.Sprintf(format, args...)) + "\n")
}

func (p *page) heading(format string, args ...any) {
	p.WriteString("\n")
	p.say(format, args...)
}

func (p *page) table(rows [][]string) { p.WriteString(Inset(rows...) + "\n") }

func (p *page) time(t model.Instant) string {
	if t == model.Forever {
		return "open"
	}
	return civil.Stamp(t, p.voice.Zone)
}

func (p *page) stamp(s model.Stamp) string {
	line := fmt.Sprintf("revision %d, %s by %s on %s", s.Revision, s.Action, s.MadeBy, p.time(model.At(s.MadeAt)))
	for _, f := range s.Files {
		line += fmt.Sprintf(", from %s (SHA-256 %s)", f.Name, f.SHA256)
	}
	return line
}

// exact writes a known figure in full, as the data files do.
func exact(r model.Ratio) string { return exactFloat(r.Float()) }

func exactFloat(f float64) string { return strconv.FormatFloat(f, 'f', -1, 64) }

func boughtMark(side model.Side) string {
	if side == model.Bought {
		return " (bought)"
	}
	return ""
}

// bounds gives the ends that a span has, each after a space.
func (p *page) bounds(span model.Span) (said string) {
	if span.From != model.Dawn {
		said += " from " + p.time(span.From)
	}
	if span.To != model.Forever {
		said += " until " + p.time(span.To)
	}
	return said
}

func (p *page) assigned(span model.Span) string {
	if span == model.Always {
		return ""
	}
	return ", assigned" + p.bounds(span)
}
