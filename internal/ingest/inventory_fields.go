package ingest

import (
	"slareport/internal/ingest/columns"
	"slareport/internal/inventory"
)

const netBox = "NetBox"

// inventoryColumn gives a field its number among those of every kind of table.
func inventoryColumn(f inventory.Field) columns.Field { return 100 + columns.Field(f) }

var validFromSpec = columns.Spec{Field: fValidFrom, Name: "valid_from", Type: columns.Day, Added: true, Exact: true,
	Names: "effective from, effective date, valid since, vigente desde, valido desde, fecha vigencia, fecha efecto, data vigencia"}

var inventorySchema = &columns.Schema{
	Name: string(Inventory), OtherSheets: otherSheets(Inventory), Unlike: []*columns.Schema{outageSchema, routeSchema, eventSchema},
	Needs:    [][]columns.Field{{fID}},
	Exported: []string{"valid_from", "provider_objective", "design_load"},
	Specs:    inventorySpecs(),
	Profiles: []columns.Profile{
		{Name: netBox, Headers: []string{"cid, circuit id", "provider", "type", "status"}, Columns: map[columns.Field]string{fID: "cid, circuit id"}},
		{Name: netBox, Headers: []string{"cid, circuit id", "provider", "tenant"}, Columns: map[columns.Field]string{fID: "cid, circuit id"}},
		{Name: netBox, Headers: []string{"cid", "provider"}, Columns: map[columns.Field]string{fID: "cid"}},
	},
}

func inventorySpecs() []columns.Spec {
	specs := []columns.Spec{{Field: fID, Name: "id", Names: elementNames + ", identifier, identificador", Weak: looseElementNames + ", code, codigo"}}
	for f := range inventory.All.Fields() {
		declared := f.Spec()
		spec := columns.Spec{
			Field: inventoryColumn(f), Name: declared.Name, Type: cellKinds[declared.Kind].column, Names: declared.Names, Weak: declared.Weak,
			Added: declared.Match != inventory.ByHeader, Exact: declared.Match == inventory.Exactly,
		}
		if declared.Match == inventory.IfReadable {
			spec.Try = func(r *columns.Row) { new(valueReader).try(r, f) }
		}
		specs = append(specs, spec)
		if f == inventory.LengthKm {
			specs = append(specs, columns.Spec{Field: fLengthUnit, Name: "length_unit", Names: "distance unit, unidad longitud, unidad distancia, unidade distancia"})
		}
	}
	return append(specs, validFromSpec)
}
