package config

import (
	"cmp"
	"maps"
	"reflect"
	"slices"

	"github.com/pelletier/go-toml/v2"
)

// DifferentKeys lists the stored settings in which another config differs, in order. Each is a path such as contracts, gold, credits.
// A list counts as one setting, and so does a table that only one of the two has.
func (c *Config) DifferentKeys(other *Config) ([][]string, error) {
	ours, errOurs := c.tree()
	theirs, errTheirs := other.tree()
	return differentKeys(nil, ours, theirs), cmp.Or(errOurs, errTheirs)
}

// tree goes through TOML's own, so that a new key needs nothing here.
func (c *Config) tree() (tree map[string]any, err error) {
	stored, err := c.Stored()
	if err != nil {
		return nil, err
	}
	err = toml.Unmarshal([]byte(stored), &tree)
	return tree, err
}

func differentKeys(above []string, a, b map[string]any) (paths [][]string) {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.Sort(keys)
	for _, key := range slices.Compact(keys) {
		path := append(slices.Clone(above), key)
		tableA, inA := a[key].(map[string]any)
		tableB, inB := b[key].(map[string]any)
		switch {
		case inA && inB:
			paths = append(paths, differentKeys(path, tableA, tableB)...)
		case !reflect.DeepEqual(a[key], b[key]):
			paths = append(paths, path)
		}
	}
	return paths
}
