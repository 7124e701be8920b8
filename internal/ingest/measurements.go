package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/table"
	"slareport/internal/model"
	"slareport/internal/objectives/x137"
	"slareport/internal/repo"
)

// What a test measured: the parameters of X.137's clause 4, and then the counts of Annex A's minimal test.
const (
	fCFP = fParameters + iota
	fCEP
	fThroughput
	fRER
	fRP
	fRSP1
	fRSP2
	fPDP
	fPDSP1
	fPDSP2
	fLinkTransfer
	fLinkBreak
	fLinkBusy
	fFailedCalls
	fResets
	fDisconnects
	fLinkDown
	fLinkExternal
)

var findings = []columns.Field{
	fCFP, fCEP, fThroughput, fRER, fRP, fRSP1, fRSP2, fPDP, fPDSP1, fPDSP2, fLinkTransfer, fLinkBreak, fLinkBusy, fFailedCalls, fResets, fDisconnects, fLinkDown,
}

var measurementSchema = &columns.Schema{
	Name: string(Measurements), OtherSheets: otherSheets(Measurements),
	Needs: [][]columns.Field{{fElement}, {fTime}, findings},
	Specs: []columns.Spec{
		elementSpec, timeSpec, durationSpec, zoneSpec,
		{Field: fCFP, Name: "cfp", Type: columns.Share, Names: "call failure probability"},
		{Field: fCEP, Name: "cep", Type: columns.Share, Names: "call error probability"},
		{Field: fThroughput, Name: "throughput", Type: columns.Rate, Names: "tc, throughput capacity, caudal, capacidad caudal, vazao"},
		{Field: fRER, Name: "rer", Type: columns.Share, Names: "residual error ratio, residual error rate, tasa errores residuales"},
		{Field: fRP, Name: "rp", Type: columns.Share, Names: "reset probability"},
		{Field: fRSP1, Name: "rsp1", Type: columns.Share},
		{Field: fRSP2, Name: "rsp2", Type: columns.Share},
		{Field: fPDP, Name: "pdp", Type: columns.Share, Names: "premature disconnect probability"},
		{Field: fPDSP1, Name: "pdsp1", Type: columns.Share},
		{Field: fPDSP2, Name: "pdsp2", Type: columns.Share},
		{Field: fLinkTransfer, Name: "link_transfer", Type: columns.Share},
		{Field: fLinkBreak, Name: "link_break", Type: columns.Duration},
		{Field: fLinkBusy, Name: "link_busy", Type: columns.Duration},
		{Field: fFailedCalls, Name: "failed_calls", Type: columns.Number, Names: "calls failed, llamadas fallidas"},
		{Field: fResets, Name: "resets", Type: columns.Number, Names: "reiniciaciones"},
		{Field: fDisconnects, Name: "disconnects", Type: columns.Number, Names: "premature disconnects, desconexiones"},
		{Field: fLinkDown, Name: "link_down"},
		{Field: fLinkExternal, Name: "link_external"},
	},
}

var yesOrNo = keywords(map[bool]string{true: "yes, y, true, t, 1, si, sim, verdadero, verdadeiro", false: "no, n, false, f, 0, nao, falso"})

type measurementFeed struct{ *logbook }

func (im *importer) importMeasurements(ctx context.Context) error {
	f := &measurementFeed{im.newLogbook(repo.MeasurementLog)}
	defer f.reset()
	if err := im.read(ctx, f); err != nil {
		return err
	}
	return f.settle(ctx, f)
}

// begin warns of unread columns, since a parameter that is not read fails nothing.
func (f *measurementFeed) begin(frame *columns.Frame) error {
	if len(frame.Unused) > 0 {
		f.warn("%s: if any column that is not read holds a test's parameter, give it its field with --map", frame.Name)
	}
	return nil
}

func (f *measurementFeed) read(r *columns.Row) {
	f.element = f.elements.read(r, fElement)
	f.entry = readTest(r)
}

func readTest(r *columns.Row) repo.LogEntry {
	at, _ := r.Start(fTime, fZone)
	length, given := r.Duration(fDuration)
	switch {
	case !given:
		length = x137.MinTest
	case length == 0 || length > model.Day || at.Instant != 0 && columns.InRange(at.Add(length)) != nil:
		r.Bad(fDuration, errors.New("is not the length of a test, which is from a second to a day"))
	case length < x137.MinTest || length >= x137.MaxTest:
		r.WarnOf(fDuration, "is not the 5 to 20 minutes that X.137 asks of a test")
	}
	if !slices.ContainsFunc(findings, func(f columns.Field) bool { return r.Value(f) != "" }) {
		r.Refuse("has no measured value, so the test can neither pass nor fail")
	}
	var names []string
	for _, c := range judge(r) {
		if !slices.Contains(names, string(c)) {
			names = append(names, string(c))
		}
	}
	return repo.LogEntry{At: at.Instant, Duration: length, Text: strings.Join(names, ", ")}
}

