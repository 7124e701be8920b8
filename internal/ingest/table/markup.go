package table

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

var (
	declaredCharset = regexp.MustCompile(`(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)`)
	workbookRoot    = regexp.MustCompile(`<(?:\w+:)?Workbook[\s>]`)
	// titledTable has no separator or quote before its first tag, as delimited text with markup in a cell would.
	titledTable = regexp.MustCompile(`(?is)^[^<,;\t|"]{1,500}<[a-z].*?<t[dh][\s>]`)
	pageTag     = regexp.MustCompile(`(?i)<(?:table|html|!doctype html|body|head|meta|style)[\s>]`)
)

// markupOf tells the formats that are XML or HTML. For anything else it gives no function.
func markupOf(in *Input, head []byte, encodingName string) (read func(document) ([]*Sheet, error), text document) {
	if m := declaredCharset.FindSubmatch(head); m != nil && CheckEncoding(string(m[1])) == nil && !strings.HasPrefix(strings.ToLower(string(m[1])), "utf") {
		encodingName = cmp.Or(encodingName, string(m[1]))
	}
	e, err := findEncoding(head, encodingName)
	if err == nil {
		head, err = io.ReadAll(decoded(bytes.NewReader(head), e))
	}
	text = document{func() (io.Reader, error) { return decoded(in.Raw(), e), nil }, in.size}
	switch {
	case err != nil:
		return nil, text
	case !bytes.HasPrefix(bytes.TrimLeft(head, "\ufeff \t\r\n"), []byte("<")):
		if titledTable.Match(head) {
			return readHTML, text
		}
		return nil, text
	case workbookRoot.Match(head):
		return readSpreadsheetML, text
	case bytes.Contains(head, []byte("<office:document")):
		return readODS, text
	case pageTag.Match(head):
		return readHTML, text
	}
	return nil, text
}

// eachElement visits a whole document's elements, with the offset at which the content of each begins.
// It refuses a document that is cut short.
func (d document) eachElement(visit func(e xml.StartElement, offset int64) error) error {
	t, err := d.tokens(0)
	for depth := 0; err == nil; {
		var token xml.Token
		token, err = t.next()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			if err := visit(token, t.decoder.InputOffset()); err != nil {
				return err
			}
		case xml.EndElement:
			depth--
		}
	}
	if errors.Is(err, errLongCell) {
		return err
	}
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return errDamaged(err)
}

func addSheet(sheets *[]*Sheet, s *Sheet) error {
	if len(*sheets) == MaxSheets {
		return fmt.Errorf("the workbook has more than the limit of %d sheets", MaxSheets)
	}
	s.Name = cmp.Or(s.Name, fmt.Sprint("Sheet", len(*sheets)+1))
	*sheets = append(*sheets, s)
	return nil
}

var errNoSheets = errors.New("the file has no sheets; export the data as CSV or .xlsx")
