package notice

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/emersion/go-message"
	_ "github.com/emersion/go-message/charset" // mail comes in any character set

	"slareport/internal/ingest/table"
)

const (
	// MaxBytes is the largest notice or mail that is read.
	MaxBytes = 64 << 20
	maxDepth = 16
)

var (
	calendarStart = regexp.MustCompile(`(?im)(?:^|\r)BEGIN:VCALENDAR\s`)
	mailHeader    = regexp.MustCompile(`(?i)^(?:From [^\n]*\n)?(?:[a-z][\w.-]*:[^\n]*\n(?:[ \t][^\n]*\n)*)*?(?:from|subject|content-type|received|mime-version):`)
)

// Read gives the events of a calendar file, or of the calendars in a mail.
func Read(in *table.Input, encoding string, zone *time.Location) ([]Event, error) {
	if in.Size() > MaxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB for a notice", MaxBytes>>20)
	}
	content, err := in.Text(encoding)
	if err != nil {
		return nil, errNoNotice
	}
	calendars := []string{content}
	if head := strings.TrimSpace(content[:min(len(content), 64<<10)]); !strings.HasPrefix(strings.ToUpper(head), "BEGIN:") && mailHeader.MatchString(head) {
		var mail io.Reader = strings.NewReader(strings.TrimLeft(content, "\r\n"))
		if first, rest, _ := strings.Cut(content, "\n"); strings.HasPrefix(first, "From ") { // saved from a mailbox
			mail = strings.NewReader(rest)
		}
		if calendars, err = calendarsIn(mail, 0); err != nil {
			return nil, fmt.Errorf("the mail is damaged: %w", err)
		}
	}
	var events []Event
	for _, calendar := range calendars {
		found, err := Parse(calendar, zone)
		if err != nil {
			return nil, err
		}
		events = append(events, found...)
	}
	if len(events) == 0 {
		return nil, errNoNotice
	}
	return events, nil
}

var errNoNotice = errors.New("the file holds no iCalendar event; give the carrier's .ics file, or its mail saved as .eml")

// calendarsIn looks at every part's content, since calendars are attached under all sorts of types. It opens forwarded mail too.
func calendarsIn(mail io.Reader, depth int) ([]string, error) {
	entity, err := message.Read(mail)
	if err != nil && !message.IsUnknownCharset(err) {
		return nil, err
	}
	var calendars []string
	err = entity.Walk(func(path []int, part *message.Entity, _ error) error {
		kind, _, _ := part.Header.ContentType() // a malformed type is no reason to miss the content
		switch {
		case depth+len(path) > maxDepth:
			return fmt.Errorf("its parts nest more than %d deep", maxDepth)
		case strings.HasPrefix(kind, "multipart/"):
			return nil
		case kind == "message/rfc822":
			inner, err := calendarsIn(part.Body, depth+len(path)+1)
			calendars = append(calendars, inner...)
			return err
		}
		body, err := io.ReadAll(part.Body)
		if content, textErr := table.Bytes("", body).Text(""); textErr == nil && kind != "text/html" && calendarStart.MatchString(content) {
			calendars = append(calendars, content)
		}
		return err
	})
	return calendars, err
}
