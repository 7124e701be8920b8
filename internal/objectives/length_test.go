package objectives_test

import (
	"math"
	"testing"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

func TestLength(t *testing.T) {
	for _, c := range []struct {
		objective, route, air string
		medium                model.Medium
		want                  string
	}{
		{"x147/access", "0", "100", "", "150"},
		{"x147/access", "0", "999.998", "", "1499.997"},
		{"x147/access", "0", "1000", "", "1500"},
		{"x147/access", "0", "1199.999", "", "1500"},
		{"x147/access", "0", "1200", "", "1500"},
		{"x147/access", "0", "1200.004", "", "1500.005"},
		{"x147/access", "149", "100", "", "149"},
		{"x147/access", "151", "100", "", "150"},
		{"x147/access", "900", "100", model.Submarine, "900"},
		{"g827-2000/npe", "900", "400", model.Terrestrial, "600"},
		{"g827-2000/npe", "900", "400", model.Submarine, "900"},
		{"f1703/long-haul", "900", "400", model.Radio, "900"},
		{"f1703/long-haul", "0", "400", model.Radio, "400"},
	} {
		e := model.Element{Objectives: c.objective, RouteLength: km(c.route), AirLength: km(c.air), Medium: c.medium}
		o := only(t, shared, e)
		if got, _ := o.Working(&e)[0].Args["km"].(msg.Number); got.Rat == nil || got.Cmp(rat(c.want)) != 0 {
			t.Errorf("%+v: the working says %v km", c, got)
		}
		if got, want := o.Limits[0], only(t, shared, element(c.objective, c.want)).Limits[0]; got.Value.Cmp(want.Value) != 0 {
			t.Errorf("%+v: AR %v, want that of a route of %s km, %v", c, got.Float, c.want, want.Float)
		}
	}
}

func TestRoutedLengthCanLeaveNoObjective(t *testing.T) {
	e := model.Element{Objectives: "g827-2000/npe", AirLength: km("1999.999")}
	expect(t, "just under 2500 km", only(t, shared, e).Limits, "ar 0.9713 oi 733")
	e.AirLength = km("2000")
	expectNone(t, "2500 km", only(t, shared, e), msg.FurtherStudyLength)
	e.AirLength, e.Medium = km("100"), model.Submarine
	expectNone(t, "a submarine cable with no route length", only(t, shared, e), msg.NeedsRouteLength)
}

func TestGreatCircle(t *testing.T) {
	for degrees, z := range map[float64]model.Point{1: {Lon: 1}, 90: {Lat: 90}, 180: {Lon: 180}} {
		want := 6371.0088 * degrees * math.Pi / 180
		if got := model.GreatCircle(model.Point{}, z).Km().InexactFloat64(); math.Abs(got-want) > 0.001 {
			t.Errorf("%v degrees: %v km, want %v", degrees, got, want)
		}
	}
}
