package repo

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

// Numeric is a decimal number in its shortest form, so that == compares values. Empty is null.
type Numeric string

// NumericOf gives a number's shortest form.
func NumericOf(d decimal.Decimal) Numeric { return Numeric(d.String()) }

// Decimal gives the number, which is not Valid for null.
func (n Numeric) Decimal() decimal.NullDecimal {
	d, err := decimal.NewFromString(string(n))
	return decimal.NullDecimal{Decimal: d, Valid: err == nil}
}

// InventoryRow is an element as it is stored.
type InventoryRow struct {
	ID                                           model.ElementID
	Name, Customer, Provider, Country, Objective string
	LengthKm, AirKm, ALat, ALon, ZLat, ZLon      Numeric
	Medium                                       model.Medium
	InService                                    model.Span
	ServiceHours, Currency                       string
	MonthlyFee, SwitchUR, SwitchOI, DesignLoad   Numeric
	Sampled                                      bool
}

// inventoryColumn carries a column as text both ways. In read and write, ? stands for the column and for that text.
type inventoryColumn struct {
	name, read, write string
	get               func(*InventoryRow) string
	set               func(*InventoryRow, string)
}

func textColumn[T ~string](name string, field func(*InventoryRow) *T) inventoryColumn {
	return inventoryColumn{name, "?", "?",
		func(r *InventoryRow) string { return string(*field(r)) }, func(r *InventoryRow, s string) { *field(r) = T(s) }}
}

func numericColumn(name string, field func(*InventoryRow) *Numeric) inventoryColumn {
	c := textColumn(name, field)
	c.read, c.write = "trim_scale(?::text::numeric)::text", "nullif(?, '')::numeric"
	return c
}

func boundColumn(name string, none model.Instant, field func(*InventoryRow) *model.Instant) inventoryColumn {
	return inventoryColumn{name,
		fmt.Sprintf("coalesce(floor(extract(epoch from ?))::bigint, %d)::text", none), fmt.Sprintf("to_timestamp(nullif(?::bigint, %d))", none),
		func(r *InventoryRow) string { return strconv.FormatInt(int64(*field(r)), 10) },
		func(r *InventoryRow, s string) {
			at, _ := strconv.ParseInt(s, 10, 64) // the query made it from a bigint
			*field(r) = model.Instant(at)
		}}
}

var inventoryColumns = []inventoryColumn{
	textColumn("id", func(r *InventoryRow) *model.ElementID { return &r.ID }),
	textColumn("name", func(r *InventoryRow) *string { return &r.Name }),
	textColumn("customer", func(r *InventoryRow) *string { return &r.Customer }),
	textColumn("provider", func(r *InventoryRow) *string { return &r.Provider }),
	textColumn("country", func(r *InventoryRow) *string { return &r.Country }),
	textColumn("objective", func(r *InventoryRow) *string { return &r.Objective }),
	numericColumn("length_km", func(r *InventoryRow) *Numeric { return &r.LengthKm }),
	numericColumn("air_km", func(r *InventoryRow) *Numeric { return &r.AirKm }),
	numericColumn("a_lat", func(r *InventoryRow) *Numeric { return &r.ALat }),
	numericColumn("a_lon", func(r *InventoryRow) *Numeric { return &r.ALon }),
	numericColumn("z_lat", func(r *InventoryRow) *Numeric { return &r.ZLat }),
	numericColumn("z_lon", func(r *InventoryRow) *Numeric { return &r.ZLon }),
	textColumn("medium", func(r *InventoryRow) *model.Medium { return &r.Medium }),
	boundColumn("in_service_from", model.Dawn, func(r *InventoryRow) *model.Instant { return &r.InService.From }),
	boundColumn("in_service_to", model.Forever, func(r *InventoryRow) *model.Instant { return &r.InService.To }),
	textColumn("service_hours", func(r *InventoryRow) *string { return &r.ServiceHours }),
	numericColumn("monthly_fee", func(r *InventoryRow) *Numeric { return &r.MonthlyFee }),
	textColumn("currency", func(r *InventoryRow) *string { return &r.Currency }),
	numericColumn("switch_ur", func(r *InventoryRow) *Numeric { return &r.SwitchUR }),
	numericColumn("switch_oi", func(r *InventoryRow) *Numeric { return &r.SwitchOI }),
	numericColumn("design_load", func(r *InventoryRow) *Numeric { return &r.DesignLoad }),
	{"observation", "?", "?",
		func(r *InventoryRow) string {
			if r.Sampled {
				return "sampled"
			}
			return "continuous"
		},
		func(r *InventoryRow, s string) { r.Sampled = s == "sampled" }},
}

