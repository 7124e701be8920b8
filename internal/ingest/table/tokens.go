package table

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

var errLongCell = fmt.Errorf("a cell is longer than the limit of %d MiB", MaxCellBytes>>20)

// tokens streams a part's XML, and gives up on a token that would fill the memory.
type tokens struct {
	part    io.Reader
	decoder *xml.Decoder
	read    int64
	mark    int64 // what had been read when the token began
}

func openTokens(part *zip.File) (*tokens, error) {
	r, err := part.Open() // holds nothing that needs closing
	if err != nil {
		return nil, err
	}
	t := &tokens{part: r}
	t.decoder = xml.NewDecoder(t)
	return t, nil
}

func (t *tokens) Read(p []byte) (int, error) {
	if t.read-t.mark > 2*MaxRowBytes {
		return 0, errLongCell
	}
	n, err := t.part.Read(p)
	t.read += int64(n)
	return n, err
}

func (t *tokens) next() (xml.Token, error) {
	t.mark = t.read
	return t.decoder.RawToken()
}

type content struct {
	text           string
	formula, value bool // whether it has them
}

var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// content reads to the end of a cell or a shared text. It joins runs of rich text and leaves out their phonetic guides.
func (t *tokens) content(element string) (content, error) {
	var c content
	var b strings.Builder
	wanted, phonetic := false, false
	for {
		token, err := t.next()
		if err == io.EOF { //nolint:errorlint // the decoder returns it bare
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return c, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			wanted = (name == "v" || name == "t") && !phonetic
			phonetic = phonetic || name == "rPh"
			c.formula, c.value = c.formula || name == "f", c.value || wanted
		case xml.CharData:
			if wanted {
				b.Write(token)
				if b.Len() > MaxCellBytes {
					return c, errLongCell
				}
			}
		case xml.EndElement:
			wanted, phonetic = false, phonetic && token.Name.Local != "rPh"
			if token.Name.Local != element {
				continue
			}
			if c.text = b.String(); strings.Contains(c.text, "_x") {
				c.text = escaped.ReplaceAllStringFunc(c.text, func(code string) string {
					r, _ := strconv.ParseUint(code[2:6], 16, 16) // the pattern matched
					return string(rune(r))
				})
			}
			return c, nil
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
