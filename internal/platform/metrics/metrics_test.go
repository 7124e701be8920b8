package metrics_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"slareport/internal/platform/metrics"
)

func TestRunsInTurn(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sla.prom")
	const job, label = "a\"b\\c\nd", `job_name="a\"b\\c\nd"`
	figures := &metrics.Figures{Results: map[string]int{"pass": 57, "fail": 3}, Breaches: 3, FailedWindows: 41}
	const counts = ` results{,status="fail"} 3 results{,status="pass"} 57 breaches{} 3 failed_windows{} 41`
	for _, step := range []struct {
		run  metrics.Run
		want string
	}{
		{metrics.Run{Finished: time.Unix(100, 0)},
			"last_run_timestamp_seconds{} 100 last_run_duration_seconds{} 0 last_run_success{} 0 last_success_timestamp_seconds{} 0 held{} 0"},
		{metrics.Run{Finished: time.Unix(1767225600, 0), Duration: 1500 * time.Millisecond, Success: true, Figures: figures},
			"last_run_timestamp_seconds{} 1767225600 last_run_duration_seconds{} 1.5 last_run_success{} 1 last_success_timestamp_seconds{} 1767225600" + counts + " held{} 0"},
		{metrics.Run{Finished: time.Unix(1767312000, 0)},
			"last_run_timestamp_seconds{} 1767312000 last_run_duration_seconds{} 0 last_run_success{} 0 last_success_timestamp_seconds{} 1767225600" + counts + " held{} 0"},
		{metrics.Run{Finished: time.Unix(1767398400, 0), Held: true, Doubts: new(2)},
			"last_run_timestamp_seconds{} 1767398400 last_run_duration_seconds{} 0 last_run_success{} 0 last_success_timestamp_seconds{} 1767225600" + counts + " held{} 1 doubts{} 2"},
	} {
		step.run.Job = job
		if err := metrics.Write(path, step.run); err != nil {
			t.Fatal(err)
		}
		content, _ := os.ReadFile(path)
		var samples []string
		for line := range strings.Lines(string(content)) {
			if sample, ok := strings.CutPrefix(strings.TrimSpace(line), "slareport_"); ok {
				samples = append(samples, strings.Replace(sample, label, "", 1))
			}
		}
		if got := strings.Join(samples, " "); got != step.want {
			t.Errorf("got  %s\nwant %s", got, step.want)
		}
	}
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestAnotherFileIsLeftAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "node.prom")
	if err := os.WriteFile(path, []byte("backup_ok 1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := metrics.Write(path, metrics.Run{Success: true})
	if content, _ := os.ReadFile(path); err == nil || string(content) != "backup_ok 1\n" {
		t.Errorf("got %v, and the file holds %q", err, content)
	}
}
