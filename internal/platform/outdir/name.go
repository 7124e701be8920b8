package outdir

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// FolderName turns any name into a folder name such as "telefonica-espana-5d1c07e9a3b2".
// The words are for reading. The digest of the exact name keeps "ACME" apart from
// "Acme" on any file system, and clear of reserved names and of the report's own files.
func FolderName(name string) string {
	const maxBytes, digestBytes = 60, 6
	var plain strings.Builder
	var base rune
	for _, r := range norm.NFKD.String(name) {
		switch {
		case unicode.IsMark(r):
			// Latin reads well without its accents; other scripts need their marks.
			if base >= utf8.RuneSelf {
				plain.WriteRune(r)
			}
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			base = r
			plain.WriteRune(unicode.ToLower(r))
		default:
			base = ' '
			plain.WriteRune(base)
		}
	}
	words := norm.NFC.String(strings.Join(strings.Fields(plain.String()), "-"))
	if len(words) > maxBytes {
		words = strings.TrimRight(strings.ToValidUTF8(words[:maxBytes], ""), "-")
	}
	sum := sha256.Sum256([]byte(name))
	return cmp.Or(words, "unnamed") + "-" + hex.EncodeToString(sum[:digestBytes])
}
