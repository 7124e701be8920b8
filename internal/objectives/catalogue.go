package objectives

import (
	"slices"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// Recommendation is one of the five ITU texts.
type Recommendation struct {
	Key     string // its table under [rules] in the config
	Name    string
	Edition string
	// Provisional is set where the text says so of its own values.
	Provisional bool
	Rules       model.Rules // unless the config changes them

	length  func(*model.Element) (model.Length, func() msg.Phrase)
	series  func(parts []rates) rates
	caveats []msg.Key
}

// Kind is an entry of the catalogue.
type Kind struct {
	Name           string
	Recommendation *Recommendation
	Clause         string
	Title          string
	Measures       []Measure
	NeedsLength    bool
	// Path is set where the limits are derived from the members'.
	Path bool

	// band maps an element to the number that its limits depend on, so that elements can share them.
	// It gives a reason instead where there are none.
	band func(e *model.Element, length model.Length) (int64, msg.Phrase)
	// fill sets an objective's rates and working, or its limits, from the band.
	fill    func(o *Objective, band int64)
	caveats []msg.Key
}

// Recommendations lists the five.
var Recommendations = []*Recommendation{G827, F1703, X147, X137, E550}

var catalogue = slices.Concat(g827Kinds, f1703Kinds, x147Kinds, x137Kinds, e550Kinds)

// Catalogue lists every ITU objective.
func Catalogue() []*Kind { return slices.Clone(catalogue) }

func findKind(name string) *Kind {
	for _, k := range catalogue {
		if k.Name == name {
			return k
		}
	}
	return nil
}
