package objectives_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

// network builds paths of one Recommendation, whose objectives' names begin with prefix.
type network struct {
	objectives.Network
	prefix string
}

func newNetwork(prefix string) network {
	return network{objectives.Network{Routes: model.Routes{}, Members: map[model.ElementID]*model.Element{}}, prefix + "/"}
}

// path adds a path. Each member is an earlier path's id or "KIND:KM", with " SECTION LEG" after it if it is in one.
func (n network) path(id model.ElementID, members ...string) *model.Element {
	for _, member := range members {
		words := append(strings.Fields(member), "", "")
		hop := model.Hop{Element: model.ElementID(words[0]), Section: words[1], Leg: words[2]}
		if kind, length, isNew := strings.Cut(words[0], ":"); isNew {
			e := element(n.prefix+kind, length)
			e.ID = model.ElementID("M" + strconv.Itoa(len(n.Members)+1))
			hop.Element, n.Members[e.ID] = e.ID, &e
		}
		n.Routes[id] = append(n.Routes[id], hop)
	}
	n.Members[id] = &model.Element{ID: id, Objectives: n.prefix + "path"}
	return n.Members[id]
}

func (n network) derive(t *testing.T, path *model.Element) *objectives.Objective {
	t.Helper()
	return only(t, objectives.NewBook(&objectives.Terms{}, n.Network), *path)
}

func TestPaths(t *testing.T) {
	for _, c := range []struct{ what, prefix, members, want, untested string }{
		{"Appendix II.1", "x147", "access:1000, national-network:0, inter-operator:1000, transit:0, inter-operator:6000, transit:0, " +
			"inter-operator:3300, national-network:0, access:1000", "ar ~0.9366", ""},
		{"Appendix II.2", "x147", "national-portion:99, inter-operator:1000, transit:0, inter-operator:6000, transit:0, " +
			"inter-operator:3300, national-portion:1", "ar ~0.9461", ""},
		// 0.995³, printed as 98.5%, and 1/(1/1200 + 1/1600 + 1/1200), printed as 436.
		{"Table B.1", "x137", "national-a:0, international-a:0, national-a:0", "ar 0.985074875 mtbso 4800/11", ""},
		// 0.995 × 0.99², printed as 97.5%.
		{"Table B.2", "x137", "national-a:0, international-b:0, national-b:0", "ar 0.9751995 mtbso 300", ""},
		// Four equal margins give twice one: UR = 4×20 + 2×79 (10⁻⁴), and OI = 4×99 + 2×402.
		{"four alike", "g827-2000", "npe:1, npe:1, npe:1, npe:1", "ar 0.9762 oi 1200", ""},
		// UR = 35 + √(79² + 60²), and OI = 149 + √(402² + 199²).
		{"two unlike", "g827-2000", "npe:1, ipce:1", "ar ~0.986579819 oi ~597.5588", ""},
		{"one leg is in series", "g827-2000", "npe:1 s a, ipce:1 s a", "ar ~0.986579819 oi ~597.5588", ""},
		// UR = 0.0099 × 0.0075, and OI = 501 × 0.0075 + 249 × 0.0099.
		{"two legs", "g827-2000", "npe:1 s a, ipce:1 s b", "ar 0.99992575 oi 6.2226", ""},
		// UR = 0.0238 × 0.0075, and OI = 1200 × 0.0075 + 249 × 0.0238.
		{"a leg in series", "g827-2000", "npe:1 s a, npe:1 s a, npe:1 s a, npe:1 s a, ipce:1 s b", "ar 0.9998215 oi 14.9262", ""},
		// The section's mean and worst are 3·10⁻⁶ and 7.425·10⁻⁵, and 0.2485 and 6.2226, before the NPE is added.
		{"a section in series", "g827-2000", "npe:1 s a, ipce:1 s b, npe:1", "ar ~0.99009668 oi ~501.293", ""},
		// UR = 0.0099³, and OI = 3 × 501 × 0.0099².
		{"three legs", "g827-2000", "npe:1 s a, npe:1 s b, npe:1 s c", "ar 0.999999029701", "oi 0.14730903"},
		// OI = 100 × 0.0004 + 120 × 0.0005.
		{"protected radio", "f1703", "access:0 s a, short-haul:0 s b", "ar 0.9999998", "oi 0.1"},
		// 0.9998 × (1 − 0.0005²).
		{"protected access", "x147", "transit:0, access:1 s a, access:1 s b", "ar 0.99979975005", ""},
		// OI = 2 × 8760/800 × 0.01, so MTBSO = 40,000 h.
		{"protected packets", "x137", "national-b:0 s a, national-b:0 s b", "ar 0.9999", "mtbso 40000"},
	} {
		n := newNetwork(c.prefix)
		o := n.derive(t, n.path("P", strings.Split(c.members, ",")...))
		expect(t, c.what, o.Limits, c.want)
		expect(t, c.what+", untested", o.Untested, c.untested)
		if hasCaveat(o, msg.Untestable) != (c.untested != "") || hasCaveat(o, msg.AnnexA) != (c.prefix == "g827-2000") ||
			hasCaveat(o, msg.BorrowedProtection) != strings.HasPrefix(c.what, "protected") {
			t.Errorf("%s: caveats %v", c.what, o.Caveats)
		}
	}
}

