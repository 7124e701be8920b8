package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// merge is a cell that spans several rows, and so holds for each of them.
type merge struct {
	column, top, bottom int
	value               Cell
}

type sheetReader struct {
	book    *workbook
	tokens  *tokens
	size    uint64
	row     Row
	ended   bool
	hidden  int
	waiting []merge
	active  []merge
}

func (w *workbook) opener(part *zip.File) func() (Reader, error) {
	merges := sync.OnceValues(func() ([]merge, error) { return findMerges(part) })
	return func() (Reader, error) {
		waiting, err := merges()
		if err != nil {
			return nil, errDamaged(err)
		}
		tokens, err := openTokens(part)
		if err != nil {
			return nil, errDamaged(err)
		}
		return &sheetReader{book: w, tokens: tokens, size: part.UncompressedSize64, waiting: waiting}, nil
	}
}

var mergePattern = regexp.MustCompile(`mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']`)

// findMerges reads ahead, since merges are listed after the rows. That also checks the part's checksum.
func findMerges(part *zip.File) ([]merge, error) {
	r, err := part.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	var merges []merge
	for tags := bufio.NewReaderSize(r, 64<<10); ; {
		tag, err := tags.ReadSlice('>')
		if bytes.Contains(tag, []byte("mergeCell")) {
			if m := mergePattern.FindSubmatch(tag); m != nil {
				top, _ := strconv.Atoi(string(m[2])) // too large a row is never reached
				bottom, _ := strconv.Atoi(string(m[3]))
				if column := columnOf(string(m[1])); bottom > top && column < MaxColumns {
					merges = append(merges, merge{column: column, top: top, bottom: bottom})
				}
			}
		}
		if errors.Is(err, io.EOF) {
			slices.SortFunc(merges, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
			return merges, nil
		} else if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, err
		}
	}
}

// columnOf gives 0 for A1, and -1 where there is no reference.
func columnOf(reference string) int {
	n := 0
	for _, c := range reference {
		if c < 'A' || c > 'Z' || n > MaxColumns {
			break
		}
		n = n*26 + int(c-'A') + 1
	}
	return n - 1
}

func (s *sheetReader) Done() float64 { return float64(s.tokens.read) / float64(max(s.size, 1)) }

func (s *sheetReader) Notes() []string {
	if s.hidden == 0 {
		return nil
	}
	return []string{fmt.Sprintf("rows that are hidden or filtered out in the workbook were read like the others (%d); use --where to leave rows out", s.hidden)}
}

func (s *sheetReader) Next() (*Row, error) {
	hidden, column, size := false, -1, 0
	for !s.ended {
		token, err := s.tokens.next()
		if errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return nil, errDamaged(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch token.Name.Local {
			case "row":
				number, _ := strconv.Atoi(attribute(token, "r")) // it may be left out
				s.row = Row{Number: max(number, s.row.Number+1), Cells: s.row.Cells[:0]}
				hidden, column = isTrue(attribute(token, "hidden")), -1
			case "c":
				column = max(column+1, columnOf(attribute(token, "r")))
				cell, err := s.cell(token)
				size += len(cell.Text)
				if errors.Is(err, errLongCell) || size > MaxRowBytes {
					return nil, fmt.Errorf("row %d is longer than the limit of %d MiB a cell and %d MiB a row", s.row.Number, MaxCellBytes>>20, MaxRowBytes>>20)
				} else if err != nil {
					return nil, errDamaged(err)
				}
				if cell.Text != "" && column >= MaxColumns {
					return nil, errTooWide(s.row.Number)
				}
				s.set(column, cell)
			}
		case xml.EndElement:
			s.ended = token.Name.Local == "sheetData" || token.Name.Local == "worksheet"
			if token.Name.Local == "row" {
				if len(s.row.Cells) > 0 {
					s.fillMerges()
					if hidden {
						s.hidden++
					}
				}
				return &s.row, nil
			}
		}
	}
	return nil, io.EOF
}

func (s *sheetReader) set(column int, cell Cell) {
	if cell.Text == "" {
		return
	}
	for len(s.row.Cells) <= column {
		s.row.Cells = append(s.row.Cells, Cell{})
	}
	s.row.Cells[column] = cell
}

func (s *sheetReader) fillMerges() {
	s.active = slices.DeleteFunc(s.active, func(m merge) bool { return m.bottom < s.row.Number })
	for _, m := range s.active {
		s.set(m.column, m.value)
	}
	for ; len(s.waiting) > 0 && s.waiting[0].top <= s.row.Number; s.waiting = s.waiting[1:] {
		if m := s.waiting[0]; m.top == s.row.Number && len(s.active) < MaxColumns {
			m.value = s.row.At(m.column)
			s.active = append(s.active, m)
		}
	}
}

func (s *sheetReader) cell(start xml.StartElement) (Cell, error) {
	kind := attribute(start, "t")
	style, _ := strconv.Atoi(attribute(start, "s")) // none is style 0
	c, err := s.tokens.content("c")
	if err != nil {
		return Cell{}, err
	}
	value := trim(c.text)
	if value == "" {
		if c.formula && (kind != "str" || !c.value) {
			return Cell{"#UNCALCULATED", Broken}, nil
		}
		return Cell{}, nil
	}
	var f format
	if style >= 0 && style < len(s.book.formats) {
		f = s.book.formats[style]
	}
	switch kind {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(s.book.shared) {
			return Cell{}, fmt.Errorf("row %d points to a text that is not there", s.row.Number)
		}
		return Cell{Text: s.book.shared[i]}, nil
	case "b":
		return Cell{Text: strings.ToUpper(strconv.FormatBool(isTrue(value)))}, nil
	case "e":
		return Cell{value, Broken}, nil
	case "d": // a workbook's times have no zone, though some writers add a Z
		value = strings.Replace(strings.TrimSuffix(value, "Z"), "T", " ", 1)
		if f.date && !f.clock {
			value = strings.TrimSuffix(strings.TrimSuffix(value, ".000"), " 00:00:00")
		}
		return Cell{trim(value), Date}, nil
	case "", "n":
		return f.show(value, s.book.date1904), nil
	}
	return Cell{Text: value}, nil
}
