package config

import (
	"bytes"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// strayCharacter names the character at which the syntax went wrong, if it is one that comes of pasting from a document.
func strayCharacter(content []byte, line, column int) error {
	lines := bytes.SplitN(content, []byte("\n"), line+1)
	if line < 1 || line > len(lines) || column < 1 {
		return nil
	}
	text := lines[line-1]
	// The library may point at the start of a value that the character ends.
	at := min(column-1, len(text))
	for at < len(text) && text[at] < utf8.RuneSelf && !bytes.ContainsAny(text[at:at+1], " \"'#") {
		at++
	}
	where := fmt.Sprintf("line %d, column %d", line, 1+utf8.RuneCount(text[:at]))
	switch r, size := utf8.DecodeRune(text[at:]); {
	case size == 0 || r < utf8.RuneSelf:
		return nil
	case r == utf8.RuneError:
		return fmt.Errorf("%s: the file is not UTF-8; save it in that encoding", where)
	case r == '\u00A0' || r == '\u202F':
		return fmt.Errorf("%s: there is a no-break space (%U), which looks like a space; type an ordinary one in its place", where, r)
	case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r):
		return fmt.Errorf("%s: there is an invisible character (%U); delete it, or type an ordinary space", where, r)
	case unicode.Is(unicode.Quotation_Mark, r):
		return fmt.Errorf(`%s: %c is a curly quote; type " in its place`, where, r)
	default:
		return fmt.Errorf("%s: %c (%[2]U) can stand only inside quotes", where, r)
	}
}
