package mailtest

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/emersion/go-message/mail"
)

// Message is a received mail, decoded.
type Message struct {
	Helo        string
	From        string   // of the envelope
	To          []string // of the envelope
	Encrypted   bool
	Header      mail.Header
	Subject     string
	Body        string            // with "\n" line ends
	Attachments map[string][]byte // by file name
	Raw         []byte
}

func parse(r io.Reader) (Message, error) {
	raw, err := io.ReadAll(r)
	if err != nil {
		return Message{}, err
	}
	reader, err := mail.CreateReader(bytes.NewReader(raw))
	if err != nil {
		return Message{}, err
	}
	m := Message{Header: reader.Header, Attachments: map[string][]byte{}, Raw: raw}
	if m.Subject, err = reader.Header.Subject(); err != nil {
		return Message{}, err
	}
	for {
		part, err := reader.NextPart()
		if errors.Is(err, io.EOF) {
			return m, nil
		}
		if err != nil {
			return Message{}, err
		}
		content, err := io.ReadAll(part.Body)
		if err != nil {
			return Message{}, err
		}
		attachment, ok := part.Header.(*mail.AttachmentHeader)
		if !ok {
			m.Body += strings.ReplaceAll(string(content), "\r\n", "\n")
			continue
		}
		name, err := attachment.Filename()
		if err != nil {
			return Message{}, err
		}
		m.Attachments[name] = content
	}
}
