// Package plain has the checks of the code's style that no linter makes.
package plain
