package pdf

import "slareport/internal/reports/pdfdoc"

const bulletIndent = 7.0

var bulletText = pdfdoc.Style{Size: 8, Colour: ink}

// bullets is a short list in two columns, measured so that a box can be drawn behind it first.
type bullets struct {
	items  []bullet
	height float64
}

type bullet struct {
	at    pdfdoc.Point // from the list's top left corner
	lines []string
}

func (r *renderer) bulleted(texts []string, width float64) (list bullets) {
	const above, gap = 2.0, 6.0
	at := pdfdoc.Point{Y: above}
	for i, text := range texts {
		if i == (len(texts)+1)/2 {
			at = pdfdoc.Point{X: width / 2, Y: above}
		}
		lines := r.doc.Wrap(text, bulletText, width/2-bulletIndent-gap, mostLines)
		list.items = append(list.items, bullet{at, lines})
		at.Y += bulletText.Size * leading * float64(len(lines))
		list.height = max(list.height, at.Y)
	}
	return list
}

func (r *renderer) drawBullets(list bullets, corner pdfdoc.Point, colour pdfdoc.Colour) {
	for _, item := range list.items {
		x, y := corner.X+item.at.X, corner.Y+item.at.Y
		r.doc.Dot(pdfdoc.Point{X: x + 1.5, Y: y + bulletText.Size*0.67}, 1.3, colour)
		r.lines(x+bulletIndent, y, item.lines, bulletText)
	}
}
