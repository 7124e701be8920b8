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

// shell runs a recipe in the site's folder, with the programs on the PATH. The first command that fails ends it.
func (s *site) shell(script string) outcome {
	cmd := s.command("report")
	cmd.Path, cmd.Args = "/bin/sh", []string{"sh", "-ec", script}
	cmd.Env = append(cmd.Env, "PATH="+binDir+string(os.PathListSeparator)+os.Getenv("PATH"))
	var stdout, stderr strings.Builder
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	code := exitCode(cmd.Run())
	return outcome{stdout.String(), stderr.String(), code}
}

// follow runs a recipe, and requires success.
func (s *site) follow(script string) outcome {
	s.t.Helper()
	o := s.shell(script)
	if o.code != 0 {
		s.t.Fatalf("%s\nexit code %d\n%s%s", script, o.code, o.stdout, o.stderr)
	}
	return o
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
