package ingest

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/repo"
)

type row = repo.InventoryRow

// attribute is a column of the inventory.
type attribute struct {
	field columns.Field
	read  func(*inventoryFeed, *columns.Row, *row)
	copy  func(to, from *row)
	show  func(*job, *row) string
}

func attributeOf[T comparable](f columns.Field, place func(*row) *T, read func(*inventoryFeed, *columns.Row, columns.Field) T) attribute {
	return attribute{
		field: f,
		read:  func(feed *inventoryFeed, r *columns.Row, into *row) { *place(into) = read(feed, r, f) },
		copy:  func(to, from *row) { *place(to) = *place(from) },
		show: func(j *job, e *row) string {
			switch value := any(*place(e)).(type) {
			case model.Instant:
				return j.show(value)
			case bool:
				return map[bool]string{true: "sampled"}[value]
			}
			return fmt.Sprint(*place(e))
		},
	}
}

var attributes = []attribute{
	attributeOf(fName, func(e *row) *string { return &e.Name }, (*inventoryFeed).label),
	attributeOf(fCustomer, func(e *row) *string { return &e.Customer }, (*inventoryFeed).label),
	attributeOf(fProvider, func(e *row) *string { return &e.Provider }, (*inventoryFeed).label),
	attributeOf(fCountry, func(e *row) *string { return &e.Country }, (*inventoryFeed).label),
	attributeOf(fObjective, func(e *row) *string { return &e.Objective }, (*inventoryFeed).objective),
	attributeOf(fLength, func(e *row) *repo.Numeric { return &e.LengthKm }, (*inventoryFeed).length),
	attributeOf(fAir, func(e *row) *repo.Numeric { return &e.AirKm }, (*inventoryFeed).length),
	attributeOf(fALat, func(e *row) *repo.Numeric { return &e.ALat }, (*inventoryFeed).angle),
	attributeOf(fALon, func(e *row) *repo.Numeric { return &e.ALon }, (*inventoryFeed).angle),
	attributeOf(fZLat, func(e *row) *repo.Numeric { return &e.ZLat }, (*inventoryFeed).angle),
	attributeOf(fZLon, func(e *row) *repo.Numeric { return &e.ZLon }, (*inventoryFeed).angle),
	attributeOf(fMedium, func(e *row) *model.Medium { return &e.Medium }, (*inventoryFeed).medium),
	attributeOf(fServiceFrom, func(e *row) *model.Instant { return &e.InService.From }, (*inventoryFeed).serviceDate),
	attributeOf(fServiceTo, func(e *row) *model.Instant { return &e.InService.To }, (*inventoryFeed).serviceDate),
	attributeOf(fServiceHours, func(e *row) *string { return &e.ServiceHours }, (*inventoryFeed).calendar),
	attributeOf(fCurrency, func(e *row) *string { return &e.Currency }, (*inventoryFeed).currency),
	attributeOf(fFee, func(e *row) *repo.Numeric { return &e.MonthlyFee }, (*inventoryFeed).fee),
	attributeOf(fSwitchUR, func(e *row) *repo.Numeric { return &e.SwitchUR }, (*inventoryFeed).fraction),
	attributeOf(fSwitchOI, func(e *row) *repo.Numeric { return &e.SwitchOI }, (*inventoryFeed).intensity),
	attributeOf(fDesignLoad, func(e *row) *repo.Numeric { return &e.DesignLoad }, (*inventoryFeed).fraction),
	attributeOf(fObservation, func(e *row) *bool { return &e.Sampled }, (*inventoryFeed).observation),
}

func (*inventoryFeed) label(r *columns.Row, f columns.Field) string {
	s := r.Text(f)
	if len(s) > maxCauseBytes && f != fName {
		r.Fail(f, "%s is longer than the limit of %d bytes", columns.Quote(s), maxCauseBytes)
	}
	if standsForNothing(s) {
		return ""
	}
	return s
}

var (
	writtenPercent = regexp.MustCompile(`(^|[ ,;])(\d+)(?:[.,](\d+))? ?%`)
	bareNumber     = regexp.MustCompile(`^(?:[5-9]\d|100|0)(?:[.,]\d+)?$`)
)

// objective takes 99,95 % and the like for 99.95%.
func (feed *inventoryFeed) objective(r *columns.Row, f columns.Field) string {
	s := r.Value(f)
	if known, ok := feed.objectives[s]; ok {
		return known
	}
	names := s
	if bareNumber.MatchString(s) {
		if percent := decimal.RequireFromString(strings.Replace(s, ",", ".", 1)); percent.GreaterThan(one) {
			names = percent.String() + "%"
		} else if percent.GreaterThanOrEqual(decimal.New(5, -1)) {
			names = percent.Shift(2).String() + "%"
		}
	}
	names = strings.ReplaceAll(writtenPercent.ReplaceAllString(names, " $2.$3% "), ".%", "%")
	names = strings.Join(strings.FieldsFunc(names, func(c rune) bool { return c == ' ' || c == ',' || c == ';' }), " ")
	checked := names
	if feed.Config.Path == "" && len(feed.Config.Terms.Contracts) == 0 {
		checked = strings.Join(slices.DeleteFunc(strings.Fields(names), func(name string) bool {
			return errors.Is(feed.Config.Terms.Check(name), objectives.ErrUnknownContract)
		}), " ")
	}
	switch err := feed.Config.Terms.Check(checked); {
	case err != nil:
		r.Fail(f, "%v", err)
	case checked != names:
		r.WarnOf(f, "names a contract, which cannot be checked with no config file; a run will need its [contracts] table")
	case len(feed.objectives) < maxRemembered:
		feed.objectives[strings.Clone(s)] = names
	}
	return names
}

