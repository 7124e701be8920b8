package cli

import (
	"time"

	"slareport/internal/i18n"
)

// printDocument prints a result that has a form for people and one for scripts.
func printDocument[T any](a *app, d T, zone *time.Location, asJSON bool, text func(T, *i18n.Voice) string, json func(T, *i18n.Voice) ([]byte, error)) error {
	if !asJSON {
		a.printf("%s", text(d, english(zone)))
		return nil
	}
	content, err := json(d, english(zone))
	if err == nil {
		_, err = a.stdout.Write(content)
	}
	return err
}