func TestF1703LinksInSeries(t *testing.T) {
	n := newNetwork("f1703")
	o := n.derive(t, n.path("P", "access:30", "short-haul:105", "long-haul:960"))
	expect(t, "the national portion", o.Limits, "ar 0.997948 oi 313.4")
	if got := minutes(o, 0); got != "1079" { // printed as 1114
		t.Errorf("%s minutes, want 1079", got)
	}
}

func TestSwitchIsAddedOnceToEachProtectedSection(t *testing.T) {
	n := newNetwork("f1703")
	p := n.path("P", "access:0 s a", "access:0 s b", "access:0 t a", "access:0 t b", "access:0 t c", "access:0 alone a")
	p.SwitchUR, p.SwitchOI = decimal.New(1, -5), decimal.New(2, 0)
	// UR = 0.0005² + 0.0005³ + 0.0005 + 2 × 10⁻⁵, and OI = 0.1 + 0.000075 + 100 + 2 × 2.
	expect(t, "two sections", n.derive(t, p).Limits, "ar 0.999479749875 oi 104.100075")
}

func TestOneOutageAYearIsACheck(t *testing.T) {
	n := newNetwork("f1703")
	p := n.path("P", "access:0 s a", "access:0 s b") // OI 0.1
	p.SwitchOI = decimal.New(9, -1)
	expect(t, "exactly 1", n.derive(t, p).Limits, "ar 0.99999975 oi 1")
	p.SwitchOI = decimal.New(899, -3)
	expect(t, "just under", n.derive(t, p).Untested, "oi 0.999")
}

func TestNestingChangesNothing(t *testing.T) {
	n := newNetwork("g827-2000")
	n.path("A", "npe:1", "npe:1")
	n.path("B", "A", "npe:1")
	expect(t, "four alike", n.derive(t, n.path("P", "B", "npe:1")).Limits, "ar 0.9762 oi 1200")
}

func TestDeepProtectionStaysQuickAndBelowOne(t *testing.T) {
	n := newNetwork("g827-2000")
	p := n.path("P1", "npe:1", "ipce:700")
	for depth := 2; depth <= model.MaxDepth; depth++ {
		below := string(p.ID)
		p = n.path(model.ElementID("P"+strconv.Itoa(depth)), below+" s a", below+" s b", "npe:1")
	}
	// The protected part is about 0.0099², and adds in quadrature to the last NPE's margin.
	expect(t, "sixteen levels", n.derive(t, p).Limits[:1], "ar ~0.9901")
}

func TestAMemberWithNoObjectiveIsNamed(t *testing.T) {
	n := newNetwork("g827-2000")
	inner := n.path("INNER", "npe:1", "npe:2500")
	outer := n.path("OUTER", "npe:1 s a", "INNER s b")
	n.Members["OTHER"] = &model.Element{ID: "OTHER", Objectives: "x147/transit 99%"}
	for path, member := range map[*model.Element]model.ElementID{inner: "M2", outer: "INNER", n.path("MIXED", "OTHER"): "OTHER"} {
		o := n.derive(t, path)
		expectNone(t, string(path.ID), o, msg.MemberHasNone)
		if o.Missing.Args["member"] != msg.Text(member) {
			t.Errorf("%s blames %v, want %s", path.ID, o.Missing.Args["member"], member)
		}
	}
}
