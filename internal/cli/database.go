package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"os/user"
	"time"

	"slareport/internal/platform/embedded"
	"slareport/internal/repo"
)

// serverURL is empty where the embedded database is meant.
func (a *app) serverURL() string { return cmp.Or(a.dbURL, os.Getenv("DATABASE_URL")) }

// withDB runs fn on a database whose schema is current: the embedded one is migrated, a server is only checked.
func (a *app) withDB(ctx context.Context, fn func(*repo.DB) error) error {
	return a.withAnySchema(ctx, func(db *repo.DB) (err error) {
		if a.serverURL() == "" {
			_, err = db.MigrateUp(ctx, repo.LatestVersion())
		} else {
			err = db.CheckSchema(ctx)
		}
		if err != nil {
			return err
		}
		return fn(db)
	})
}

func (a *app) withAnySchema(ctx context.Context, fn func(*repo.DB) error) error {
	if url := a.serverURL(); url != "" {
		return a.withServer(ctx, url, fn)
	}
	return a.withEmbedded(ctx, embedded.Options{Dir: a.dataDir}, fn)
}

// startAllowance lets a short --timeout bound the wait for others without cutting off the server's own first start.
const startAllowance = 2 * time.Minute

func (a *app) withEmbedded(ctx context.Context, options embedded.Options, fn func(*repo.DB) error) error {
	options.Log = a.info
	starting, cancel := context.WithTimeout(ctx, max(a.timeout, startAllowance))
	defer cancel()
	server, err := embedded.Start(starting, options)
	if err != nil {
		return err
	}
	return errors.Join(a.withServer(ctx, server.URL(), fn), server.Stop())
}

func (a *app) withServer(ctx context.Context, url string, fn func(*repo.DB) error) error {
	db, err := repo.Connect(ctx, url, repo.Options{Wait: a.timeout, Spare: a.spareConnection})
	if err != nil {
		return err
	}
	defer db.Close()
	return fn(db)
}

// author names who is making a change: $SLAREPORT_USER, or else the system's user.
func author(action string) repo.Author {
	name := os.Getenv("SLAREPORT_USER")
	if u, err := user.Current(); name == "" && err == nil {
		name = u.Username
	}
	return repo.Author{User: name, Action: action}
}