func listInventoryColumns(form func(n int, c inventoryColumn) string) string {
	parts := make([]string, len(inventoryColumns))
	for n, c := range inventoryColumns {
		parts[n] = form(n, c)
	}
	return strings.Join(parts, ", ")
}

// importBatch is how many rows one statement writes, where they go as arrays.
const importBatch = 10_000

// ElementIDs lists every element, in the order of the outages' index.
func (w *Writer) ElementIDs(ctx context.Context) ([]model.ElementID, error) {
	rows, _ := w.tx.Query(ctx, "select id from sla.elements order by id") // CollectRows reports the error
	return pgx.CollectRows(rows, pgx.RowTo[model.ElementID])
}

// Inventory reads every element.
func (w *Writer) Inventory(ctx context.Context) ([]*InventoryRow, error) {
	reads := listInventoryColumns(func(_ int, c inventoryColumn) string { return strings.ReplaceAll(c.read, "?", c.name) })
	rows, _ := w.tx.Query(ctx, "select "+reads+" from sla.elements order by id") // CollectRows reports the error
	return pgx.CollectRows(rows, func(row pgx.CollectableRow) (*InventoryRow, error) {
		r := &InventoryRow{}
		for n, value := range row.RawValues() {
			inventoryColumns[n].set(r, string(value))
		}
		return r, nil
	})
}

// AddElements stores new elements.
func (w *Writer) AddElements(ctx context.Context, elements []*InventoryRow) error {
	if len(elements) == 0 {
		return nil
	}
	revision, err := w.Revision(ctx)
	if err != nil {
		return err
	}
	return w.putElements(ctx, fmt.Sprintf("insert into sla.elements (%%[1]s, revision) select %%[2]s, %d from %%[3]s", revision), elements)
}

// UpdateElements replaces stored elements.
func (w *Writer) UpdateElements(ctx context.Context, elements []*InventoryRow) error {
	return w.putElements(ctx, "update sla.elements e set (%[1]s) = (%[2]s) from %[3]s where e.id = given.id", elements)
}

// putElements runs a statement that is given the columns' names, their values, and the rows that those come from.
func (w *Writer) putElements(ctx context.Context, statement string, elements []*InventoryRow) error {
	names := listInventoryColumns(func(_ int, c inventoryColumn) string { return c.name })
	values := listInventoryColumns(func(_ int, c inventoryColumn) string { return strings.ReplaceAll(c.write, "?", "given."+c.name) })
	arrays := listInventoryColumns(func(n int, _ inventoryColumn) string { return fmt.Sprintf("$%d::text[]", n+1) })
	sql := fmt.Sprintf(statement, names, values, "unnest("+arrays+") given ("+names+")")
	for batch := range slices.Chunk(elements, importBatch) {
		var args []any
		for _, c := range inventoryColumns {
			values := make([]string, len(batch))
			for i, e := range batch {
				values[i] = c.get(e)
			}
			args = append(args, values)
		}
		if _, err := w.tx.Exec(ctx, sql, args...); err != nil {
			return err
		}
	}
	return nil
}

// AfterBulkLoad updates the planner's figures and the visibility maps. Until then a run cannot read from the indexes alone.
func (db *DB) AfterBulkLoad(ctx context.Context) error {
	_, err := db.pool.Exec(ctx, "vacuum (analyze, skip_locked) sla.outages, sla.elements, sla.routes, sla.measurements", pgx.QueryExecModeSimpleProtocol)
	return err
}
