package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"slices"
	"sync"

	"github.com/klauspost/compress/flate"
)

// archive is the zip file that excelize writes to. It gets the streamed sheets in no fixed order, so it
// keeps each part, compressed, and writes them in order of name.
type archive struct {
	out      io.Writer
	entries  []*entry
	deflater *flate.Writer
}

type entry struct {
	zip.FileHeader
	deflater *flate.Writer
	packed   chunks
}

// chunks is a buffer that never copies what it holds in order to grow.
type chunks [][]byte

func (c *chunks) Write(p []byte) (int, error) {
	const most = 1 << 20
	if n := len(*c); n > 0 && len((*c)[n-1])+len(p) <= most {
		(*c)[n-1] = append((*c)[n-1], p...)
	} else {
		*c = append(*c, bytes.Clone(p))
	}
	return len(p), nil
}

var deflaters = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, 2) // fails only for a level that does not exist
	return w
}}

func (e *entry) Write(p []byte) (int, error) {
	e.CRC32 = crc32.Update(e.CRC32, crc32.IEEETable, p)
	e.UncompressedSize64 += uint64(len(p))
	return e.deflater.Write(p)
}

func (a *archive) Create(name string) (io.Writer, error) {
	if a.deflater == nil {
		a.deflater = deflaters.Get().(*flate.Writer)
	} else if err := a.deflater.Close(); err != nil {
		return nil, err
	}
	const firstOf1980 = 1<<5 | 1 // the earliest date that a zip file can hold
	e := &entry{deflater: a.deflater, FileHeader: zip.FileHeader{
		Name: name, Method: zip.Deflate, CreatorVersion: 20, ReaderVersion: 20,
		ModifiedDate: firstOf1980, //nolint:staticcheck // CreateRaw reads only this field
	}}
	a.deflater.Reset(&e.packed)
	a.entries = append(a.entries, e)
	return e, nil
}

func (a *archive) AddFS(fs.FS) error { return errors.ErrUnsupported }

func (a *archive) Close() error {
	if a.deflater == nil {
		return nil
	}
	if err := a.deflater.Close(); err != nil {
		return err
	}
	a.deflater.Reset(nil)
	deflaters.Put(a.deflater)
	a.deflater = nil
	slices.SortFunc(a.entries, func(x, y *entry) int { return cmp.Compare(x.Name, y.Name) })
	out := zip.NewWriter(a.out)
	for _, e := range a.entries {
		for _, chunk := range e.packed {
			e.CompressedSize64 += uint64(len(chunk))
		}
		w, err := out.CreateRaw(&e.FileHeader)
		if err != nil {
			return err
		}
		for _, chunk := range e.packed {
			if _, err := w.Write(chunk); err != nil {
				return err
			}
		}
	}
	return out.Close()
}
