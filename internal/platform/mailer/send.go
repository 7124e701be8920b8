// Package mailer sends a report through SMTP.
//
// A mail goes to all of its recipients or to none, the password shows in no
// error, and no text can add a header. Recording deliveries is the caller's job.
package mailer

import (
	"context"
	"crypto/tls"
	"encoding/base64"
	"errors"
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/wneessen/go-mail"
)

const (
	dialTimeout = 30 * time.Second
	// sendTimeout allows for a large workbook on a slow line.
	sendTimeout = 5 * time.Minute
)

// Send delivers m, and returns nil exactly when the server has confirmed that it took it.
func Send(ctx context.Context, s Settings, m Message) error {
	msg, err := compose(s, m)
	if err != nil {
		return err
	}
	session, hangUp := context.WithCancel(ctx)
	defer hangUp()
	client, err := newClient(session, s)
	if err == nil {
		err = client.DialAndSendWithContext(session, msg)
	}
	// A failed goodbye does not undo a delivery, and calling it a failure would send the mail twice.
	if err == nil || msg.IsDelivered() {
		return nil
	}
	if ctx.Err() != nil {
		return fmt.Errorf("mail through %s: %w", s, ctx.Err())
	}
	return fmt.Errorf("mail through %s: %s%s", s, printable(err.Error(), s), hint(err))
}

func newClient(session context.Context, s Settings) (*mail.Client, error) {
	config, err := s.tlsConfig()
	if err != nil {
		return nil, err
	}
	// The library watches the context only while dialling, so the connection is closed from here.
	dial := func(ctx context.Context, network, address string) (net.Conn, error) {
		dialer := &net.Dialer{Timeout: dialTimeout}
		connect := dialer.DialContext
		if s.Security == TLS {
			connect = (&tls.Dialer{NetDialer: dialer, Config: config}).DialContext
		}
		conn, err := connect(ctx, network, address)
		if err == nil {
			context.AfterFunc(session, func() { _ = conn.Close() })
		}
		return conn, err
	}
	policy := mail.NoTLS
	if s.security() == StartTLS {
		policy = mail.TLSMandatory
	}
	options := []mail.Option{
		mail.WithTLSPolicy(policy), mail.WithTLSConfig(config), mail.WithPort(s.port()),
		mail.WithTimeout(sendTimeout), mail.WithDialContextFunc(dial),
	}
	if s.Username != "" {
		options = append(options, mail.WithSMTPAuthCustom(&login{settings: s}))
	}
	host := s.Host
	if strings.Contains(host, ":") {
		host = "[" + host + "]"
	}
	return mail.NewClient(host, options...)
}

// printable removes the password, which a server may echo, and anything that would steer a terminal.
func printable(text string, s Settings) string {
	if s.Password != "" {
		encode := func(secret string) string { return base64.StdEncoding.EncodeToString([]byte(secret)) }
		quoted := fmt.Sprintf("%q", s.Password)
		for _, secret := range []string{encode(s.plainCredentials()), encode(s.Password), quoted[1 : len(quoted)-1], s.Password} {
			text = strings.ReplaceAll(text, secret, "***")
		}
	}
	return strings.Map(func(r rune) rune {
		if r < ' ' || r >= 0x7f && r < 0xa0 {
			return ' '
		}
		return r
	}, text)
}

func hint(err error) string {
	var untrusted *tls.CertificateVerificationError
	var notTLS tls.RecordHeaderError
	switch {
	case errors.As(err, &untrusted):
		return "; if the server uses a private authority, name its certificate as the CA file"
	case errors.As(err, &notTLS):
		return "; this port may expect security starttls"
	default:
		return ""
	}
}
