package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"slareport/internal/civil"
	"slareport/internal/compliance"
	"slareport/internal/config"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/reports/layout"
	"slareport/internal/run"
	"slareport/internal/usertext"
)

// when is the flags that place a report in time.
type when struct{ period, asOf string }

func (w *when) register(flags *pflag.FlagSet) {
	flags.StringVar(&w.period, "period", "last-month", "2025-06, 2025-Q2, 2025-H1, 2025, 2025-06-01..2025-06-15, this-month, last-month, last-quarter or last-year")
	flags.StringVar(&w.asOf, "as-of", "", "the `time` at which records are cut, in RFC 3339 (default now)")
}

func (w when) resolve(now time.Time, zone *time.Location) (period civil.Period, asOf model.Instant, err error) {
	if w.asOf != "" {
		if now, err = time.Parse(time.RFC3339, w.asOf); err != nil {
			return period, 0, usagef("--as-of is %q; write it like 2025-07-01T06:00:00+02:00 or 2025-07-01T04:00:00Z", w.asOf)
		}
	}
	asOf = model.At(now)
	if period, err = civil.ParsePeriod(w.period, civil.DateOf(asOf, zone)); err != nil {
		return period, 0, usagef("--period: %w", err)
	}
	return period, asOf, nil
}

// look is the flags that choose a report's form.
type look struct {
	template, lang, customer, splitBy string
	formats                           []string
}

func (l *look) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&l.formats, "format", []string{"pdf", "xlsx", "json", "csv"}, "the files to write")
	flags.StringVar(&l.template, "template", layout.Names()[0], "operator, customer, regulator, or a template's folder")
	flags.StringVar(&l.lang, "lang", i18n.Default, "en, es, or a language in the template's folder")
	flags.StringVar(&l.customer, "customer", "", "report on this customer's elements alone")
	flags.StringVar(&l.splitBy, "split-by", "", "write a folder for each customer, or each provider")
	cmd.MarkFlagsMutuallyExclusive("customer", "split-by")
	for name, values := range map[string][]string{
		"format": l.formats, "template": layout.Names(), "lang": {"en", "es"}, "split-by": {"customer", "provider"},
	} {
		// It fails only for a flag that does not exist.
		_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveDefault))
	}
}

type runFlags struct {
	when
	look
	out, job, metricsFile string
	replay, restates      runID
	failOnBreach, dryMail bool
}

// runID is a flag or argument that names a stored run. Zero is none.
type runID model.RunID

func (id *runID) String() string { return strconv.Itoa(int(*id)) }
func (id *runID) Type() string   { return "run" }

func (id *runID) Set(s string) error {
	n, err := strconv.ParseInt(s, 10, 32)
	*id = runID(n)
	if err != nil || n < 1 {
		return usagef("%q is not a run's number; `report runs` lists them", s)
	}
	return nil
}

func runCommand(a *app) *cobra.Command {
	var f runFlags
	cmd := &cobra.Command{
		Use: "run", Short: "Judge every element, and write the report", Args: cobra.NoArgs,
		Example: "  report run --period 2025-06\n  report run --period 2025 --template regulator --lang es\n" +
			"  report run --template customer --split-by customer\n  report run --job monthly\n  report run --replay 12",
		RunE: func(cmd *cobra.Command, _ []string) error {
			done, err := a.measured(&f, func() (*run.Outcome, error) {
				if f.replay != 0 {
					return a.replay(cmd.Context(), &f)
				}
				return a.run(cmd.Context(), &f, cmd.Flags())
			})
			if err == nil && f.failOnBreach && done.Counts.Breaches() > 0 {
				a.warn(usertext.Count(done.Counts.Breaches(), "result") + " in breach")
				return errBreach
			}
			return err
		},
	}
	flags := cmd.Flags()
	f.when.register(flags)
	f.look.register(cmd)
	flags.StringVar(&f.out, "out", "", "the report's `folder` (default reports/PERIOD)")
	flags.BoolVar(&f.failOnBreach, "fail-on-breach", false, "exit 3 if a result fails, or a sliding window did")
	flags.StringVar(&f.job, "job", "", "import, report and mail as the config's [jobs.`NAME`] says")
	flags.BoolVar(&f.dryMail, "mail-dry-run", false, "list the mails that the job would send, and send none")
	flags.StringVar(&f.metricsFile, "metrics-file", "", "write the outcome to this `file` for Prometheus' textfile collector")
	flags.Var(&f.restates, "restates", "list in the report what changed since this run")
	flags.Var(&f.replay, "replay", "make this run's files again, from the data as it then stood (default folder reports/replay-RUN)")
	for _, name := range []string{"period", "as-of", "format", "template", "lang", "customer", "split-by", "job", "restates"} {
		cmd.MarkFlagsMutuallyExclusive("replay", name)
	}
	return cmd
}

