// Package cli is the command line of both programs. It parses flags, calls the packages that do the
// work, and prints. Results go to standard output and all else to standard error.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"slareport/internal/civil"
	"slareport/internal/config"
	"slareport/internal/usertext"
)

// The exit codes.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
	exitBreach = 3
)

// errBreach ends a run that did all its work, and was asked to fail on a breach.
var errBreach = errors.New("an objective was missed")

// usageError is a mistake in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// app is what the commands share: the global flags, and the way to the user.
type app struct {
	console
	now time.Time // the clock is read once

	dbURL, dataDir   string
	configFile, zone string
	timeout          time.Duration

	loaded          *config.Config
	spareConnection bool // set by a command that will use two
}

func newApp() *app {
	return &app{console: console{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}, now: time.Now()}
}

// config reads the config on first use. Its Zone is that of --tz, if given.
func (a *app) config() (c *config.Config, err error) {
	if a.loaded == nil {
		a.loaded, err = config.Load(a.configFile, a.zone)
	}
	return a.loaded, err
}

func (a *app) checkFlags() error {
	if a.logFormat != "text" && a.logFormat != "json" {
		return usagef("--log-format is %q; use text or json", a.logFormat)
	}
	if a.timeout < 0 {
		return usagef("--timeout can't be negative")
	}
	if a.zone != "" {
		if _, err := civil.LoadZone(a.zone); err != nil {
			return usagef("--tz: %w", err)
		}
	}
	return nil
}

// execute runs a program and gives its exit code.
func (a *app) execute(root *cobra.Command) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second signal kills

	flags := root.PersistentFlags()
	flags.StringVar(&a.dbURL, "db", "", "PostgreSQL `URL` (default $DATABASE_URL, else the embedded database)")
	flags.StringVar(&a.dataDir, "data-dir", ".slareport", "`folder` of the embedded database")
	flags.DurationVar(&a.timeout, "timeout", 10*time.Minute, "how long to wait for another command to finish")
	flags.StringVar(&a.logFormat, "log-format", "text", "`format` of warnings and errors: text or json")
	root.SilenceErrors, root.SilenceUsage = true, true
	root.InitDefaultCompletionCmd()
	started := false
	guard(root, func() error {
		started = true
		return a.checkFlags()
	})

	cmd, err := root.ExecuteContextC(ctx)
	_, misused := errors.AsType[usageError](err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errBreach):
		return exitBreach
	case misused || !started: // cobra checks flags and arguments before it starts a command
		a.fail(fmt.Errorf("%w\nSee `%s --help`", err, cmd.CommandPath()))
		return exitUsage
	case ctx.Err() != nil && !errors.As(err, new(deliveryError)):
		err = errors.New("stopped by a signal; nothing was left half done")
	}
	a.fail(err)
	return exitFailed
}

// deliveryError is a failure that came after the report's files were written.
type deliveryError struct{ error }

// guard runs before ahead of every command, and makes a missing or unknown subcommand wrong usage.
func guard(cmd *cobra.Command, before func() error) {
	run := cmd.RunE
	if run == nil {
		run, cmd.Args = needSubcommand, cobra.ArbitraryArgs
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := before(); err != nil {
			return err
		}
		return run(cmd, args)
	}
	for _, sub := range cmd.Commands() {
		guard(sub, before)
	}
}

func needSubcommand(cmd *cobra.Command, args []string) error {
	var names []string
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			names = append(names, sub.Name())
		}
	}
	if len(args) == 0 {
		return usagef("`%s` needs a command: %s", cmd.CommandPath(), strings.Join(names, ", "))
	}
	return usagef("`%s` has no command %q%s", cmd.CommandPath(), args[0], usertext.Suggest(args[0], names))
}
