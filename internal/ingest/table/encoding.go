package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// CheckEncoding refuses a name that Options.Encoding cannot take.
func CheckEncoding(name string) error {
	_, err := namedEncoding(name)
	return err
}

func namedEncoding(name string) (encoding.Encoding, error) {
	windows := map[string]string{"cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5"}
	if standard, ok := windows[strings.ToLower(name)]; ok {
		name = standard
	}
	if e, err := htmlindex.Get(name); err == nil {
		return e, nil
	}
	if e, err := ianaindex.IANA.Encoding(name); err == nil && e != nil {
		return e, nil
	}
	return nil, fmt.Errorf("%q is not an encoding; use a name such as utf-8, windows-1250 or shift_jis", name)
}

// findEncoding gives nil for UTF-8, in which stray bytes are then taken for Windows-1252. A byte-order mark outranks the name.
func findEncoding(head []byte, name string) (encoding.Encoding, error) {
	has := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case has("\xef\xbb\xbf"):
		return nil, nil
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case has("\xff\xfe"), has("\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case name != "":
		return namedEncoding(name)
	}
	var zeros [2]int
	controls := 0
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		} else if b < '\t' || b > '\r' && b < 0x1a {
			controls++
		}
	}
	switch quarter := len(head) / 4; {
	case zeros[1] > quarter && zeros[0] <= quarter/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil
	case zeros[0] > quarter && zeros[1] <= quarter/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil
	case controls > len(head)/20+4, zeros[0]+zeros[1] > len(head)/2:
		return nil, errors.New("the file is neither text nor a workbook; export the data as CSV or .xlsx")
	}
	return nil, nil
}

// Text gives the whole input as UTF-8, for formats that are not tables.
func (in *Input) Text(encodingName string) (string, error) {
	data, err := io.ReadAll(in.Raw())
	if err != nil {
		return "", err
	}
	e, err := findEncoding(data[:min(len(data), sniffBytes)], encodingName)
	if err == nil && e != nil {
		data, err = e.NewDecoder().Bytes(data)
	}
	s, _ := mend(string(data))
	return strings.TrimPrefix(s, "\ufeff"), err
}

// Beginning gives the first 64 KiB as UTF-8, to tell a format by.
func (in *Input) Beginning(encodingName string) (string, error) {
	head, err := in.head(sniffBytes)
	if err != nil {
		return "", err
	}
	return Bytes(in.Name, head).Text(encodingName)
}

// mend reads the bytes of s that are not UTF-8 as Windows-1252. It reports whether the result could be
// a Western language: other alphabets, misread that way, give long runs of accented letters.
func mend(s string) (mended string, plausible bool) {
	var b strings.Builder
	plausible = true
	run := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(s[i])
			plausible = plausible && !strings.ContainsRune("\ufffd‚ƒ†‡ˆ‰", r) // letters in DOS, Mac and Japanese code pages
		}
		if r < utf8.RuneSelf || r == '\u00a0' {
			run = 0
		} else {
			run += size
		}
		if run >= 4 && size == 1 {
			plausible = false
		}
		b.WriteRune(r)
		i += size
	}
	return b.String(), plausible
}
