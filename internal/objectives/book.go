package objectives

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// Book gives each element its objectives, working each distinct one out once. It is safe for concurrent use.
type Book struct {
	terms   *Terms
	network Network

	mu      sync.RWMutex
	columns map[string][]named
	derived map[derivation]*Objective
}

// derivation is all that an objective's values depend on.
type derivation struct {
	name    string
	band    int64
	missing msg.Key
	path    model.ElementID
}

// maxRemembered bounds the memory of a fleet in which every radio link has a length of its own.
const maxRemembered = 50_000

// NewBook makes a book. The network may be empty if there are no paths.
func NewBook(terms *Terms, network Network) *Book {
	return &Book{terms: terms, network: network, columns: map[string][]named{}, derived: map[derivation]*Objective{}}
}

// For lists an element's objectives in order of name. An element with none gets one that does not Exist.
func (b *Book) For(e *model.Element) ([]*Objective, error) {
	names, err := b.names(e)
	if err != nil {
		return nil, err
	}
	if len(names) == 0 {
		return []*Objective{unassigned}, nil
	}
	all := make([]*Objective, len(names))
	for i, n := range names {
		if all[i], err = b.resolve(e, n); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// Under finds an element's objective of one Recommendation, or nil.
func (b *Book) Under(e *model.Element, r *Recommendation) (*Objective, error) {
	names, err := b.names(e)
	for _, n := range names {
		if n.kind != nil && n.kind.Recommendation == r {
			return b.resolve(e, n)
		}
	}
	return nil, err
}

func (b *Book) names(e *model.Element) ([]named, error) {
	column := e.Objectives
	if strings.TrimSpace(column) == "" {
		column = b.terms.Default
	}
	b.mu.RLock()
	names, known := b.columns[column]
	b.mu.RUnlock()
	if known {
		return names, nil
	}
	names, err := b.terms.parse(column)
	if err != nil {
		return nil, fmt.Errorf("element %q: %w", e.ID, err)
	}
	b.mu.Lock()
	b.columns[column] = names
	b.mu.Unlock()
	return names, nil
}

func (b *Book) resolve(e *model.Element, n named) (*Objective, error) {
	key := derivation{name: n.name}
	var missing msg.Phrase
	switch k := n.kind; {
	case k != nil && k.Path:
		key.path = e.ID
	case k != nil && k.band != nil:
		length, _ := k.Recommendation.length(e)
		key.band, missing = k.band(e, length)
		if missing.Key == "" && length == 0 && k.NeedsLength {
			missing = noLength(e)
		}
		key.missing = missing.Key
	}
	b.mu.RLock()
	o := b.derived[key]
	b.mu.RUnlock()
	if o != nil {
		return o, nil
	}
	o, err := b.derive(e, n, key.band, missing)
	if err != nil {
		return nil, fmt.Errorf("path %q: %w", e.ID, err)
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	// A nested path is always kept, or deriving the paths above it would take exponential time.
	if len(b.derived) < maxRemembered || key.path != "" && b.network.Members[e.ID] != nil {
		b.derived[key] = o
	}
	return o, nil
}

func (b *Book) derive(e *model.Element, n named, band int64, missing msg.Phrase) (*Objective, error) {
	if n.contract != nil {
		return n.contract.objective(n.name), nil
	}
	rec := n.kind.Recommendation
	o := &Objective{Name: n.name, Kind: n.kind, Window: RollingYear, Rules: rec.Rules, Missing: missing}
	if rules, changed := b.terms.Rules[rec]; changed {
		o.Rules = rules
		o.Caveats = append(o.Caveats, msg.RulesChanged.With(msg.Args{
			"recommendation": msg.Text(rec.Name), "short": ShortEvents(rules),
			"suspend": ClassList(rules, model.Suspending), "ignore": ClassList(rules, model.Ignored),
		}))
	}
	if !o.Exists() {
		return o, nil
	}
	if rec.Provisional {
		o.Caveats = append(o.Caveats, msg.UnconfirmedValues.With(msg.Args{"recommendation": msg.Text(rec.Name)}))
	}
	for _, key := range slices.Concat(rec.caveats, n.kind.caveats) {
		o.Caveats = append(o.Caveats, key.Plain())
	}
	if n.kind.Path {
		return o, b.derivePath(o, e)
	}
	o.working = []msg.Phrase{msg.FixedValues.Plain()}
	n.kind.fill(o, band)
	if o.Limits == nil {
		o.setLimits()
	}
	return o, nil
}

// ClassList names the classes that the rules treat in one way.
func ClassList(r model.Rules, t model.Treatment) msg.List {
	var list msg.List
	for _, class := range r.Classes(t) {
		list = append(list, msg.Class(class))
	}
	return list
}
