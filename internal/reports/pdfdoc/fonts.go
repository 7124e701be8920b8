package pdfdoc

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/go-fonts/liberation/liberationsansbold"
	"github.com/go-fonts/liberation/liberationsansregular"
	"github.com/jung-kurt/gofpdf"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

const (
	lastRune = 0xFFFF // gofpdf panics above it
	em       = 1000
	absent   = -1
)

// face is one font file. gofpdf writes into the bytes that it is given, so it only ever gets a copy.
type face struct {
	name   string
	file   []byte
	widths []int16 // by rune, in thousandths of the size
	packed *packed // in place of file, for a western face
}

func (f *face) has(r rune) bool { return int(r) < len(f.widths) && f.widths[r] != absent }

// Fonts are the built-in faces and, for the characters that they lack, a user's. They are safe for concurrent use.
type Fonts struct{ regular, bold []*face }

func (f *Fonts) find(r rune, bold bool) *face {
	faces := f.regular
	if bold {
		faces = f.bold
	}
	for _, face := range faces {
		if face.has(r) {
			return face
		}
	}
	return nil
}

var builtin = sync.OnceValues(func() (*Fonts, error) {
	regular, err := newFace("sans", liberationsansregular.TTF)
	if err != nil {
		return nil, err
	}
	bold, err := newFace("sansbold", liberationsansbold.TTF)
	if err != nil {
		return nil, err
	}
	// The six letters mark a font of which only a part is embedded.
	westernRegular, errRegular := regular.western("WESTRG+LiberationSans", 80)
	westernBold, errBold := bold.western("WESTBD+LiberationSans-Bold", 140)
	return &Fonts{[]*face{westernRegular, regular}, []*face{westernBold, bold}}, errors.Join(errRegular, errBold)
})

// LoadFonts adds a user's TrueType files to the built-in fonts. Either may be empty.
func LoadFonts(regular, bold []byte) (*Fonts, error) {
	base, err := builtin()
	if err != nil || len(regular) == 0 {
		return base, err
	}
	own, err := usersFace("own", regular)
	if err != nil {
		return nil, fmt.Errorf("font: %w", err)
	}
	fonts := &Fonts{append([]*face{}, base.regular...), append([]*face{}, base.bold...)}
	if len(bold) > 0 {
		ownBold, err := usersFace("ownbold", bold)
		if err != nil {
			return nil, fmt.Errorf("font_bold: %w", err)
		}
		fonts.bold = append(fonts.bold, ownBold)
	}
	fonts.regular, fonts.bold = append(fonts.regular, own), append(fonts.bold, own)
	return fonts, nil
}

// usersFace tries the font in a document, so that a bad one is refused before any work is done.
func usersFace(name string, file []byte) (f *face, err error) {
	defer guard(&err)
	if err := checkTrueType(file); err != nil {
		return nil, err
	}
	if f, err = newFace(name, file); err != nil {
		return nil, fmt.Errorf("the file is damaged: %w", err)
	}
	trial := gofpdf.New("P", "pt", "A4", "")
	trial.AddUTF8FontFromBytes(name, "", bytes.Clone(file))
	trial.AddPage()
	trial.SetFont(name, "", 10)
	trial.Text(0, 0, "A")
	return f, trial.Output(io.Discard)
}

// checkTrueType finds the faults that gofpdf would print to standard output, and then go on from.
func checkTrueType(file []byte) error {
	const advice = "use a .ttf file with TrueType outlines"
	switch {
	case bytes.HasPrefix(file, []byte("OTTO")):
		return errors.New("the font has PostScript outlines; " + advice)
	case bytes.HasPrefix(file, []byte("ttcf")):
		return errors.New("the file is a collection of fonts; " + advice)
	case !bytes.HasPrefix(file, []byte{0, 1, 0, 0}) && !bytes.HasPrefix(file, []byte("true")):
		return errors.New("the file is not a TrueType font; " + advice)
	}
	short := func(at int) int {
		if at < 0 || at+2 > len(file) {
			return 0
		}
		return int(binary.BigEndian.Uint16(file[at:]))
	}
	long := func(at int) int { return short(at)<<16 | short(at+2) }
	tables := map[string]int{}
	for i, at := 0, 12; i < short(4) && at+16 <= len(file); i, at = i+1, at+16 {
		tables[string(file[at:at+4])] = long(at + 8)
		if long(at+8)+long(at+12) > len(file) {
			return errors.New("the file is cut short; copy it again")
		}
	}
	for _, name := range []string{"cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post"} {
		if tables[name] == 0 {
			return fmt.Errorf("the font has no %s table; %s", name, advice)
		}
	}
	if os2 := tables["OS/2"]; os2 != 0 && (short(os2+8) == 2 || short(os2+8)&0x300 != 0) {
		return errors.New("the font's licence flags forbid embedding a part of it; use another font")
	}
	cmap := tables["cmap"]
	for i := range short(cmap + 2) {
		at := cmap + 4 + 8*i
		if (short(at) == 0 || short(at) == 3 && short(at+2) == 1) && short(cmap+long(at+4)) == 4 && short(tables["name"]) == 0 {
			return nil
		}
	}
	return errors.New("the font has no character map for Unicode that can be read; use another font")
}

func newFace(name string, file []byte) (*face, error) {
	parsed, err := sfnt.Parse(file)
	if err != nil {
		return nil, err
	}
	f := &face{name: name, file: file, widths: make([]int16, lastRune+1)}
	var buffer sfnt.Buffer
	for r := range rune(lastRune + 1) {
		f.widths[r] = absent
		glyph, err := parsed.GlyphIndex(&buffer, r)
		if err != nil || glyph == 0 || r < ' ' {
			continue
		}
		if advance, err := parsed.GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone); err == nil {
			f.widths[r] = int16(advance.Round())
		}
	}
	return f, nil
}

// guard turns a panic of gofpdf's into an error.
func guard(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the PDF library can't use a font or image: %v", cause)
	}
}
