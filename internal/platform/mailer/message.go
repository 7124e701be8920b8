package mailer

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/wneessen/go-mail"
)

// Message is one mail. Every recipient sees the others.
type Message struct {
	To          []string
	Subject     string   // reduced to one line of plain text
	Body        string   // plain text
	Attachments []string // paths
	// SHA256 has the digests, in hex, that attachments must have. One with no entry goes as it is.
	SHA256 map[string]string
}

// contentTypes spares the reports from depending on the machine's table of types.
var contentTypes = map[string]mail.ContentType{
	".pdf":  "application/pdf",
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	".csv":  "text/csv",
	".json": "application/json",
}

func compose(from string, m Message) (*mail.Msg, error) {
	if len(m.To) == 0 {
		return nil, errors.New("the mail has no recipient")
	}
	for _, to := range m.To {
		if err := validateAddress(to); err != nil {
			return nil, fmt.Errorf("mail recipient: %w", err)
		}
	}
	msg := mail.NewMsg(mail.WithNoDefaultUserAgent())
	if err := errors.Join(msg.From(from), msg.To(m.To...)); err != nil {
		return nil, err
	}
	msg.Subject(oneLine(m.Subject))
	// This keeps out-of-office replies away (RFC 3834).
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(mail.TypeTextPlain, strings.ToValidUTF8(m.Body, "\uFFFD"))
	for _, path := range m.Attachments {
		// Read now, so that a missing file stops the mail before it starts.
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("mail attachment: %w", err)
		}
		if want, known := m.SHA256[path]; known && want != fmt.Sprintf("%x", sha256.Sum256(content)) {
			return nil, fmt.Errorf("mail attachment: %s has changed since it was written", path)
		}
		kind, ok := contentTypes[filepath.Ext(path)]
		if !ok {
			kind = mail.TypeAppOctetStream
		}
		msg.AttachReadSeeker(oneLine(filepath.Base(path)), bytes.NewReader(content), mail.WithFileContentType(kind))
	}
	return msg, nil
}

// oneLine makes text safe as a header's value: no line breaks, no controls, and no
// "=?", which a mail reader would decode into anything at all.
func oneLine(text string) string {
	const maxRunes = 200
	words := strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	})
	line := []rune(strings.ReplaceAll(strings.Join(words, " "), "=?", "= ?"))
	return string(line[:min(len(line), maxRunes)])
}
