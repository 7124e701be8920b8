package model

import (
	"fmt"
	"slices"
	"strings"
)

// Class is the kind of cause that an objective counts, ignores or suspends.
type Class uint8

// The classes, in the order in which they win when a cause matches several.
const (
	Fault Class = iota
	Planned
	MaintenanceDamage
	External
	Customer
	ForceMajeure
	// Unobserved says that nobody was watching. No rule can treat it otherwise.
	Unobserved
	ClassCount = iota
)

var classNames = [ClassCount]string{"fault", "planned", "maintenance-damage", "external", "customer", "force-majeure", "unobserved"}

func (c Class) String() string { return classNames[c] }

// ClassNames lists the classes' names in order.
func ClassNames() []string { return slices.Clone(classNames[:]) }

// ParseClass reads the names that String gives.
func ParseClass(name string) (Class, error) {
	if i := slices.Index(classNames[:], name); i >= 0 {
		return Class(i), nil
	}
	return Fault, fmt.Errorf("%q is not a class of cause; use %s", name, strings.Join(classNames[:], ", "))
}
