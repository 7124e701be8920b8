package pdfdoc

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-fonts/dejavu/dejavusans"
	"github.com/go-fonts/liberation/liberationsansregular"
	"pgregory.net/rapid"
)

var ten = Style{Size: 10}

func newDoc(t rapid.TB, fonts *Fonts) (*Doc, *[]rune) {
	d, err := New(Size{600, 800}, fonts, Info{Title: "\xff🔥", Date: time.Unix(1, 0)})
	if err != nil {
		t.Fatal(err)
	}
	missing := new([]rune)
	d.Missing = func(r rune) { *missing = append(*missing, r) }
	d.AddPage()
	return d, missing
}

func TestAnyTextCanBeDrawn(t *testing.T) {
	d, _ := newDoc(t, nil)
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.String().Draw(t, "text") + string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes"))
		d.Text(0, 0, s, Style{Size: 10, Bold: len(s)%2 == 0})
		d.Bookmark(s, 0, 0)
	})
	if err := d.Write(io.Discard); err != nil {
		t.Fatal(err)
	}
}

func TestWrappedTextFitsAndLosesNothingUnseen(t *testing.T) {
	d, _ := newDoc(t, nil)
	squeeze := strings.NewReplacer(" ", "").Replace
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.StringOf(rapid.RuneFrom([]rune("iW  -/éЖ東🔥"))).Draw(t, "text")
		width, most := rapid.Float64Range(25, 200).Draw(t, "width"), rapid.IntRange(0, 3).Draw(t, "most")
		lines := d.Wrap(s, ten, width, most)
		for _, line := range lines {
			if Exceeds(d.Width(line, ten), width) {
				t.Fatalf("%q is wider than %v", line, width)
			}
		}
		kept, cut := strings.CutSuffix(squeeze(strings.Join(lines, "")), ellipsis)
		if most > 0 && len(lines) > most || !strings.HasPrefix(squeeze(s), kept) || !cut && kept != squeeze(s) {
			t.Fatalf("got %q", lines)
		}
	})
}

func TestANumberStaysWithItsUnit(t *testing.T) {
	d, _ := newDoc(t, nil)
	for _, c := range []struct{ text, fits, want string }{
		{"outages of over 1 h.", "outages of over 1", "outages of over|1 h."},
		{"reported on 16 Jun", "reported on 16", "reported on|16 Jun"},
		{"no more than 2 outages", "no more than 2", "no more than 2|outages"},
		{"1000000 km", "1000000", "1000000|km"},
	} {
		if got := strings.Join(d.Wrap(c.text, ten, d.Width(c.fits, ten)+1, 0), "|"); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestMissingGlyphs(t *testing.T) {
	georgian, err := LoadFonts(dejavusans.TTF, nil)
	if err != nil {
		t.Fatal(err)
	}
	for fonts, want := range map[*Fonts]string{nil: "თ東🔥", georgian: "東🔥"} {
		d, missing := newDoc(t, fonts)
		d.Text(0, 0, "Łódź Αθήνα Київ e\u0301\u200b\t≤ თ東🔥\ufe0f", Style{Size: 10, Bold: true})
		if err := d.Write(io.Discard); err != nil || string(*missing) != want {
			t.Errorf("missing %q, want %q; error %v", string(*missing), want, err)
		}
	}
}

func TestDrawingLeavesTheFontsAsTheyWere(t *testing.T) {
	before := bytes.Clone(liberationsansregular.TTF)
	var files [2]bytes.Buffer
	for i := range files {
		d, _ := newDoc(t, nil)
		d.Text(0, 0, "áéñ ŐűЙ", ten) // glyphs made of others, which gofpdf renumbers in place
		if err := d.Write(&files[i]); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(before, liberationsansregular.TTF) || !bytes.Equal(files[0].Bytes(), files[1].Bytes()) {
		t.Error("the built-in font was changed")
	}
}

func TestBadFontsAreRefused(t *testing.T) {
	scrambled := bytes.Clone(dejavusans.TTF)
	clear(scrambled[400:])
	for want, file := range map[string][]byte{
		"not a TrueType font": []byte("<html>"), "PostScript outlines": []byte("OTTO...."), "collection": []byte("ttcf...."),
		"cut short": dejavusans.TTF[:5000], "no cmap table": {0, 1, 0, 0}, "no character map": scrambled,
	} {
		if _, err := LoadFonts(file, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := LoadFonts(dejavusans.TTF, []byte("x")); err == nil || !strings.HasPrefix(err.Error(), "font_bold: ") {
		t.Errorf("got %v", err)
	}
}

func TestLogos(t *testing.T) {
	// gofpdf can't read 16 bits a channel.
	deep := image.NewNRGBA64(image.Rect(0, 0, 2000, 3))
	deep.Set(0, 0, color.Black)
	var file bytes.Buffer
	if err := png.Encode(&file, deep); err != nil {
		t.Fatal(err)
	}
	logo, err := NewImage(file.Bytes())
	if err != nil || logo.Width != 667 || logo.Height != 1 {
		t.Fatalf("got %v, %v; want a third of the size", logo, err)
	}
	d, _ := newDoc(t, nil)
	d.Logo(logo, Box{0, 0, 100, 10})
	if err := d.Write(io.Discard); err != nil {
		t.Error(err)
	}
	for _, bad := range [][]byte{nil, []byte("<svg/>"), file.Bytes()[:50]} {
		if _, err := NewImage(bad); err == nil {
			t.Errorf("%q was taken for an image", bad)
		}
	}
}

func TestHebrewIsDrawnFromRightToLeft(t *testing.T) {
	got, want := []rune(visualOrder("a אב גד 12")), []rune{'a', ' ', 'ד', 'ג', ' ', 'ב', 'א', ' ', '1', '2'}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
