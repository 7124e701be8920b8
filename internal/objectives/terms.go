package objectives

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
	"slareport/internal/usertext"
)

// ContractPrefix begins the name of a contract in the inventory.
const ContractPrefix = "contract/"

// ErrUnknownContract is wrapped by the error for a contract that the config does not define.
var ErrUnknownContract = errors.New("the config defines no such contract")

// Terms are the user's part of the objectives. The zero value has the catalogue and percentages alone.
type Terms struct {
	Contracts map[string]*Contract // by usertext.Key of the name
	Rules     map[*Recommendation]model.Rules
	Default   string // for elements with no objective
}

// named is one name in an objective column.
type named struct {
	name     string
	kind     *Kind
	contract *Contract
}

var percentage = regexp.MustCompile(`^\d+(\.\d+)?%$`)

// Check refuses an objective column that has an unknown name, or two objectives of one Recommendation.
func (t *Terms) Check(column string) error {
	_, err := t.parse(column)
	return err
}

// parse gives the names in the order of the results.
func (t *Terms) parse(column string) ([]named, error) {
	names := strings.Fields(column)
	slices.Sort(names)
	var all []named
	for _, name := range names {
		n, err := t.lookup(name)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(all, func(o named) bool { return usertext.Key(o.name) == usertext.Key(name) }) {
			continue
		}
		for _, other := range all {
			if n.kind != nil && other.kind != nil && n.kind.Recommendation == other.kind.Recommendation {
				return nil, fmt.Errorf("%s and %s are both objectives of %s; keep one", other.name, name, n.kind.Recommendation.Name)
			}
		}
		all = append(all, n)
	}
	return all, nil
}

func (t *Terms) lookup(name string) (named, error) {
	key := usertext.Key(name)
	if kind := findKind(key); kind != nil {
		return named{name: name, kind: kind}, nil
	}
	if percentage.MatchString(key) {
		percent := decimal.RequireFromString(strings.TrimSuffix(key, "%"))
		if !percent.IsPositive() || percent.GreaterThan(decimal.NewFromInt(100)) {
			return named{}, fmt.Errorf("the objective %s must be above 0%% and at most 100%%", name)
		}
		c := NewContract()
		c.Availability = decimal.NewNullDecimal(percent)
		return named{name: name, contract: c}, nil
	}
	if contract, ok := strings.CutPrefix(key, ContractPrefix); ok {
		if c := t.Contracts[contract]; c != nil {
			return named{name: name, contract: c}, nil
		}
		return named{}, fmt.Errorf("%q: %w%s", name, ErrUnknownContract, usertext.Suggest(name, t.contractNames()))
	}
	if t.Contracts[key] != nil {
		return named{}, fmt.Errorf("no objective %q; did you mean %q?", name, ContractPrefix+key)
	}
	if kind := findKind(strings.Replace(key, G827.Key+"/", "g827-2000/", 1)); kind != nil {
		return named{}, fmt.Errorf("no objective %q; did you mean %q?", name, kind.Name)
	}
	known := t.contractNames()
	for _, k := range catalogue {
		known = append(known, k.Name)
	}
	hint := cmp.Or(usertext.Suggest(name, known), "; use a name from `report objectives`, or a percentage such as 99.9%")
	return named{}, fmt.Errorf("no objective %q%s", name, hint)
}

func (t *Terms) contractNames() []string {
	var names []string
	for name := range t.Contracts {
		names = append(names, ContractPrefix+name)
	}
	return names
}
