package upkeep

import (
	"maps"
	"slices"

	"slareport/internal/model"
	"slareport/internal/regulator"
	"slareport/internal/usertext"
)

// audience is what the recent inventory gives the indicators and registers to choose from.
type audience struct {
	values map[regulator.Field]map[string]bool
	// chosen and withUsers count the elements of each indicator and register.
	chosen, withUsers map[*regulator.Basis]int
	serving           map[model.ElementID]bool // the chosen that have users
}

func newAudience() audience {
	a := audience{map[regulator.Field]map[string]bool{}, map[*regulator.Basis]int{}, map[*regulator.Basis]int{}, map[model.ElementID]bool{}}
	for _, field := range regulator.Fields {
		a.values[field] = map[string]bool{}
	}
	return a
}

func (a audience) choose(b *regulator.Basis, e *model.Element) bool {
	if e.Sampled || !b.Chooses(e) {
		return false
	}
	a.chosen[b]++
	if e.Users > 0 {
		a.withUsers[b]++
		a.serving[e.ID] = true
	}
	return true
}

// checkAudience takes an element's values in recent time.
func (k *checker) checkAudience(e *model.Element) {
	plan := k.config.Submission
	if plan.Empty() {
		return
	}
	for _, field := range regulator.Fields {
		k.audience.values[field][field.Of(e)] = true
	}
	for _, r := range plan.Registers {
		k.audience.choose(&r.Basis, e)
	}
	for _, in := range plan.Indicators {
		if !k.audience.choose(&in.Basis, e) {
			continue
		}
		for _, field := range in.GroupBy {
			if field.Of(e) == "" {
				k.find(Warning, "no-group", e.ID, "indicator %s: elements with no %s make a group of their own", in.Name, field)
			}
		}
	}
}

// checkSubmission comes after the last element.
func (k *checker) checkSubmission(routes model.Routes) {
	for _, in := range k.config.Submission.Indicators {
		k.checkBasis("indicator", &in.Basis, in.ByUsers || in.Measure == regulator.UserMinutes)
		for _, field := range in.GroupBy {
			k.checkSpellings(field)
		}
	}
	for _, r := range k.config.Submission.Registers {
		k.checkBasis("register", &r.Basis, true)
	}
	for _, path := range slices.Sorted(maps.Keys(routes)) {
		if k.audience.serving[path] && slices.ContainsFunc(routes[path], func(hop model.Hop) bool { return k.audience.serving[hop.Element] }) {
			k.find(Warning, "users-twice", path, "a path and a member of it both have users; if they are the same people, give users to the path alone")
		}
	}
}

func (k *checker) checkBasis(kind string, b *regulator.Basis, needsUsers bool) {
	for _, c := range b.Where {
		known := slices.Sorted(maps.Keys(k.audience.values[c.Field]))
		for _, written := range c.Written {
			if !slices.ContainsFunc(known, model.NewPatterns(written).Match) {
				k.find(Warning, "unknown-value", "", "%s %s: no element's %s matches %q%s", kind, b.Name, c.Field, written, usertext.Suggest(written, known))
			}
		}
	}
	switch {
	case k.audience.chosen[b] == 0:
		k.find(Warning, "nothing-chosen", "", "%s %s: it chooses no element", kind, b.Name)
	case needsUsers && k.audience.withUsers[b] == 0:
		k.find(Warning, "no-users", "", "%s %s: it counts users, and none of its elements has any; fill the inventory's users column", kind, b.Name)
	}
}

// checkSpellings finds values that differ in case or accents alone, and so would split a group in two.
func (k *checker) checkSpellings(field regulator.Field) {
	first := map[string]string{}
	for _, value := range slices.Sorted(maps.Keys(k.audience.values[field])) {
		if twin, clash := first[usertext.Fold(value)]; clash {
			k.find(Warning, "spelt-twice", "", "the %s is spelt both %q and %q, which make two groups", field, twin, value)
		}
		first[usertext.Fold(value)] = value
	}
}
