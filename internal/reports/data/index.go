package data

import (
	"io"
	"strings"

	"slareport/internal/compliance"
)

// IndexEntry is one folder of a split report.
type IndexEntry struct {
	Name, Folder string
	Counts       compliance.Counts
	Credits      []compliance.CreditSum
}

// WriteIndex writes index.csv: each party's folder, verdicts and credits.
func WriteIndex(w io.Writer, party compliance.Party, entries []IndexEntry) error {
	out := row(nil).plain(string(party)).plain("folder,elements,results,breaches")
	for status := range compliance.Status(compliance.StatusCount) {
		out = out.plain(strings.ReplaceAll(status.String(), "-", "_"))
	}
	out = out.plain("credits").end()
	for _, e := range entries {
		out = out.text(e.Name).text(e.Folder).count(e.Counts.Elements).count(e.Counts.Results).count(e.Counts.Breaches())
		for _, n := range e.Counts.ByStatus {
			out = out.count(n)
		}
		var credits []string
		for _, c := range e.Credits {
			credits = append(credits, strings.TrimSpace(c.Amount.StringFixed(c.Digits)+" "+c.Currency))
		}
		out = out.text(strings.Join(credits, "; ")).end()
	}
	_, err := w.Write(out)
	return err
}
