package model

import (
	"slices"
	"strings"

	"slareport/internal/usertext"
)

// FailedTest begins the cause of an outage that a failed X.137 test gave. It is a fault, and needs no list.
const FailedTest = "X.137 test failed: "

var plannedWords = []string{
	"planned outage", "planned maintenance", "scheduled maintenance", "mantenimiento programado", "programada", "programado",
}

// Causes sorts users' causes into classes. The zero value knows the built-in words only.
type Causes struct {
	patterns [ClassCount]Patterns
}

// Add puts a pattern on a class's list. A * stands for any text.
func (c *Causes) Add(class Class, pattern string) {
	c.patterns[class] = append(c.patterns[class], NewPatterns(pattern)...)
}

// Classify matches the whole of a cause, ignoring case and accents. What matches nothing is a fault, and not listed.
func (c *Causes) Classify(cause string) (class Class, listed bool) {
	cause = usertext.Fold(cause)
	for class, patterns := range c.patterns {
		if patterns.matchFolded(cause) {
			return Class(class), true
		}
	}
	if i := slices.Index(classNames[:], cause); i >= 0 {
		return Class(i), true
	}
	if slices.Contains(plannedWords, cause) {
		return Planned, true
	}
	return Fault, strings.HasPrefix(cause, usertext.Fold(FailedTest))
}
