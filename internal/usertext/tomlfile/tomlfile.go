// Package tomlfile readies a TOML file that a user wrote for the decoder.
package tomlfile

import (
	"bytes"
	"fmt"

	"github.com/pelletier/go-toml/v2/unstable"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// The decoder's time grows with the square of a key's parts, and of a table's keys.
const (
	maxKeyParts = 16
	maxKeys     = 100_000
)

// Text undoes what Windows editors do, which add a byte-order mark or save UTF-16, and refuses a file that is past the limits.
// It leaves what is malformed to the decoder.
func Text(content []byte) ([]byte, error) {
	content, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), content)
	if err != nil {
		return nil, err
	}
	var p unstable.Parser
	p.Reset(content)
	count := counter{content: content}
	for p.NextExpression() {
		if err := count.walk(p.Expression(), 0); err != nil {
			return nil, err
		}
	}
	return content, nil
}

type counter struct {
	content []byte
	keys    int
}

// walk counts the keys of a node. depth is the parts of the keys of the inline tables that it is in.
func (c *counter) walk(node *unstable.Node, depth int) error {
	switch node.Kind {
	case unstable.KeyValue, unstable.Table, unstable.ArrayTable:
		c.keys++
		for key := node.Key(); key.Next(); {
			depth++
			if depth > maxKeyParts {
				return fmt.Errorf("line %d: a key has more than %d parts", c.lineOf(key.Node()), maxKeyParts)
			}
			if c.keys > maxKeys {
				return fmt.Errorf("line %d: the file has more than %d keys", c.lineOf(key.Node()), maxKeys)
			}
		}
		if node.Kind == unstable.KeyValue {
			return c.walk(node.Value(), depth)
		}
	case unstable.Array, unstable.InlineTable:
		for children := node.Children(); children.Next(); {
			if err := c.walk(children.Node(), depth); err != nil {
				return err
			}
		}
	default:
	}
	return nil
}

func (c *counter) lineOf(node *unstable.Node) int {
	return 1 + bytes.Count(c.content[:node.Raw.Offset], []byte("\n"))
}
