package tooltest

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestAMissingToolSkipsButFailsInCI(t *testing.T) {
	if os.Getenv("TOOLTEST_CHILD") != "" {
		Need(t, "no-such-program")
		return
	}
	for ci, want := range map[string]string{"": "--- SKIP", "true": "--- FAIL"} {
		child := exec.Command(os.Args[0], "-test.v", "-test.run="+t.Name())
		child.Env = append(os.Environ(), "TOOLTEST_CHILD=1", "CI="+ci)
		out, _ := child.CombinedOutput()
		if !strings.Contains(string(out), want) || !strings.Contains(string(out), "needs no-such-program") {
			t.Errorf("with CI=%q, want %s in:\n%s", ci, want, out)
		}
	}
}