func (feed *inventoryFeed) calendar(r *columns.Row, f columns.Field) string {
	name := r.Value(f)
	if name == "" {
		return ""
	}
	switch _, err := feed.Config.Calendar(name); {
	case err == nil:
	case allHours[cell.Word(name)]:
		return ""
	case feed.Config.Path == "" && len(feed.Config.Calendars) == 0:
		r.WarnOf(f, "names a calendar, which cannot be checked with no config file; a run will need its [calendars] table")
	default:
		r.Fail(f, "%v", err)
	}
	return name
}

var (
	allHours = keywords(map[bool]string{true: "24x7, 24/7, 7x24, 24x7x365, always"})
	one      = decimal.NewFromInt(1)
	million  = decimal.New(1, 6)
)

// length gives null for 0, which inventories write for "not known".
func (*inventoryFeed) length(r *columns.Row, f columns.Field) repo.Numeric {
	q, ok := r.Quantity(f)
	if !ok {
		return ""
	}
	unit := r.Unit(f)
	if f == fLength {
		unit = cmp.Or(cell.Word(r.Value(fLengthUnit)), unit)
	}
	km, err := cell.Kilometres(q, unit)
	if km = km.Round(9); err == nil && (km.IsNegative() || km.GreaterThanOrEqual(million)) {
		err = errors.New("is not a length between 0 and a million km")
	}
	if r.Bad(f, err) || km.IsZero() {
		return ""
	}
	if q.Unit == "" && unit == "" && !r.Chosen(f) {
		r.WarnOf(f, "has no unit, and was read as km; if it is in miles, use --unit length_km=mi")
	}
	return repo.NumericOf(km)
}

func (*inventoryFeed) angle(r *columns.Row, f columns.Field) repo.Numeric {
	s, limit := r.Value(f), int64(180)
	if f == fALat || f == fZLat {
		limit = 90
	}
	if s == "" {
		return ""
	}
	degrees, err := cell.Degrees(s, limit)
	r.Bad(f, err)
	return repo.NumericOf(decimal.NewFromFloat(degrees))
}

func (*inventoryFeed) medium(r *columns.Row, f columns.Field) model.Medium {
	m, _ := columns.Choice(r, f, media, "a medium: terrestrial, submarine, satellite or radio")
	return m
}

func (*inventoryFeed) observation(r *columns.Row, f columns.Field) bool {
	sampled, _ := columns.Choice(r, f, observations, "continuous or sampled")
	return sampled
}

// Databases write dates beyond these, such as 9999-12-31, for "always".
var (
	longAgo  = model.At(time.Date(1900, 1, 2, 0, 0, 0, 0, time.UTC))
	farAhead = model.At(time.Date(2900, 1, 1, 0, 0, 0, 0, time.UTC))
)

func (*inventoryFeed) serviceDate(r *columns.Row, f columns.Field) model.Instant {
	at, ok := r.Day(f, fZone, f == fServiceTo)
	switch {
	case f == fServiceTo && (!ok || at > farAhead):
		return model.Forever
	case f == fServiceFrom && (!ok || at < longAgo):
		return model.Dawn
	case at < longAgo || at > farAhead:
		r.Bad(f, errors.New("is not a date on which service can begin or end"))
	}
	return at
}

func (*inventoryFeed) currency(r *columns.Row, f columns.Field) string {
	s := r.Value(f)
	if s == "" {
		return ""
	}
	codes, ok := cell.Currencies(strings.TrimSuffix(cell.Word(s), "."))
	if !ok || len(codes) > 1 {
		r.Bad(f, errors.New("is not one currency; use its ISO 4217 code, such as EUR or USD"))
	}
	return codes[0]
}

// fee also takes the currency from a sign or code beside the amount or in the header.
func (feed *inventoryFeed) fee(r *columns.Row, f columns.Field) repo.Numeric {
	q, ok := r.Quantity(f)
	if !ok {
		return ""
	}
	if q.Value.IsNegative() || q.Value.GreaterThanOrEqual(decimal.New(1, 15)) {
		r.Bad(f, errors.New("is not a fee: it is negative, or too large"))
	}
	if sign := cmp.Or(q.Unit, r.Unit(f)); sign != "" {
		current := &feed.current
		switch codes, ok := cell.Currencies(sign); {
		case !ok:
			r.Bad(f, errors.New("is not an amount of money; write it as 1200.50 or 1200.50 EUR"))
		case current.row.Currency != "" && !slices.Contains(codes, current.row.Currency):
			r.Bad(f, fmt.Errorf("is not in the row's currency, %s", current.row.Currency))
		case current.row.Currency == "" && len(codes) > 1:
			r.Bad(f, cell.Doubt("is in a currency that its sign does not settle; name it, as with --set currency="+codes[0]))
		case current.row.Currency == "":
			current.row.Currency, current.given = codes[0], current.given|1<<fCurrency
		}
	}
	return repo.NumericOf(q.Value)
}

func (*inventoryFeed) fraction(r *columns.Row, f columns.Field) repo.Numeric {
	ratio, ok := r.Ratio(f)
	if !ok || f == fDesignLoad && ratio.IsZero() {
		return ""
	}
	if ratio.Equal(one) {
		r.Bad(f, errors.New("must be less than 1"))
	}
	return repo.NumericOf(ratio)
}

func (*inventoryFeed) intensity(r *columns.Row, f columns.Field) repo.Numeric {
	n, ok := r.Decimal(f)
	if !ok {
		return ""
	}
	if n.GreaterThanOrEqual(million) {
		r.Bad(f, errors.New("must be less than a million"))
	}
	return repo.NumericOf(n)
}
