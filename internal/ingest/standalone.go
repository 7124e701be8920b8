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
	"slareport/internal/model"
	"slareport/internal/repo"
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

// ReadNetwork reads files as an import into an empty database would. routes may be nil.
func ReadNetwork(ctx context.Context, c *config.Config, inventory, routes *table.Input) (*Network, error) {
	j := newJob(Request{Kind: Inventory, Config: c, Inputs: []*table.Input{inventory}})
	read, err := j.readInventory(ctx, nil)
	if err != nil {
		return nil, err
	}
	n := &Network{Notes: j.Notes}
	for _, e := range read.entries {
		n.Elements = append(n.Elements, elementOf(&e.row))
	}
	if routes == nil {
		return n, nil
	}
	j.Kind, j.Inputs, j.elements = Routes, []*table.Input{routes}, newDirectory(j.elements.ids, false)
	paths, err := j.readRoutes(ctx)
	if err != nil {
		return nil, err
	}
	n.Routes, n.Notes = paths.routes, j.Notes
	return n, n.Routes.Check()
}

func elementOf(r *row) model.Element {
	e := model.Element{
		ID: r.ID, Name: r.Name, Customer: r.Customer, Provider: r.Provider, Country: r.Country, Objectives: r.Objective,
		RouteLength: model.Kilometres(r.LengthKm.Decimal().Decimal), AirLength: model.Kilometres(r.AirKm.Decimal().Decimal),
		Medium: r.Medium, InService: r.InService, ServiceHours: r.ServiceHours, Sampled: r.Sampled,
		MonthlyFee: r.MonthlyFee.Decimal(), Currency: r.Currency,
		SwitchUR: r.SwitchUR.Decimal().Decimal, SwitchOI: r.SwitchOI.Decimal().Decimal, DesignLoad: r.DesignLoad.Decimal(),
	}
	if e.AirLength == 0 && r.ALat != "" && r.ZLat != "" {
		point := func(lat, lon repo.Numeric) model.Point {
			return model.Point{Lat: lat.Decimal().Decimal.InexactFloat64(), Lon: lon.Decimal().Decimal.InexactFloat64()}
		}
		e.AirLength = model.GreatCircle(point(r.ALat, r.ALon), point(r.ZLat, r.ZLon))
	}
	return e
}

// ReadTable visits the rows of a table of any schema, with no database.
// The rows in which visit met problems are reported together.
func ReadTable(in *table.Input, schema *columns.Schema, options columns.Options, visit func(*columns.Row)) ([]columns.Note, error) {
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
