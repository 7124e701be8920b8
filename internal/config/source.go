package config

// Source is a [sources.NAME] table.
type Source struct {
	Kind string `toml:"kind"`
}

func (s Source) check() error { return nil }
