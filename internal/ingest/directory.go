package ingest

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"slareport/internal/ingest/cell"
	"slareport/internal/ingest/columns"
	"slareport/internal/model"
	"slareport/internal/usertext"
)

// element is a place in the directory.
type element int32

const noElement element = -1

// directory finds elements by any spelling of their ids.
type directory struct {
	ids    []model.ElementID
	stored int // the rest of ids are created by this import
	create bool
	exact  map[string]element
	byKey  map[string]element // made when first needed
	hints  map[string]string
	// oldIDs leads from the ids that elements had before a renaming or a merge.
	oldIDs map[model.ElementID]model.ElementID
}

func newDirectory(ids []model.ElementID, create bool) *directory {
	d := &directory{ids: ids, stored: len(ids), create: create, exact: make(map[string]element, len(ids)), hints: map[string]string{}}
	for i, id := range ids {
		d.exact[string(id)] = element(i)
	}
	return d
}

func (im *importer) loadDirectory(ctx context.Context) error {
	ids, err := im.w.ElementIDs(ctx)
	if err != nil {
		return err
	}
	im.elements = newDirectory(ids, im.CreateElements)
	im.elements.oldIDs, err = im.w.Snapshot().OldIDs(ctx)
	return err
}

// createElements stores the elements that only this import names.
func (im *importer) createElements(ctx context.Context) error {
	im.Created = im.elements.created()
	for _, pair := range im.elements.lookalikes() {
		im.warn("%q is a new element, though it is much like %q; if they are one, correct the id", pair[0], pair[1])
	}
	return im.w.CreateElements(ctx, im.Created)
}

func (d *directory) find(name string) element {
	if e, ok := d.exact[name]; ok {
		return e
	}
	if d.byKey == nil {
		d.byKey = make(map[string]element, len(d.ids))
		for old, id := range d.oldIDs { // first, since SQL may have given one to a new element
			d.byKey[usertext.Key(string(old))] = d.exact[string(id)]
		}
		for i, id := range d.ids {
			d.byKey[usertext.Key(string(id))] = element(i)
		}
	}
	if e, ok := d.byKey[usertext.Key(name)]; ok {
		return e
	}
	return noElement
}

// obtain finds an element, or creates it.
func (d *directory) obtain(name string) element {
	e := d.find(name)
	if e == noElement {
		e, name = element(len(d.ids)), strings.Clone(name)
		d.ids = append(d.ids, model.ElementID(name))
		d.exact[name] = e
		d.byKey[usertext.Key(name)] = e
	}
	return e
}

func (d *directory) created() []model.ElementID { return d.ids[d.stored:] }

// lookalikes pairs the first few created ids with others that differ only in accents, punctuation or the width of their letters.
func (d *directory) lookalikes() (pairs [][2]model.ElementID) {
	if len(d.created()) == 0 {
		return nil
	}
	seen := map[string]model.ElementID{}
	for i, id := range d.ids {
		parts := strings.FieldsFunc(cell.Word(string(id)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		shape := strings.Join(parts, " ")
		if other, ok := seen[shape]; !ok {
			seen[shape] = id
		} else if i >= d.stored && len(pairs) < shownProblems {
			pairs = append(pairs, [2]model.ElementID{id, other})
		}
	}
	return pairs
}

// forget drops the created elements, for another reading of the input.
func (d *directory) forget() {
	if len(d.created()) > 0 {
		oldIDs := d.oldIDs
		*d = *newDirectory(d.ids[:d.stored], d.create)
		d.oldIDs = oldIDs
	}
}

// reference is an element as a row names it. It is created only if the row is kept.
type reference struct {
	name  string
	found element
}

func (d *directory) resolve(ref reference) element {
	if ref.found != noElement {
		return ref.found
	}
	return d.obtain(ref.name)
}

// read takes an element's id from a row.
func (d *directory) read(r *columns.Row, f columns.Field) reference {
	name := r.Text(f)
	ref := reference{name, d.find(name)}
	if ref.found != noElement && len(d.oldIDs) > 0 { // so that rows under an old id and the new have one key
		ref.name = string(d.ids[ref.found])
	}
	if ref.found == noElement {
		if err := d.admit(name); err != nil {
			r.Fail(f, "%v", err)
		} else {
			warnMangled(r, f, name)
		}
	}
	return ref
}

// admit says why an id that is not in the inventory cannot be used.
func (d *directory) admit(name string) error {
	if err := CheckID(name); err != nil || d.create {
		return err
	}
	return fmt.Errorf("no element %s in the inventory%s", columns.Quote(name), d.hint(name))
}

// maxHints bounds the searches for what was meant, each of which goes through the whole inventory.
const maxHints = 50

func (d *directory) hint(name string) string {
	hint, ok := d.hints[name]
	if ok || len(d.hints) == maxHints {
		return hint
	}
	for _, id := range d.ids {
		if strings.TrimLeft(string(id), "0") == strings.TrimLeft(name, "0") {
			hint = fmt.Sprintf("; did you mean %q? A spreadsheet drops leading zeros unless the column is text", id)
		}
	}
	if hint == "" {
		hint = usertext.Suggest(name, d.ids)
	}
	if hint == "" {
		hint = "; import the inventory first, or use --create-elements"
	}
	d.hints[strings.Clone(name)] = hint
	return hint
}

// The longest texts that the database takes.
const (
	maxIDLetters  = 200
	maxIDBytes    = 500
	maxCauseBytes = 2000
)

// CheckID refuses a text that cannot be an element's id. The error follows the name of the text.
func CheckID(id string) error {
	switch {
	case id == "":
		return errors.New("is empty, and an element's id is needed")
	case standsForNothing(id):
		return fmt.Errorf("%q stands for nothing, and an element's id is needed", id)
	case len(id) > maxIDBytes || utf8.RuneCountInString(id) > maxIDLetters:
		return fmt.Errorf("%s is longer than the limit of %d characters for an id", columns.Quote(id), maxIDLetters)
	}
	return nil
}

var mangledNumber = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)

func warnMangled(r *columns.Row, f columns.Field, id string) {
	if len(id) > 6 && id[len(id)-3] == '+' && mangledNumber.MatchString(id) {
		r.WarnOf(f, "looks like a long id that a spreadsheet rounded; export the column as text")
	}
}

// readShort reads a text that has a limit.
func readShort(r *columns.Row, f columns.Field, maxBytes int) string {
	s := r.Value(f)
	if len(s) > maxBytes {
		r.Fail(f, "%s is longer than the limit of %d bytes", columns.Quote(s), maxBytes)
	}
	return s
}

// readCause keeps the user's own word, even one such as "none".
func readCause(r *columns.Row) string {
	s := r.Text(fCause)
	if len(s) > maxCauseBytes {
		r.Fail(fCause, "%s is longer than the limit of %d bytes", columns.Quote(s), maxCauseBytes)
	}
	return s
}

// standsForNothing is true of a dash, N/A or a database's null. It is not of NA, which is Namibia, nor of other plain words.
func standsForNothing(s string) bool {
	return s == "NULL" || cell.Blank(s) && strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}
