package cli

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"slareport/internal/compliance"
	"slareport/internal/config"
	"slareport/internal/platform/metrics"
	"slareport/internal/reports/layout"
	"slareport/internal/run"
	"slareport/internal/usertext"
)

// adoptJob takes from the job each setting that no flag gives. Without --job it gives the job that does nothing.
func (a *app) adoptJob(c *config.Config, f *runFlags, flags *pflag.FlagSet) (config.Job, error) {
	job, known := c.Jobs[f.job]
	switch {
	case f.job == "" && f.dryMail:
		return job, usagef("--mail-dry-run needs --job, which has the recipients")
	case f.job == "":
		return config.Job{}, nil
	case !known:
		return job, usagef("the config has no [jobs.%s]%s", f.job, usertext.Suggest(f.job, slices.Collect(maps.Keys(c.Jobs))))
	case flags.Changed("customer") || flags.Changed("split-by"):
		return job, usagef("--job can't be combined with --customer or --split-by: its recipients would get another report than theirs")
	}
	a.quiet = !isTerminal(a.stdout) && !f.dryMail
	if !slices.Contains(layout.Names(), job.Template) {
		job.Template = c.Resolve(job.Template)
	}
	adopt := func(flag string, into *string, value string) {
		if value != "" && !flags.Changed(flag) {
			*into = value
		}
	}
	adopt("period", &f.period, job.Period)
	adopt("template", &f.template, job.Template)
	adopt("lang", &f.lang, job.Lang)
	adopt("out", &f.out, c.Resolve(cmp.Or(job.Out, filepath.Join("reports", f.job, "{period}"))))
	adopt("metrics-file", &f.metricsFile, c.Resolve(job.MetricsFile))
	f.customer, f.splitBy = job.Customer, job.SplitBy
	if len(job.Formats) > 0 && !flags.Changed("format") {
		f.formats = job.Formats
	}
	if !flags.Changed("fail-on-breach") {
		f.failOnBreach = job.FailOnBreach
	}
	return job, nil
}

// measured writes the metrics file, if one is asked for, however the run ends.
func (a *app) measured(f *runFlags, do func() (*run.Outcome, error)) (*run.Outcome, error) {
	done, err := do()
	if f.metricsFile == "" {
		return done, err
	}
	outcome := metrics.Run{Job: f.job, Finished: time.Now(), Duration: time.Since(a.now), Success: err == nil}
	if done != nil {
		outcome.Figures = &metrics.Figures{Results: map[string]int{}, Breaches: done.Counts.Breaches(), FailedWindows: done.Counts.FailedWindows}
		for status, n := range done.Counts.ByStatus {
			outcome.Figures.Results[compliance.Status(status).String()] = n
		}
	}
	failure := metrics.Write(f.metricsFile, outcome)
	if failure != nil && err == nil {
		failure = deliveryError{fmt.Errorf("the report's files were written, but the metrics were not: %w", failure)}
	}
	return done, errors.Join(err, failure)
}
