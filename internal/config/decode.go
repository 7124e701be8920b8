package config

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"slareport/internal/usertext"
)

// goTypes is how the TOML library words a value of the wrong type.
var goTypes = regexp.MustCompile(`cannot (?:decode|store) (?:TOML |an? )?([a-z -]+?) (?:into|in) .*?(\[\]|map\[)?[\w.\[\]*]*?(string|int|int64|bool)?$`)

const maxUnknownShown = 20

func decode(content []byte, into *file) error {
	err := toml.NewDecoder(bytes.NewReader(content)).DisallowUnknownFields().Decode(into)
	var unknown *toml.StrictMissingError
	var malformed *toml.DecodeError
	switch {
	case errors.As(err, &unknown):
		var tree map[string]any
		errs := []error{toml.Unmarshal(content, &tree)}
		for i := range min(len(unknown.Errors), maxUnknownShown) {
			line, _ := unknown.Errors[i].Position()
			errs = append(errs, unknownKey(line, fullPath(tree, unknown.Errors[i].Key())))
		}
		return errors.Join(errs...)
	case errors.As(err, &malformed):
		line, column := malformed.Position()
		if err := strayCharacter(content, line, column); err != nil {
			return err
		}
		message := strings.TrimPrefix(malformed.Error(), "toml: ")
		if m := goTypes.FindStringSubmatch(message); m != nil {
			message = fmt.Sprintf("%s is not what this key takes%s", m[1], expected(m[2], m[3]))
		}
		if key := malformed.Key(); len(key) > 0 {
			message = strings.Join(key, ".") + ": " + message
		}
		return fmt.Errorf("line %d: %s", line, message)
	}
	return err
}

func expected(container, scalar string) string {
	switch {
	case container == "[]":
		return "; write a list in [brackets]"
	case container != "":
		return "; write a table"
	case scalar == "string":
		return "; write text in quotes"
	case scalar == "bool":
		return "; write true or false"
	case scalar != "":
		return "; write a whole number"
	}
	return ""
}

// fullPath puts back the names of the inline tables that a key is in, which the library leaves out.
func fullPath(node any, path []string) []string {
	if len(path) == 0 {
		return []string{}
	}
	switch node := node.(type) {
	case []any:
		for _, item := range node {
			if found := fullPath(item, path); found != nil {
				return found
			}
		}
	case map[string]any:
		if child, here := node[path[0]]; here {
			if found := fullPath(child, path[1:]); found != nil {
				return append([]string{path[0]}, found...)
			}
		}
		for _, name := range slices.Sorted(maps.Keys(node)) {
			if found := fullPath(node[name], path); found != nil {
				return append([]string{name}, found...)
			}
		}
	}
	return nil
}

// unknownKey names the nearest key that is allowed where the unknown one stands.
func unknownKey(line int, path []string) error {
	t := reflect.TypeFor[file]()
	for i, name := range path {
		for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
			t = t.Elem()
		}
		if t.Kind() == reflect.Map {
			t = t.Elem()
			continue
		}
		fields := keysOf(t)
		if t = fields[name]; t != nil {
			continue
		}
		nearest, _ := usertext.Nearest(name, slices.Collect(maps.Keys(fields)))
		if _, top := keysOf(reflect.TypeFor[file]())[name]; top && i > 0 {
			return fmt.Errorf("line %d: %q belongs at the top of the file, before the first [table]", line, name)
		}
		return fmt.Errorf("line %d: unknown key %q; the nearest known one is %q", line, strings.Join(path[:i+1], "."), nearest)
	}
	return fmt.Errorf("line %d: unknown key %q", line, strings.Join(path, "."))
}

func keysOf(t reflect.Type) map[string]reflect.Type {
	keys := map[string]reflect.Type{}
	if t.Kind() != reflect.Struct {
		return keys
	}
	for _, field := range reflect.VisibleFields(t) {
		if name, _, _ := strings.Cut(field.Tag.Get("toml"), ","); name != "" {
			keys[name] = field.Type
		}
	}
	return keys
}

// choose finds the option with a name. No name is the first.
func choose[T fmt.Stringer](key, name string, options ...T) (T, error) {
	names := make([]string, len(options))
	for i, option := range options {
		if names[i] = option.String(); name == "" || name == names[i] {
			return option, nil
		}
	}
	return options[0], fmt.Errorf("%s is %q; use one of %s", key, name, strings.Join(names, ", "))
}

// word is a plain option for choose.
type word string

func (w word) String() string { return string(w) }
