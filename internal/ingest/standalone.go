package ingest

import (
	"context"
	"fmt"
	"strings"
	"time"

	"slareport/internal/config"
	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/table"
	"slareport/internal/inventory"
	"slareport/internal/model"
)

// ParseTime reads a full date and time from a flag. One with no offset is in the zone.
func ParseTime(s string, zone *time.Location) (model.Instant, error) {
	return columns.ParseTime(s, zone, "")
}

// ParseShare reads 0.4 or 40% from a flag.
func ParseShare(s string) (model.Share, error) {
	share, err := cell.Share(strings.TrimSpace(s), "")
	if err != nil {
		return 0, fmt.Errorf("%q is not a share of traffic; write it as 0.4 or 40%%", s)
	}
	return share, nil
}

// Network is an inventory and its routes, read with no database.
type Network struct {
	Elements []model.Element
	Routes   model.Routes
	Notes    []columns.Note
}

// ReadNetwork reads files as an import into an empty database would, and gives what is in force now. routes may be nil.
func ReadNetwork(ctx context.Context, c *config.Config, elements, routes *table.Input) (*Network, error) {
	im := newImporter(Request{Kind: Inventory, Config: c, Inputs: []*table.Input{elements}})
	read, err := im.readInventory(ctx, nil, nil)
	if err != nil {
		return nil, err
	}
	n := &Network{Notes: im.Notes}
	clock := im.clock()
	for e, id := range im.elements.ids {
		entry, _ := inventory.NewEntry(id).Update(read.given[e].rows, clock)
		values := entry.At(clock.Now)
		n.Elements = append(n.Elements, *values.Element(id))
	}
	if routes == nil {
		return n, nil
	}
	im.Kind, im.Inputs, im.elements = Routes, []*table.Input{routes}, newDirectory(im.elements.ids, false)
	paths, err := im.readRoutes(ctx)
	if err != nil {
		return nil, err
	}
	n.Routes, n.Notes = model.Routes{}, im.Notes
	for path, route := range paths.routes {
		if hops := route.At(clock.Now); len(hops) > 0 {
			n.Routes[path] = hops
		}
	}
	return n, inventory.Network(paths.routes).Check()
}

// readTable visits the rows of a table of any schema, with no database.
// The rows in which visit met problems are reported together.
func readTable(in *table.Input, schema *columns.Schema, options columns.Options, visit func(*columns.Row)) ([]columns.Note, error) {
	frames, err := columns.Open(in, schema, &options)
	if err != nil {
		return nil, err
	}
	var notes []columns.Note
	bad := &BadRows{}
	for _, frame := range frames {
		err := frame.Each(func(r *columns.Row) error {
			if len(r.Problems) == 0 {
				visit(r)
			}
			if len(r.Problems) > 0 {
				bad.add(r.Problems)
			}
			return nil
		})
		notes = append(notes, frame.Notes()...)
		if err != nil {
			return notes, err
		}
	}
	if bad.Bad > 0 {
		return notes, bad
	}
	return notes, nil
}
