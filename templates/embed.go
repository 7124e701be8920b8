// Package templates embeds the built-in report templates, one folder each, and the language files in lang.
package templates

import "embed"

// Files holds them all.
//
//go:embed */*.toml
var Files embed.FS
