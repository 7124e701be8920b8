package outdir

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// ManifestName is the file that lists a report folder's contents.
const ManifestName = "manifest.json"

const (
	manifestFormat = 1
	program        = "slareport"
)

// Manifest is the content of manifest.json.
type Manifest struct {
	Format  int    `json:"format"`
	Program string `json:"program"`
	Version string `json:"version"`
	Run     Run    `json:"run"`
	Files   []File `json:"files"`
}

// Run names the run that wrote a folder.
type Run struct {
	ID     string    `json:"id"`
	Period string    `json:"period"`
	AsOf   time.Time `json:"as_of"` // written in UTC
}

// File is one file of a report. Name is relative to the manifest, with forward slashes.
type File struct {
	Name   string `json:"name"`
	Size   int64  `json:"size"`
	SHA256 string `json:"sha256"`
}

func (m Manifest) encode() ([]byte, error) {
	m.Run.AsOf = m.Run.AsOf.UTC()
	content, err := json.MarshalIndent(m, "", "  ")
	return append(content, '\n'), err
}

func readManifest(dir string) (Manifest, []byte, error) {
	path := filepath.Join(dir, ManifestName)
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && !info.Mode().IsRegular() {
		return Manifest{}, nil, fmt.Errorf("%s is missing; name a folder that holds a complete report", path)
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return Manifest{}, nil, err
	}
	var m Manifest
	err = json.Unmarshal(content, &m)
	switch {
	case m.Program == program && m.Format > manifestFormat:
		err = fmt.Errorf("it has format %d and this version reads format %d; use a newer %s", m.Format, manifestFormat, program)
	case err != nil:
	case m.Program != program || m.Format != manifestFormat:
		err = fmt.Errorf("%s did not write it", program)
	default:
		err = checkNames(m.Files)
	}
	if err != nil {
		return Manifest{}, nil, fmt.Errorf("%s is not a usable manifest: %w", path, err)
	}
	return m, content, nil
}

func checkNames(files []File) error {
	seen := map[string]bool{}
	for _, file := range files {
		if !validName(file.Name) {
			return fmt.Errorf("it lists %q, which is not a file inside the folder", file.Name)
		}
		if seen[file.Name] {
			return fmt.Errorf("it lists %q twice", file.Name)
		}
		seen[file.Name] = true
	}
	return nil
}

func validName(name string) bool {
	return name != "." && fs.ValidPath(name) && filepath.IsLocal(name) && !strings.ContainsAny(name, "\\:\x00") &&
		!slices.Contains(strings.Split(name, "/"), workSuffix)
}

// previousFiles returns what the folder's manifest vouches for, itself included; nothing if it has none.
func previousFiles(dir string) map[string]File {
	files := map[string]File{}
	if m, content, err := readManifest(dir); err == nil {
		for _, file := range m.Files {
			files[file.Name] = file
		}
		sum := sha256.Sum256(content)
		files[ManifestName] = File{ManifestName, int64(len(content)), hex.EncodeToString(sum[:])}
	}
	return files
}

func (f File) matches(path string) bool {
	same, _ := f.compare(path)
	return same
}

// compare reports whether path is a plain file with this size and digest.
func (f File) compare(path string) (bool, error) {
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() != f.Size {
		return false, err
	}
	file, err := os.Open(path)
	if err != nil {
		return false, err
	}
	defer file.Close()
	sum := sha256.New()
	if _, err := io.Copy(sum, file); err != nil {
		return false, err
	}
	return hex.EncodeToString(sum.Sum(nil)) == f.SHA256, nil
}
