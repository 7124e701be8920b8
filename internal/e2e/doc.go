// Package e2e tests the two programs as users run them: built binaries, real files, a real PostgreSQL.
//
// A scenario that only runs commands and matches their output is a testscript in testdata/script.
// One that needs more is a Go test that uses a site.
package e2e
