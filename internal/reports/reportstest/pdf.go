package reportstest

import (
	"bytes"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/ledongthuc/pdf"
)

// Piece is text that a PDF draws in one go.
type Piece struct {
	Page       int
	X, Y, Size float64 // from the bottom left corner, in points
	Width      float64
	Text       string
}

// Pieces reads a report's text back, in the order in which it was drawn.
func Pieces(t testing.TB, file []byte) []Piece {
	t.Helper()
	reader, err := pdf.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	var all []Piece
	for n := 1; n <= reader.NumPage(); n++ {
		page, next := reader.Page(n), Piece{Page: n}
		fonts := map[string]map[uint16]float64{}
		var widths map[uint16]float64
		pdf.Interpret(page.V.Key("Contents"), func(stack *pdf.Stack, op string) {
			args := make([]pdf.Value, stack.Len())
			for i := range args {
				args[len(args)-1-i] = stack.Pop()
			}
			switch op {
			case "Tf":
				if name := args[0].Name(); fonts[name] == nil {
					fonts[name] = widthsOf(page.Font(name))
				}
				widths, next.Size = fonts[args[0].Name()], args[1].Float64()
			case "Td":
				next.X, next.Y = args[0].Float64(), args[1].Float64()
			case "Tj":
				raw, piece := args[0].RawString(), next
				var units []uint16
				for i := 0; i+1 < len(raw); i += 2 {
					units = append(units, uint16(raw[i])<<8|uint16(raw[i+1]))
					piece.Width += widths[units[len(units)-1]] * piece.Size / 1000
				}
				piece.Text = strings.ReplaceAll(string(utf16.Decode(units)), "\u00A0", " ")
				all = append(all, piece)
			}
		})
	}
	return all
}

// widthsOf reads a font's W array, whose items are "first [widths]" or "first last width".
func widthsOf(font pdf.Font) map[uint16]float64 {
	widths, list := map[uint16]float64{}, font.V.Key("DescendantFonts").Index(0).Key("W")
	for i := 0; i < list.Len(); i += 2 {
		first, second := list.Index(i).Int64(), list.Index(i+1)
		if second.Kind() == pdf.Array {
			for j := range second.Len() {
				widths[uint16(first)+uint16(j)] = second.Index(j).Float64()
			}
			continue
		}
		for c := first; c <= second.Int64(); c++ {
			widths[uint16(c)] = list.Index(i + 2).Float64()
		}
		i++
	}
	return widths
}

// Text is a report's pieces with a | after each.
func Text(t testing.TB, file []byte) string {
	t.Helper()
	var b strings.Builder
	for _, piece := range Pieces(t, file) {
		b.WriteString(piece.Text + "|")
	}
	return b.String()
}
