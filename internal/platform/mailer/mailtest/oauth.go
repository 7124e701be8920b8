package mailtest

import (
	"crypto/tls"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/emersion/go-smtp"

	"slareport/internal/platform/mailer"
)

// Token is the one that the endpoint grants.
const Token = "granted-t0ken"

// grantTokens starts an endpoint for RFC 6749's client credentials, and gives the settings that reach it.
func grantTokens(t testing.TB, config *tls.Config, secret string) *mailer.OAuth {
	t.Helper()
	client := mailer.OAuth{ClientID: "reports", ClientSecret: secret, Scope: "https://mail.example.com/.default"}
	endpoint := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		given := mailer.OAuth{ClientID: r.PostFormValue("client_id"), ClientSecret: r.PostFormValue("client_secret"), Scope: r.PostFormValue("scope")}
		if given != client || r.PostFormValue("grant_type") != "client_credentials" {
			w.WriteHeader(http.StatusUnauthorized)
			fmt.Fprintf(w, `{"error": "invalid_client", "error_description": %q}`, "wrong secret "+given.ClientSecret)
			return
		}
		fmt.Fprintf(w, `{"access_token": %q, "token_type": "Bearer", "expires_in": 3600}`, Token)
	}))
	endpoint.TLS = config.Clone()
	endpoint.StartTLS()
	t.Cleanup(endpoint.Close)
	settings := client
	settings.TokenURL = endpoint.URL + "/token"
	return &settings
}

type tokenLogin struct{ *session }

func (l tokenLogin) Next(response []byte) (challenge []byte, done bool, err error) {
	l.loggedIn = string(response) == "user="+l.opts.Username+"\x01auth=Bearer "+Token+"\x01\x01"
	if !l.loggedIn {
		return nil, true, &smtp.SMTPError{Code: 535, Message: fmt.Sprintf("wrong token %q", response)}
	}
	return nil, true, nil
}
