// Package mailer sends a report through SMTP.
//
// A mail goes to all of its recipients or to none, no secret shows in an
// error, and no text can add a header. Recording deliveries is the caller's job.
package mailer

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/wneessen/go-mail"
	"golang.org/x/oauth2"
)

const (
	dialTimeout = 30 * time.Second
	// sendTimeout allows for a large workbook on a slow line.
	sendTimeout = 5 * time.Minute
)

// Sender sends mails through one server, one at a time.
type Sender struct {
	settings Settings
	log      func(message string)
	token    *oauth2.Token
	nextSlot time.Time
	paused   time.Duration // since the last mail that went
}

// NewSender connects to nothing yet. log is told of each retry.
func NewSender(s Settings, log func(message string)) *Sender { return &Sender{settings: s, log: log} }

// Check does all that Send does short of connecting, for a dry run.
func (s *Sender) Check(m Message) error {
	_, err := s.prepare(m)
	return err
}

func (s *Sender) prepare(m Message) (*mail.Msg, error) {
	if err := s.settings.Validate(); err != nil {
		return nil, err
	}
	msg, err := compose(s.settings.From, m)
	if err != nil {
		return nil, &failure{text: err.Error(), ofMessage: true}
	}
	// Spam filters mark down an id that ends in a bare host name.
	msg.SetMessageIDWithValue(rand.Text() + "@" + s.settings.fullName())
	return msg, nil
}

// Send tries once to deliver m, and returns nil exactly when the server has confirmed that it took it.
func (s *Sender) Send(ctx context.Context, m Message) error {
	msg, err := s.prepare(m)
	if err != nil {
		return err
	}
	defer s.takeSlot()
	err = s.transmit(ctx, msg)
	// A failed goodbye does not undo a delivery, and calling it a failure would send the mail twice.
	if err == nil || msg.IsDelivered() {
		return nil
	}
	if ctx.Err() != nil {
		return fmt.Errorf("mail through %s: %w", s.settings, ctx.Err())
	}
	return s.failed(err)
}

func (s *Sender) transmit(ctx context.Context, msg *mail.Msg) error {
	if err := s.refreshToken(ctx); err != nil {
		return err
	}
	session, hangUp := context.WithCancel(ctx)
	defer hangUp()
	client, err := newClient(session, s.settings, s.token)
	if err != nil {
		return err
	}
	return client.DialAndSendWithContext(session, msg)
}

func newClient(session context.Context, s Settings, token *oauth2.Token) (*mail.Client, error) {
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
		mail.WithTimeout(sendTimeout), mail.WithDialContextFunc(dial), mail.WithHELO(s.fullName()),
	}
	if s.Username != "" {
		options = append(options, mail.WithSMTPAuthCustom(&login{settings: s, token: token}))
	}
	host := s.Host
	if strings.Contains(host, ":") {
		host = "[" + host + "]"
	}
	return mail.NewClient(host, options...)
}
