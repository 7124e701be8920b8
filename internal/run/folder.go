package run

import (
	"errors"
	"fmt"
	"io"
	"path"

	"golang.org/x/sync/errgroup"

	"slareport/internal/compliance"
	"slareport/internal/repo"
	"slareport/internal/reports"
	"slareport/internal/reports/data"
	"slareport/internal/reports/pdf"
	"slareport/internal/reports/xlsx"
)

// Part is one report's folder: the run's own, or one party's in a split run.
type Part struct {
	Name    string // the party's; empty unless the run is split
	Folder  string // within the run's; empty unless it is split
	Counts  compliance.Counts
	Credits []compliance.CreditSum
	Figures repo.Digest
}

// folder writes one report in every format.
type folder struct {
	Part
	run        *runner
	summarizer *compliance.Summarizer
	files      []file
	outcomes   []compliance.Outcome // kept only to restate an earlier run
}

type file struct {
	name string
	io.Closer
	renderer reports.Renderer
}

func (r *runner) openFolder(part Part, scope compliance.Scope) (*folder, error) {
	frame := r.engine.Frame
	frame.Scope = scope
	header := reports.Header{Frame: &frame, Entity: r.Config.Entity, MadeUp: r.MadeUp, Warn: r.Warn}
	f := &folder{Part: part, run: r, summarizer: r.engine.NewSummarizer(scope.Party)}
	for _, format := range r.Formats {
		name := path.Join(part.Folder, format.File())
		w, err := r.stage.Create(name)
		if err != nil {
			return nil, errors.Join(err, f.close())
		}
		renderer, err := r.renderer(format, w, header)
		if err != nil {
			return nil, errors.Join(fmt.Errorf("writing %s: %w", name, err), w.Close(), f.close())
		}
		f.files = append(f.files, file{name, w, renderer})
	}
	return f, nil
}

func (r *runner) renderer(f Format, w io.Writer, h reports.Header) (reports.Renderer, error) {
	switch f {
	case PDF:
		return pdf.New(w, h, r.Design.Template, r.Design.fonts)
	case XLSX:
		scratch, err := r.stage.Scratch()
		if err != nil {
			return nil, err
		}
		return xlsx.New(w, h, r.Design.Template, scratch)
	case JSON:
		return data.NewJSON(w, h, r.Design.Language.In(h.Zone)), nil
	default:
		return data.NewCSV(w, h, r.Design.Language.In(h.Zone)), nil
	}
}

// each works on all the files at once.
func (f *folder) each(do func(file) error) *errgroup.Group {
	g := &errgroup.Group{}
	for _, file := range f.files {
		g.Go(func() error {
			if err := do(file); err != nil {
				return fmt.Errorf("writing %s: %w", file.name, err)
			}
			return nil
		})
	}
	return g
}

func (f *folder) add(j judged) error {
	rendering := f.each(func(file file) error {
		for _, report := range j.reports {
			if err := file.renderer.Add(report); err != nil {
				return err
			}
		}
		return nil
	})
	f.Figures += j.figures
	for _, report := range j.reports {
		f.summarizer.Add(report)
		if f.run.earlier != nil {
			for row := range report.Rows() {
				f.outcomes = append(f.outcomes, row.Outcome())
			}
		}
	}
	return rendering.Wait()
}

func (f *folder) finish() (*compliance.Summary, error) {
	summary := f.summarizer.Finish()
	f.Counts, f.Credits = summary.Counts, summary.Totals
	if earlier := f.run.earlier; earlier != nil {
		summary.Restated = &compliance.Restatement{Run: earlier.run, AsOf: earlier.asOf, Changes: compliance.Compare(earlier.outcomes[f.Name], f.outcomes)}
	}
	if err := f.each(func(file file) error { return file.renderer.Finish(summary) }).Wait(); err != nil {
		return nil, err
	}
	return summary, f.close()
}

// close may be called again.
func (f *folder) close() error {
	err := f.each(func(file file) error { return errors.Join(file.renderer.Close(), file.Close()) }).Wait()
	f.files = nil
	return err
}
