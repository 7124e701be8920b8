package ingest

import (
	"context"
	"maps"
	"slices"
	"strings"

	"slareport/internal/ingest/columns"
	"slareport/internal/inventory"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

var routeSchema = &columns.Schema{
	Name: string(Routes), OtherSheets: otherSheets(Routes),
	Needs:    [][]columns.Field{{fPath}, {fElement}},
	Exported: []string{"path", "element", "section", "leg", "valid_from"},
	Specs: []columns.Spec{
		{Field: fPath, Name: "path", Names: "path id, trayecto, camino, caminho, trajeto", Weak: "route, ruta, rota"},
		{Field: fElement, Name: "element", Names: elementNames + ", member, miembro, membro", Weak: looseElementNames},
		{Field: fSection, Name: "section", Names: "protection group, seccion, secao, seccao", Weak: "tramo, trecho"},
		{Field: fLeg, Name: "leg", Names: "branch, rama, ramal, ramo, perna"},
		validFromSpec,
	},
}

// routeKey names one route of one path.
type routeKey struct {
	path string // by usertext.Key
	from model.Instant
}

type routeRow struct {
	routeKey
	model.Hop
}

// routeHead is the last row that named a path. The rows below it may leave the path out, and its date.
type routeHead struct {
	path reference
	from model.Instant
	rowPlace
	filtered int // how many rows a filter had left out by then
}

type routeFeed struct {
	*importer
	routes map[model.ElementID]inventory.Route
	rows   map[routeRow]bool
	// spellings gives each section and leg of a path the first spelling that it had.
	spellings map[routeRow]string
	// heads has the first row that named each route, and whether it had a member.
	heads map[routeKey]namedRoute

	head         routeHead
	continued    bool // the current row has the head's path
	from         model.Instant
	member       reference
	section, leg string
}

type namedRoute struct {
	rowPlace
	empty bool
}

func (im *importer) readRoutes(ctx context.Context) (*routeFeed, error) {
	f := &routeFeed{importer: im}
	f.reset()
	if err := im.read(ctx, f); err != nil {
		return nil, err
	}
	for _, path := range slices.Sorted(maps.Keys(f.routes)) {
		for _, given := range f.routes[path] {
			inventory.SortHops(given.Value)
			for _, section := range model.Sections(given.Value) {
				if first := section[0][0]; section.Protected() && first.Leg == "" {
					im.warn("in section %q of %s, %s has no leg, so it counts as a leg of its own that protects the others", first.Section, path, first.Element)
				}
			}
		}
	}
	return f, nil
}

func (*routeFeed) begin(*columns.Frame) error { return nil }

func (f *routeFeed) reset() {
	f.routes, f.rows, f.spellings = map[model.ElementID]inventory.Route{}, map[routeRow]bool{}, map[routeRow]string{}
	f.heads, f.head = map[routeKey]namedRoute{}, routeHead{}
}

func (f *routeFeed) read(r *columns.Row) {
	f.readPath(r)
	f.member = reference{found: noElement}
	f.section, f.leg = readShort(r, fSection, maxIDBytes), readShort(r, fLeg, maxIDBytes)
	// A section or a leg shows that a member was meant.
	if r.Text(fElement) != "" || f.continued || f.section != "" || f.leg != "" {
		f.member = f.elements.read(r, fElement)
	}
	if f.section == "" && f.leg != "" {
		r.WarnOf(fLeg, "is a leg with no section, so the member is in series and protects nothing; name the section, or use --set section=main")
		f.leg = ""
	}
	first, named := f.heads[f.routeKey()]
	switch empty := f.member.name == ""; {
	case !named || f.continued || empty == first.empty:
	case empty:
		r.Fail(fElement, "is empty, which means a route with no members, but %s row %d gives this one a member", first.frame.Name, first.line)
	default:
		r.Fail(fElement, "is a member of a route that %s row %d leaves empty; give that row its element, or remove it", first.frame.Name, first.line)
	}
}

// readPath gives a row with no path that of the row above, as a table with merged cells means it.
func (f *routeFeed) readPath(r *columns.Row) {
	f.from = f.validFrom(r)
	// If a filter has left a row out since, that may be the one with the path.
	f.continued = r.Text(fPath) == "" && f.head.frame == r.Frame && f.head.filtered == r.Filtered
	if !f.continued {
		f.head = routeHead{f.elements.read(r, fPath), f.from, rowPlace{r.Frame, r.Number()}, r.Filtered}
		f.head.path.name = strings.Clone(f.head.path.name)
		return
	}
	if r.Text(fValidFrom) == "" {
		f.from = f.head.from
	}
	f.head.from = f.from
	if f.head.path.found == noElement && f.elements.admit(f.head.path.name) != nil {
		r.Fail(fPath, "is empty, and the path of row %d above it is wrong", f.head.line)
		return
	}
	r.Warn("has no path, so it was given that of the row above, %s", columns.Quote(f.head.path.name))
}

func (f *routeFeed) routeKey() routeKey { return routeKey{usertext.Key(f.head.path.name), f.from} }

func (f *routeFeed) key() rowKey { return f.elements.keyOf(f.head.path, within{}) }

func (f *routeFeed) keep() error {
	path := f.elements.resolve(f.head.path)
	id, row := f.elements.ids[path], routeRow{routeKey: f.routeKey()}
	if f.member.name != "" {
		member := f.elements.resolve(f.member)
		row.Element = f.elements.ids[member]
	}
	if f.section != "" {
		row.Section = f.spell(row.path, f.section, "", f.section)
	}
	if f.leg != "" {
		row.Leg = f.spell(row.path, f.section, f.leg, f.leg)
	}
	if f.rows[row] {
		f.Repeated++
		return nil
	}
	f.rows[row] = true
	if _, named := f.heads[row.routeKey]; !named {
		f.heads[row.routeKey] = namedRoute{f.head.rowPlace, row.Element == ""}
	}
	hops, _ := f.routes[id].Given(f.from)
	if row.Element != "" {
		hops = append(hops, row.Hop)
	}
	f.routes[id] = f.routes[id].With(f.from, hops)
	if f.previewing() {
		f.preview("path", string(id), "valid_from", f.show(f.from), "element", string(row.Element), "section", row.Section, "leg", row.Leg)
	}
	return nil
}

// spell keeps "Working" and "working" from becoming two legs that protect each other.
func (f *routeFeed) spell(path, section, leg, spelling string) string {
	key := routeRow{routeKey{path: path}, model.Hop{Section: usertext.Fold(section), Leg: usertext.Fold(leg)}}
	if f.spellings[key] == "" {
		f.spellings[key] = spelling
	}
	return f.spellings[key]
}
