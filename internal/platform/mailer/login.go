package mailer

import (
	"fmt"
	"slices"

	"github.com/wneessen/go-mail/smtp"
	"golang.org/x/oauth2"
)

// login picks a mechanism from those that the server offers. The library's own
// choice cannot see that a connection dialled by us is encrypted.
type login struct {
	settings Settings
	token    *oauth2.Token // nil for a login by password
	smtp.Auth
}

func (l *login) Start(server *smtp.ServerInfo) (string, []byte, error) {
	s := l.settings
	// Settings.Validate has ruled out plain text to anywhere but this machine.
	const allowUnencrypted = true
	switch {
	case l.token != nil && slices.Contains(server.Auth, "XOAUTH2"):
		l.Auth = smtp.XOAuth2Auth(s.Username, l.token.AccessToken)
	case l.token != nil:
		return "", nil, fmt.Errorf("the server offers %q, and not XOAUTH2", server.Auth)
	case slices.Contains(server.Auth, "PLAIN"):
		l.Auth = smtp.PlainAuth("", s.Username, s.Password, server.Name, allowUnencrypted)
	case slices.Contains(server.Auth, "LOGIN"):
		l.Auth = smtp.LoginAuth(s.Username, s.Password, server.Name, allowUnencrypted)
	case slices.Contains(server.Auth, "SCRAM-SHA-256"):
		l.Auth = smtp.ScramSHA256Auth(s.Username, s.Password)
	case slices.Contains(server.Auth, "CRAM-MD5"):
		l.Auth = smtp.CRAMMD5Auth(s.Username, s.Password)
	default:
		return "", nil, fmt.Errorf("the server offers %q, and none of PLAIN, LOGIN, SCRAM-SHA-256 and CRAM-MD5", server.Auth)
	}
	return l.Auth.Start(server)
}