func judge(r *columns.Row) []x137.Criterion {
	ratio := func(f columns.Field) decimal.NullDecimal {
		d, ok := r.Ratio(f)
		return decimal.NullDecimal{Decimal: d, Valid: ok}
	}
	scaled := func(f columns.Field, usual string, scale func(unit string) decimal.Decimal) decimal.NullDecimal {
		q, ok := r.Quantity(f)
		if !ok {
			return decimal.NullDecimal{}
		}
		per := scale(cmp.Or(q.Unit, r.Unit(f), usual))
		if per.IsZero() || q.Value.IsNegative() {
			r.Bad(f, fmt.Errorf("is negative, or in a unit that is not known; write it in %s", usual))
		}
		return decimal.NewNullDecimal(q.Value.Mul(per))
	}
	external, _ := columns.Choice(r, fLinkExternal, yesOrNo, "yes or no")
	p := x137.Parameters{
		CFP: ratio(fCFP), CEP: ratio(fCEP), Throughput: scaled(fThroughput, "bit/s", cell.BitsPerSecondIn), RER: ratio(fRER),
		RP: ratio(fRP), RSP1: ratio(fRSP1), RSP2: ratio(fRSP2), PDP: ratio(fPDP), PDSP1: ratio(fPDSP1), PDSP2: ratio(fPDSP2),
		LinkTransfer: ratio(fLinkTransfer), LinkBreak: scaled(fLinkBreak, "s", cell.SecondsIn), LinkBusy: scaled(fLinkBusy, "s", cell.SecondsIn),
		LinkExternal: external,
	}
	var m x137.MinimalTest
	m.FailedCalls, _ = r.Count(fFailedCalls)
	m.Resets, _ = r.Count(fResets)
	m.Disconnects, _ = r.Count(fDisconnects)
	down, _ := columns.Choice(r, fLinkDown, yesOrNo, "yes or no")
	m.LinkDown = down && !external
	if m.FailedCalls > x137.SetupAttempts {
		r.Bad(fFailedCalls, fmt.Errorf("is more than the minimal test's %d calls; for a longer test give the share that failed as cfp", x137.SetupAttempts))
	}
	return append(p.Failed(), m.Failed()...)
}

func (f *measurementFeed) keep() error {
	if f.previewing() {
		f.preview("element", f.element.name, "time", f.show(f.entry.At), "duration", fmt.Sprintf("%d s", f.entry.Duration), "failed", cmp.Or(f.entry.Text, "nothing"))
	}
	return f.keepEntry(f.elements.resolve(f.element), f.entry)
}

func (f *measurementFeed) rival(e element, a, _ repo.LogEntry) (repo.LogEntry, error) {
	return a, fmt.Errorf("%s has two tests at %s that differ in length or outcome, so nothing was imported; keep one", f.elements.ids[e], f.show(a.At))
}

func (f *measurementFeed) next(e element, test repo.LogEntry) error {
	if test.Text == "" {
		return nil
	}
	return f.records.derive(e, model.Record{Span: model.Span{From: test.At, To: test.At.Add(test.Duration)}, Loss: model.Total, Cause: model.FailedTest + test.Text})
}

func (*measurementFeed) finish() error { return nil }

// Test is a judged row of a measurements file.
type Test struct {
	Element string // empty if the file has no such column
	model.Span
	Failed string // the criteria; empty if it passed
}

// ReadTests judges a measurements file with no database. It need not name an element.
func ReadTests(in *table.Input, options columns.Options) ([]Test, []columns.Note, error) {
	schema := *measurementSchema
	schema.Needs = schema.Needs[1:]
	var tests []Test
	notes, err := readTable(in, &schema, options, func(r *columns.Row) {
		t := readTest(r)
		tests = append(tests, Test{r.Text(fElement), model.Span{From: t.At, To: t.At.Add(t.Duration)}, t.Text})
	})
	return tests, notes, err
}

// MeasurementSchema has the fields that ReadTests reads, to check options against.
func MeasurementSchema() *columns.Schema { return measurementSchema }
