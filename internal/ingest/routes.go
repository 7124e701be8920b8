package ingest

import (
	"context"
	"maps"
	"slices"

	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/repo"
	"slareport/internal/usertext"
)

var routeSchema = &columns.Schema{
	Name: string(Routes), OtherSheets: otherSheets(Routes),
	Needs: [][]columns.Field{{fPath}, {fElement}},
	Specs: []columns.Spec{
		{Field: fPath, Name: "path", Names: "path id, trayecto, camino, caminho, trajeto", Weak: "route, ruta, rota"},
		{Field: fElement, Name: "element", Names: elementNames + ", member, miembro, membro", Weak: looseElementNames},
		{Field: fSection, Name: "section", Names: "protection group, seccion, secao, seccao", Weak: "tramo, trecho"},
		{Field: fLeg, Name: "leg", Names: "branch, rama, ramal, ramo, perna"},
	},
}

type routeFeed struct {
	*job
	routes model.Routes
	rows   map[repo.RouteRow]bool
	// spellings gives each section and leg of a path the first spelling that it had.
	spellings map[repo.RouteRow]string

	path, member reference
	section, leg string
}

func (j *job) readRoutes(ctx context.Context) (*routeFeed, error) {
	f := &routeFeed{job: j}
	f.reset()
	if err := j.read(ctx, f); err != nil {
		return nil, err
	}
	for _, path := range slices.Sorted(maps.Keys(f.routes)) {
		for _, section := range model.Sections(f.routes[path]) {
			if first := section[0][0]; section.Protected() && first.Leg == "" {
				j.warn("in section %q of %s, %s has no leg, so it counts as a leg of its own that protects the others", first.Section, path, first.Element)
			}
		}
	}
	return f, nil
}

func (j *job) importRoutes(ctx context.Context) error {
	f, err := j.readRoutes(ctx)
	if err != nil {
		return err
	}
	all, err := j.w.StoredRoutes(ctx)
	if err != nil {
		return err
	}
	var remove, add []repo.RouteRow
	for _, path := range slices.Sorted(maps.Keys(f.routes)) {
		removed, added := len(remove), len(add)
		for _, hop := range all[path] {
			if row := (repo.RouteRow{Path: path, Hop: hop}); f.rows[row] {
				delete(f.rows, row)
				j.Rows.Unchanged++
			} else {
				remove = append(remove, row)
			}
		}
		for _, hop := range f.routes[path] {
			if row := (repo.RouteRow{Path: path, Hop: hop}); f.rows[row] {
				add = append(add, row)
			}
		}
		j.Rows.replace(len(add)-added, len(remove)-removed)
		all[path] = f.routes[path]
	}
	if err := all.Check(); err != nil {
		return err
	}
	if err := j.createElements(ctx); err != nil {
		return err
	}
	return j.w.ChangeRoutes(ctx, remove, add)
}

func (*routeFeed) begin(*columns.Frame) error { return nil }

func (f *routeFeed) reset() {
	f.routes, f.rows, f.spellings = model.Routes{}, map[repo.RouteRow]bool{}, map[repo.RouteRow]string{}
}

func (f *routeFeed) read(r *columns.Row) {
	f.path, f.member = f.elements.read(r, fPath), f.elements.read(r, fElement)
	f.section, f.leg = readShort(r, fSection, maxIDBytes), readShort(r, fLeg, maxIDBytes)
	if f.section == "" && f.leg != "" {
		r.WarnOf(fLeg, "is a leg with no section, so the member is in series and protects nothing; name the section, or use --set section=main")
		f.leg = ""
	}
}

func (f *routeFeed) key() rowKey { return f.elements.keyOf(f.path, within{}) }

func (f *routeFeed) keep() error {
	path, member := f.elements.resolve(f.path), f.elements.resolve(f.member)
	row := repo.RouteRow{Path: f.elements.ids[path], Hop: model.Hop{Element: f.elements.ids[member]}}
	if f.section != "" {
		row.Section = f.spell(row.Path, f.section, "", f.section)
	}
	if f.leg != "" {
		row.Leg = f.spell(row.Path, f.section, f.leg, f.leg)
	}
	if f.rows[row] {
		f.Repeated++
		return nil
	}
	f.rows[row], f.routes[row.Path] = true, append(f.routes[row.Path], row.Hop)
	if f.previewing() {
		f.preview("path", string(row.Path), "element", string(row.Element), "section", row.Section, "leg", row.Leg)
	}
	return nil
}

// spell keeps "Working" and "working" from becoming two legs that protect each other.
func (f *routeFeed) spell(path model.ElementID, section, leg, spelling string) string {
	key := repo.RouteRow{Path: path, Hop: model.Hop{Section: usertext.Fold(section), Leg: usertext.Fold(leg)}}
	if f.spellings[key] == "" {
		f.spellings[key] = spelling
	}
	return f.spellings[key]
}
