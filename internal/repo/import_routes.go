package repo

import (
	"context"

	"github.com/jackc/pgx/v5/pgtype"

	"slareport/internal/inventory"
	"slareport/internal/model"
)

// routeRows are rows of sla.routes or sla.dated_routes, by column.
type routeRows struct {
	paths, elements []model.ElementID
	dates           []pgtype.Timestamptz
	sections, legs  []string
}

func (r *routeRows) add(path model.ElementID, from model.Instant, hops ...model.Hop) {
	for _, hop := range hops {
		r.paths = append(r.paths, path)
		r.dates = append(r.dates, timestamp(from))
		r.elements = append(r.elements, hop.Element)
		r.sections = append(r.sections, hop.Section)
		r.legs = append(r.legs, hop.Leg)
	}
}

// PutRoutes replaces the routes of some paths. sla.routes shows those that are in force now.
func (w *Writer) PutRoutes(ctx context.Context, routes map[model.ElementID]inventory.Route, now model.Instant) error {
	if len(routes) == 0 {
		return nil
	}
	var paths []model.ElementID
	var shown, dated routeRows
	for path, route := range routes {
		paths = append(paths, path)
		shown.add(path, model.Dawn, route.At(now)...)
		if route.Plain() {
			continue
		}
		for _, given := range route {
			dated.add(path, given.From, given.Value...)
			if len(given.Value) == 0 {
				dated.add(path, given.From, model.Hop{})
			}
		}
	}
	if err := w.keepDates(ctx); err != nil {
		return err
	}
	if err := w.replaceRouteRows(ctx, "sla.routes", "path, element, section, leg", paths, &shown); err != nil {
		return err
	}
	return w.replaceRouteRows(ctx, "sla.dated_routes", "path, valid_from, element, section, leg", paths, &dated)
}

// replaceRouteRows leaves the rows that are right already, so that the history has only what changed.
func (w *Writer) replaceRouteRows(ctx context.Context, table, columns string, paths []model.ElementID, rows *routeRows) error {
	revision, err := w.Revision(ctx)
	if err != nil {
		return err
	}
	wanted := "select " + columns + ` from (
		select path collate "C", valid_from, nullif(element, '') collate "C" as element, section, leg
		from unnest($2::text[], $3::timestamptz[], $4::text[], $5::text[], $6::text[]) given (path, valid_from, element, section, leg)) given`
	stored := "select " + columns + " from " + table + " where path = any($1)"
	args := []any{paths, rows.paths, rows.dates, rows.elements, rows.sections, rows.legs}
	// As text, a row with no element equals its like.
	_, err = w.tx.Exec(ctx, "delete from "+table+" where path = any($1) and row("+columns+")::text in (select gone::text from ("+stored+" except "+wanted+") gone)", args...)
	if err != nil {
		return err
	}
	_, err = w.tx.Exec(ctx, "insert into "+table+" ("+columns+", revision) select *, $7 from ("+wanted+" except "+stored+") fresh", append(args, revision)...)
	return err
}
