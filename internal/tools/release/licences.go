package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)(^|[-_.])(licen[cs]e|unlicense|copying|copyright|notice|patents|ofl)([-_.]|$)`)

type module struct {
	Path, Dir string
}

// licences returns the licence texts of Go and of each linked module, wherever
// they lie between the module's top and its linked code or embedded files.
func (t target) licences() ([]file, error) {
	folders, err := t.linkedFolders()
	if err != nil {
		return nil, err
	}
	var files []file
	for m, dirs := range folders {
		before := len(files)
		for dir := range dirs {
			entries, err := os.ReadDir(filepath.Join(m.Dir, dir))
			if err != nil {
				return nil, err
			}
			for _, e := range entries {
				if e.IsDir() || !licenceName.MatchString(e.Name()) || strings.HasSuffix(e.Name(), ".go") {
					continue
				}
				content, err := os.ReadFile(filepath.Join(m.Dir, dir, e.Name()))
				if err != nil {
					return nil, err
				}
				files = append(files, file{path.Join("licenses", m.Path, dir, e.Name()), 0o644, content})
			}
		}
		if len(files) == before {
			return nil, fmt.Errorf("found no licence of %s in %s, so it cannot be shipped", m.Path, m.Dir)
		}
	}
	return files, nil
}

func (t target) linkedFolders() (map[module]map[string]bool, error) {
	goroot, err := t.goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	listing, err := t.goTool(append([]string{"list", "-deps", "-buildvcs=false", "-json=Dir,Module,EmbedFiles"}, programs...)...)
	if err != nil {
		return nil, err
	}
	folders := map[module]map[string]bool{{Path: "go", Dir: strings.TrimSpace(string(goroot))}: {".": true}}
	for packages := json.NewDecoder(bytes.NewReader(listing)); packages.More(); {
		var pkg struct {
			Dir        string
			Module     *module
			EmbedFiles []string
		}
		if err := packages.Decode(&pkg); err != nil {
			return nil, err
		}
		if pkg.Module == nil {
			continue
		}
		m := *pkg.Module
		rel, err := filepath.Rel(m.Dir, pkg.Dir)
		if err != nil {
			return nil, err
		}
		if folders[m] == nil {
			folders[m] = map[string]bool{".": true}
		}
		for _, name := range append(pkg.EmbedFiles, "code.go") {
			for dir := path.Dir(path.Join(filepath.ToSlash(rel), name)); dir != "."; dir = path.Dir(dir) {
				folders[m][dir] = true
			}
		}
	}
	return folders, nil
}
