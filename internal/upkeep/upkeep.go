// Package upkeep is what an operator does to the stored data between imports and runs: look at its state and history,
// check it against the config, export it, amend a ticket, undo a revision, and rename, merge or remove an element.
// Each change is one revision, or nothing. The SQL is in package repo.
package upkeep

import (
	"context"
	"fmt"
	"strings"

	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

// Editor is who changes the data, and when.
type Editor struct {
	DB   *repo.DB
	User string
	Now  model.Instant
}

// write runs fn in a transaction, and gives the revision that it made, or 0.
func (e Editor) write(ctx context.Context, action string, fn func(*repo.Writer) error) (made model.Revision, err error) {
	err = e.DB.Write(ctx, repo.Author{User: e.User, Action: strings.ToValidUTF8(action, "?")}, func(w *repo.Writer) error {
		if err := fn(w); err != nil {
			return err
		}
		made, err = w.Made(ctx)
		return err
	})
	return made, err
}

// few lists the first of many.
func few[T ~string | model.Revision](all []T) string {
	const most = 10
	return usertext.Few(all, most, func(one T) string { return fmt.Sprint(one) })
}
