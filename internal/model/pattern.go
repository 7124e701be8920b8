package model

import (
	"slices"
	"strings"

	"slareport/internal/usertext"
)

// Patterns match the whole of a text, ignoring case and accents. A * stands for any text.
type Patterns []pattern

// pattern is split at its wildcards.
type pattern []string

// NewPatterns gives nil for none.
func NewPatterns(written ...string) (patterns Patterns) {
	for _, w := range written {
		patterns = append(patterns, strings.Split(usertext.Fold(w), "*"))
	}
	return patterns
}

// Match reports whether any of the patterns does.
func (all Patterns) Match(s string) bool { return all.matchFolded(usertext.Fold(s)) }

func (all Patterns) matchFolded(s string) bool {
	return slices.ContainsFunc(all, func(p pattern) bool { return p.match(s) })
}

func (p pattern) match(s string) bool {
	s, ok := strings.CutPrefix(s, p[0])
	if !ok || len(p) == 1 {
		return ok && s == ""
	}
	for _, part := range p[1 : len(p)-1] {
		if _, s, ok = strings.Cut(s, part); !ok {
			return false
		}
	}
	return strings.HasSuffix(s, p[len(p)-1])
}
