package pdfdoc

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"sync"

	"github.com/klauspost/compress/zlib"
)

// gofpdf sets up a megabyte of compressor for each page, which was a quarter of the time of a run of statements (see the
// benchmark's carrier). So it leaves the pages as they are, and they are compressed here on their way out.

var (
	compressors = sync.Pool{New: func() any {
		w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // fails only for a level that does not exist
		return w
	}}
	// plainStream begins an object that has no filter.
	plainStream = regexp.MustCompile(`^(\d+ 0 obj\n)<</Length (\d+)>>\nstream\n`)
	errLayout   = errors.New("the PDF library's file has no table of objects")
)

// compressing takes gofpdf's whole file in one write, and passes it on.
type compressing struct{ out io.Writer }

func (c compressing) Write(file []byte) (int, error) {
	table, err := readTable(file)
	if err != nil {
		return 0, err
	}
	out := bufio.NewWriter(c.out)
	var packed bytes.Buffer
	read, saved := 0, 0
	for _, object := range table.inOrder() {
		start := table.offsets[object]
		table.offsets[object] -= saved
		found := plainStream.FindSubmatch(file[start:min(start+64, len(file))])
		if found == nil {
			continue
		}
		length, _ := strconv.Atoi(string(found[2])) // they are digits
		content := file[start+len(found[0]):][:length]
		if err := compress(&packed, content); err != nil {
			return 0, err
		}
		head := fmt.Sprintf("%s<</Filter /FlateDecode /Length %d>>\nstream\n", found[1], packed.Len())
		saved += len(found[0]) + length - len(head) - packed.Len()
		for _, part := range [][]byte{file[read:start], []byte(head), packed.Bytes()} {
			_, _ = out.Write(part) // Flush reports a failure
		}
		read = start + len(found[0]) + length
	}
	_, _ = out.Write(file[read:table.at])
	table.at -= saved
	table.write(out)
	return len(file), out.Flush()
}

func compress(to *bytes.Buffer, plain []byte) error {
	to.Reset()
	w := compressors.Get().(*zlib.Writer)
	defer compressors.Put(w)
	w.Reset(to)
	_, err := w.Write(plain)
	return errors.Join(err, w.Close())
}

// table is the end of a file, which says where each object begins.
type table struct {
	at      int
	offsets []int // of the objects from 1
	trailer []byte
}

func readTable(file []byte) (t table, err error) {
	end := bytes.LastIndex(file, []byte("startxref\n"))
	if end < 0 {
		return t, errLayout
	}
	_, err = fmt.Sscanf(string(file[end:]), "startxref\n%d", &t.at)
	rest := file[t.at:end]
	if err != nil || !bytes.HasPrefix(rest, []byte("xref\n")) {
		return t, errLayout
	}
	rows, _, _ := bytes.Cut(rest, []byte("trailer\n"))
	t.trailer = rest[len(rows):]
	for row := range bytes.Lines(rows) {
		if digits, inUse := bytes.CutSuffix(row, []byte(" 00000 n \n")); inUse {
			offset, err := strconv.Atoi(string(digits))
			if err != nil {
				return t, errLayout
			}
			t.offsets = append(t.offsets, offset)
		}
	}
	return t, nil
}

// inOrder gives the indexes of the offsets as their objects come in the file.
func (t *table) inOrder() []int {
	order := make([]int, len(t.offsets))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return t.offsets[a] - t.offsets[b] })
	return order
}

func (t *table) write(out io.Writer) {
	fmt.Fprintf(out, "xref\n0 %d\n0000000000 65535 f \n", len(t.offsets)+1)
	for _, offset := range t.offsets {
		fmt.Fprintf(out, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(out, "%sstartxref\n%d\n%%%%EOF\n", t.trailer, t.at)
}
