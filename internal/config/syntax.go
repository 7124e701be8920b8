package config

import (
	"bytes"
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2/unstable"
)

// maxKeyParts is well above the depth of any known key. The library's time grows with the square of a key's parts.
const maxKeyParts = 16

// checkDepth refuses a key of too many parts. It leaves what is malformed to the decoder.
func checkDepth(content []byte) error {
	var p unstable.Parser
	p.Reset(content)
	for p.NextExpression() {
		if key := tooDeep(p.Expression(), 0); key != nil {
			return fmt.Errorf("line %d: a key has more than %d parts", lineAt(content, int(key.Raw.Offset)), maxKeyParts)
		}
	}
	return nil
}

// tooDeep finds the first part of a key that is past the limit, counting the inline tables that it is in.
func tooDeep(node *unstable.Node, depth int) *unstable.Node {
	switch node.Kind {
	case unstable.KeyValue, unstable.Table, unstable.ArrayTable:
		for key := node.Key(); key.Next(); {
			depth++
			if depth > maxKeyParts {
				return key.Node()
			}
		}
		if node.Kind == unstable.KeyValue {
			return tooDeep(node.Value(), depth)
		}
	case unstable.Array, unstable.InlineTable:
		for children := node.Children(); children.Next(); {
			if key := tooDeep(children.Node(), depth); key != nil {
				return key
			}
		}
	default:
	}
	return nil
}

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
