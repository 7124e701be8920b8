package repo

import (
	"context"

	"github.com/jackc/pgx/v5"

	"slareport/internal/model"
)

// RouteRow is one member of one path.
type RouteRow struct {
	Path model.ElementID
	model.Hop
}

// StoredRoutes reads every path's members.
func (w *Writer) StoredRoutes(ctx context.Context) (model.Routes, error) {
	routes := model.Routes{}
	var r RouteRow
	rows, _ := w.tx.Query(ctx, "select path, element, section, leg from sla.routes") // ForEachRow reports the error
	_, err := pgx.ForEachRow(rows, []any{&r.Path, &r.Element, &r.Section, &r.Leg}, func() error {
		routes[r.Path] = append(routes[r.Path], r.Hop)
		return nil
	})
	return routes, err
}

// ChangeRoutes removes some rows and then adds others.
func (w *Writer) ChangeRoutes(ctx context.Context, remove, add []RouteRow) error {
	if len(remove)+len(add) == 0 {
		return nil
	}
	revision, err := w.Revision(ctx)
	if err != nil {
		return err
	}
	const given = "unnest($1::text[], $2::text[], $3::text[], $4::text[]) given (path, element, section, leg)"
	arrays := func(rows []RouteRow) []any {
		var paths, elements, sections, legs []string
		for _, r := range rows {
			paths, elements = append(paths, string(r.Path)), append(elements, string(r.Element))
			sections, legs = append(sections, r.Section), append(legs, r.Leg)
		}
		return []any{paths, elements, sections, legs}
	}
	_, err = w.tx.Exec(ctx, "delete from sla.routes r using "+given+
		" where (r.path, r.element, r.section, r.leg) = (given.path, given.element, given.section, given.leg)", arrays(remove)...)
	if err == nil {
		_, err = w.tx.Exec(ctx, "insert into sla.routes (path, element, section, leg, revision) select *, $5 from "+given, append(arrays(add), revision)...)
	}
	return err
}
