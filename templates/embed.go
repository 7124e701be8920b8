// Package templates embeds the built-in report templates, one folder each, and the languages in lang.
package templates

import (
	"embed"
	"io/fs"
	"path"
)

// Files holds them all.
//
//go:embed */template.toml lang
var Files embed.FS

// Languages lists the codes of the built-in languages.
func Languages() []string {
	folders, _ := Files.ReadDir("lang") // it is embedded
	codes := make([]string, len(folders))
	for i, folder := range folders {
		codes[i] = folder.Name()
	}
	return codes
}

// Language joins a built-in language's files, one for each topic, into the one that a template's folder has.
func Language(code string) []byte {
	const first = "layout.toml" // it opens with the comment for translators
	joined, _ := Files.ReadFile(path.Join("lang", code, first))
	topics, _ := fs.Glob(Files, path.Join("lang", code, "*.toml"))
	for _, name := range topics {
		if path.Base(name) != first {
			content, _ := Files.ReadFile(name)
			joined = append(append(joined, '\n'), content...)
		}
	}
	return joined
}
