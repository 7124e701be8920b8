package e2e

import (
	"fmt"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
)

var fencedBlock = regexp.MustCompile("(?ms)^```\\w*\n(.*?)^```$")

// recipeIn finds the one block of code in a page that holds some words.
func recipeIn(t *testing.T, page, words string) string {
	t.Helper()
	content, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for _, block := range fencedBlock.FindAllStringSubmatch(string(content), -1) {
		if strings.Contains(block[1], words) {
			found = append(found, block[1])
		}
	}
	if len(found) != 1 {
		t.Fatalf("%s has %d blocks with %q, want one", page, len(found), words)
	}
	return found[0]
}

// recipe is a block of code as the manual prints it.
func recipe(t *testing.T, page, words string) string {
	t.Helper()
	return recipeIn(t, "../../docs/"+page, words)
}

// createRoles runs the manual's statements for an administrator, and makes each role's name its password.
func (s *site) createRoles(statements string) {
	s.t.Helper()
	s.sql(statements)
	for _, created := range regexp.MustCompile(`create role (\w+)`).FindAllStringSubmatch(statements, -1) {
		s.sql(fmt.Sprintf("alter role %[1]s password '%[1]s'", created[1]))
	}
}

// as gives the site as another role sees it.
func (s *site) as(role string) *site {
	u, err := url.Parse(s.url)
	if err != nil {
		s.t.Fatal(err)
	}
	u.User = url.UserPassword(role, role)
	return &site{t: s.t, dir: s.dir, url: u.String(), env: s.env}
}
