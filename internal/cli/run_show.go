package cli

import (
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"slareport/internal/i18n"
	"slareport/internal/reports/terminal"
	"slareport/internal/run"
	"slareport/internal/usertext"
)

// english is the terminal's voice, whatever the report's language.
func english(zone *time.Location) *i18n.Voice {
	language, err := i18n.Builtin(i18n.Default)
	if err != nil {
		panic(err) // the file is embedded, and tested
	}
	return language.In(zone)
}

// show prints a run's summary, and warns of what a person should look at.
func (a *app) show(done *run.Outcome, out string) {
	voice, stored := english(done.Frame.Zone), done.Run
	a.printf("%s\n", terminal.Overview(done.Frame, done.Counts, done.Worst, done.Credits, voice))
	for _, note := range done.Notes {
		a.printf("Note: %s", usertext.Line(voice.Say(note.Phrase)))
	}
	if n := done.Counts.ElementNotes; n > 0 {
		a.printf("The report has %s on single elements.", usertext.Count(n, "note"))
	}
	files := usertext.Count(len(done.Parts), "folder") + " and index.csv"
	if stored.SplitBy == "" {
		var names []string
		for _, format := range stored.Formats {
			names = append(names, run.Format(format).File())
		}
		files = strings.Join(names, ", ")
	}
	a.printf("Wrote %s to %s (run %d)", files, usertext.Line(filepath.Clean(out)), stored.ID)
	if done.Unsplit > 0 {
		a.info(fmt.Sprintf("%s with no %s left out", usertext.Count(int(done.Unsplit), "element"), stored.SplitBy))
	}
	if done.Counts.Elements == 0 {
		a.warn("the report is empty: no element was in service in the period; load some with `report import inventory FILE`")
	}
	// A period that was still running then is expected to change, so a job stays silent about it.
	if before := done.Differs; before != nil && stored.Restates == nil && (!a.quiet || !before.AsOf.Before(before.PeriodTo)) {
		a.warn(fmt.Sprintf("the figures of %s have changed since run %d; see `report diff %d %d`, or add --restates %d to list the changes in the report",
			stored.Period, before.ID, before.ID, stored.ID, before.ID))
	}
}
