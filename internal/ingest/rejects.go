package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"slareport/internal/ingest/columns"
	"slareport/internal/ingest/spill"
	"slareport/internal/ingest/table"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// RejectedSuffix ends the names of the files that skipped rows go to by default.
const RejectedSuffix = ".rejected.csv"

// rowKey is what a later import would replace a row by.
type rowKey struct {
	element string // by usertext.Key
	unknown bool   // the element is not in the inventory
	within
}

type within struct {
	ticket string
	at     model.Instant
}

func (d *directory) keyOf(ref reference, w within) rowKey {
	return rowKey{usertext.Key(ref.name), ref.found == noElement && (!d.create || ref.name == ""), w}
}

// spoiled holds the keys of the bad rows, each with the place of its first.
type spoiled struct {
	keys map[rowKey]string
	// typos are the unknown elements. Once corrected, such a row may have the key of one that is good now.
	typos map[within][]string
}

// maxTypos bounds the comparisons for each good row.
const maxTypos = 100

func newSpoiled() *spoiled { return &spoiled{map[rowKey]string{}, map[within][]string{}} }

func (s *spoiled) add(k rowKey, r *columns.Row) {
	k.element, k.ticket = strings.Clone(k.element), strings.Clone(k.ticket)
	if _, seen := s.keys[k]; seen {
		return
	}
	s.keys[k] = r.Where()
	if k.unknown && len(s.typos[k.within]) < maxTypos {
		s.typos[k.within] = append(s.typos[k.within], k.element)
	}
}

// blame gives the bad row that a key goes along with, if any.
func (s *spoiled) blame(k rowKey) string {
	if where, ok := s.keys[k]; ok {
		return where
	}
	for _, typo := range s.typos[k.within] {
		if _, near := usertext.Nearest(typo, []string{k.element}); near || typo == "" {
			return s.keys[rowKey{typo, true, k.within}]
		}
	}
	return ""
}

// readAround reads the tables again, and sets aside the bad rows and all that share their keys.
func (im *importer) readAround(ctx context.Context, frames []*columns.Frame, f feed, s *spoiled) error {
	f.reset()
	im.elements.forget()
	im.Preview, im.Causes, im.Repeated = nil, nil, 0
	for _, frame := range frames {
		if err := im.readFrameAround(ctx, frame, f, s); err != nil {
			return err
		}
	}
	return nil
}

func (im *importer) readFrameAround(ctx context.Context, frame *columns.Frame, f feed, s *spoiled) error {
	aside, err := spill.NewFile()
	if err != nil {
		return err
	}
	defer aside.Close()
	rejects, err := frame.NewRejects(aside)
	if err != nil {
		return err
	}
	before := im.Rejected
	err = im.eachRow(ctx, frame, f, func(r *columns.Row) error {
		var reasons []string
		for _, p := range r.Problems {
			reasons = append(reasons, strings.TrimPrefix(p.Error(), frame.Name+" "))
		}
		if reasons == nil {
			where := s.blame(f.key())
			if where == "" {
				return f.keep()
			}
			reasons = []string{fmt.Sprintf("row %d goes with %s, which is wrong and has, or may have, the same key", r.Number(), where)}
		}
		im.Rejected++
		if told, ok := f.(rejecter); ok {
			told.rejected()
		}
		return rejects.Write(r, strings.Join(reasons, "; "))
	})
	if err = errors.Join(err, rejects.Flush()); err != nil || im.Rejected == before || im.DryRun {
		return err
	}
	path, err := im.saveRejects(aside, im.rejectsPath(frame.Input))
	if err != nil {
		return fmt.Errorf("cannot write the rejected rows, so nothing was imported; choose a place with --rejects: %w", err)
	}
	im.warn("wrote %s to %s; correct and import that file with the same flags%s", usertext.Count(im.Rejected-before, "rejected row"), path,
		strings.Join(slices.Insert(frame.Settled(), 0, ""), " and "))
	return nil
}

func (im *importer) rejectsPath(in *table.Input) string {
	base := cmp.Or(in.Path, string(im.Kind))
	return cmp.Or(im.Rejects, strings.TrimSuffix(strings.TrimSuffix(base, RejectedSuffix), filepath.Ext(strings.TrimSuffix(base, RejectedSuffix)))+RejectedSuffix)
}

// saveRejects never overwrites: an earlier file may hold corrections, or the only copy of its rows.
// It takes the next free number instead, unless a file with just these rows is there already.
func (im *importer) saveRejects(rows *spill.File, wanted string) (string, error) {
	size, err := rows.Seek(0, io.SeekCurrent)
	if err != nil {
		return "", err
	}
	suffix := filepath.Ext(wanted)
	if strings.HasSuffix(wanted, RejectedSuffix) {
		suffix = RejectedSuffix
	}
	for n, path := 2, wanted; ; n, path = n+1, fmt.Sprintf("%s-%d%s", strings.TrimSuffix(wanted, suffix), n, suffix) {
		out, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if errors.Is(err, fs.ErrExist) {
			if sameContent(path, io.NewSectionReader(rows, 0, size)) {
				return path, nil
			}
			continue
		} else if err != nil {
			return "", err
		}
		im.RejectFiles = append(im.RejectFiles, path)
		_, err = io.Copy(out, io.NewSectionReader(rows, 0, size))
		return path, errors.Join(err, out.Sync(), out.Close())
	}
}

func sameContent(path string, rows *io.SectionReader) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() != rows.Size() {
		return false
	}
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	for a, b := make([]byte, 64<<10), make([]byte, 64<<10); ; {
		n, errA := io.ReadFull(f, a)
		m, _ := io.ReadFull(rows, b) // a failure shows as a difference
		if !slices.Equal(a[:n], b[:m]) || errA != nil {
			return slices.Equal(a[:n], b[:m])
		}
	}
}

// dropRejects removes the files of an import that did not happen.
func (im *importer) dropRejects() {
	for _, path := range im.RejectFiles {
		_ = os.Remove(path) // a leftover does no harm
		im.Notes = slices.DeleteFunc(im.Notes, func(n columns.Note) bool { return strings.Contains(n.Text, " to "+path+";") })
	}
	im.RejectFiles = nil
}
