package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"runtime"
	"slices"
	"sync"

	"github.com/klauspost/compress/flate"
	"golang.org/x/sync/errgroup"
)

// blockSize is how much of a part is compressed at a time. It is fixed, so the bytes don't depend on the count of cores.
const blockSize = 1 << 20

// archive is the zip file that excelize writes to. It gets the streamed sheets in no fixed order, so it
// keeps each part, compressed on all cores, and writes them in order of name.
type archive struct {
	out     io.Writer
	entries []*entry
	pending *bytes.Buffer // of the last entry
	workers errgroup.Group
}

type entry struct {
	zip.FileHeader
	blocks []*bytes.Buffer
}

var (
	buffers   = sync.Pool{New: func() any { return new(bytes.Buffer) }}
	deflaters = sync.Pool{New: func() any {
		w, _ := flate.NewWriter(nil, 2) // fails only for a level that does not exist
		return w
	}}
)

func newArchive(out io.Writer) *archive {
	a := &archive{out: out, pending: buffers.Get().(*bytes.Buffer)}
	a.workers.SetLimit(runtime.GOMAXPROCS(0))
	return a
}

// Write adds to the last entry.
func (a *archive) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		n := min(len(rest), blockSize-a.pending.Len())
		a.pending.Write(rest[:n])
		rest = rest[n:]
		if a.pending.Len() == blockSize {
			a.pack(false)
		}
	}
	return len(p), nil
}

// pack compresses what is pending. Blocks that end in a flush join up into one deflate stream.
func (a *archive) pack(last bool) {
	if len(a.entries) == 0 {
		return
	}
	e, plain, packed := a.entries[len(a.entries)-1], a.pending, new(bytes.Buffer)
	e.CRC32 = crc32.Update(e.CRC32, crc32.IEEETable, plain.Bytes())
	e.UncompressedSize64 += uint64(plain.Len())
	e.blocks, a.pending = append(e.blocks, packed), buffers.Get().(*bytes.Buffer)
	a.workers.Go(func() error {
		w := deflaters.Get().(*flate.Writer)
		defer deflaters.Put(w)
		defer buffers.Put(plain)
		w.Reset(packed)
		_, err := plain.WriteTo(w)
		if last {
			return errors.Join(err, w.Close())
		}
		return errors.Join(err, w.Flush())
	})
}

func (a *archive) Create(name string) (io.Writer, error) {
	const firstOf1980 = 1<<5 | 1 // the earliest date that a zip file can hold
	a.pack(true)
	a.entries = append(a.entries, &entry{FileHeader: zip.FileHeader{
		Name: name, Method: zip.Deflate, CreatorVersion: 20, ReaderVersion: 20,
		ModifiedDate: firstOf1980, //nolint:staticcheck // CreateRaw reads only this field
	}})
	return a, nil
}

func (a *archive) AddFS(fs.FS) error { return errors.ErrUnsupported }

func (a *archive) Close() error {
	a.pack(true)
	if err := a.workers.Wait(); err != nil {
		return err
	}
	slices.SortFunc(a.entries, func(x, y *entry) int { return cmp.Compare(x.Name, y.Name) })
	out := zip.NewWriter(a.out)
	for _, e := range a.entries {
		for _, block := range e.blocks {
			e.CompressedSize64 += uint64(block.Len())
		}
		w, err := out.CreateRaw(&e.FileHeader)
		if err != nil {
			return err
		}
		for _, block := range e.blocks {
			if _, err := block.WriteTo(w); err != nil {
				return err
			}
		}
	}
	return out.Close()
}