func (a *app) run(ctx context.Context, f *runFlags, flags *pflag.FlagSet) (done *run.Outcome, err error) {
	c, err := a.config()
	if err != nil {
		return nil, err
	}
	if flags.Changed("customer") && f.customer == "" || flags.Changed("split-by") && f.splitBy == "" {
		// A script's empty variable must not put everybody's circuits in one customer's report.
		return nil, usagef("--customer and --split-by can't be empty")
	}
	job, err := a.adoptJob(c, f, flags)
	if err != nil {
		return nil, err
	}
	order, err := a.order(c, f.when, f.look)
	if err != nil {
		return nil, err
	}
	order.Prepare()
	a.spareConnection = true
	if f.restates != 0 {
		order.Restates = new(model.RunID(f.restates))
	}
	out := strings.ReplaceAll(cmp.Or(f.out, filepath.Join("reports", "{period}")), "{period}", order.Period.Label)
	err = a.withDB(ctx, func(db *repo.DB) error {
		for _, source := range job.Sources {
			if err := a.importSource(ctx, db, source); err != nil {
				return err
			}
		}
		if done, err = run.Make(ctx, order, a.setting(db, out, f.job)); err != nil {
			return err
		}
		a.show(done, out)
		return a.deliver(ctx, db, mailing{job, order, done, out, f.dryMail})
	})
	return done, err
}

func (a *app) order(c *config.Config, w when, l look) (o *run.Request, err error) {
	o = &run.Request{Config: c, Customer: l.customer, SplitBy: compliance.Party(l.splitBy)}
	if o.Period, o.AsOf, err = w.resolve(a.now, c.Zone); err != nil {
		return nil, err
	}
	if o.Formats, err = run.ParseFormats(l.formats); err != nil {
		return nil, usagef("--format: %w", err)
	}
	if !slices.Contains([]compliance.Party{"", compliance.Customer, compliance.Provider}, o.SplitBy) {
		return nil, usagef("--split-by is %q; use customer or provider", l.splitBy)
	}
	if o.Design, err = run.ReadDesign(l.template, l.lang, c); err != nil {
		if _, noFolder := os.Stat(l.template); noFolder != nil && !errors.Is(err, run.ErrFont) {
			return nil, usageError{err} // no file is at fault, so a flag is
		}
		return nil, err
	}
	if o.AsOf > model.At(a.now) && o.Period.To.Start(c.Zone) > model.At(a.now) {
		a.warn("--as-of is in the future, so time that has not yet passed counts as observed")
	}
	for _, warning := range o.Design.Warnings() {
		a.warn(warning)
	}
	if o.Design.SingleCustomer && o.Customer == "" && o.SplitBy == "" {
		a.warn("this template is meant for one customer, but the report has every element; add --customer NAME or --split-by customer")
	}
	return o, nil
}

func (a *app) setting(db *repo.DB, out, job string) *run.Workplace {
	s := &run.Workplace{DB: db, Out: out, Wait: a.timeout, User: author("").User, Job: job, Warn: a.warn}
	if isTerminal(a.stderr) {
		s.Progress = a.progress
	}
	return s
}

func (a *app) replay(ctx context.Context, f *runFlags) (done *run.Outcome, err error) {
	out := cmp.Or(f.out, filepath.Join("reports", "replay-"+f.replay.String()))
	err = a.withDB(ctx, func(db *repo.DB) error {
		stored, err := db.Run(ctx, model.RunID(f.replay))
		if err != nil {
			return err
		}
		if done, err = run.Replay(ctx, stored, a.setting(db, out, "")); err == nil {
			a.show(done, out)
		}
		return err
	})
	return done, err
}
