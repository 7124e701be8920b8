package outdir

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"slareport/internal/platform/tooltest"
)

// TestMain doubles as the child process, which publishes newReport and is killed at the given checkpoint.
func TestMain(m *testing.M) {
	dir := os.Getenv("OUTDIR_CHILD")
	if dir == "" {
		os.Exit(m.Run())
	}
	left, _ := strconv.Atoi(os.Args[1])
	checkpoint = func() {
		left--
		if left == 0 {
			_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
			select {}
		}
	}
	files := newReport
	switch os.Args[2] {
	case "no exchange":
		exchangeDirs = func(string, string) error { return syscall.EINVAL }
	case "size limit":
		_ = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 4096, Max: 4096})
		files = tree{"report.pdf": strings.Repeat("x", 5000)}
	}
	if _, err := publish(dir, files); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

func runChild(t *testing.T, dir string, killAt int, mode string) (exitCode int, output string) {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	cmd := exec.Command(self, strconv.Itoa(killAt), mode)
	cmd.Env = append(os.Environ(), "OUTDIR_CHILD="+dir)
	if mode == "working folder" {
		cmd.Dir = dir
	}
	out, _ := cmd.CombinedOutput()
	return cmd.ProcessState.ExitCode(), string(out)
}

func TestKillAtEveryStep(t *testing.T) {
	for _, mode := range []string{"first report", "exchange", "no exchange", "working folder"} {
		t.Run(mode, func(t *testing.T) {
			t.Parallel()
			for step := 1; ; step++ {
				dir := filepath.Join(t.TempDir(), "out")
				before, after := merged(oldReport, ownFiles), merged(newReport, ownFiles)
				if mode == "first report" {
					before, after = nil, newReport
				} else {
					mustPublish(t, dir, oldReport)
					put(t, dir, ownFiles)
				}
				code, output := runChild(t, dir, step, mode)
				if code == 0 && step > 10 {
					expect(t, dir, after)
					return
				}
				if code != -1 {
					t.Fatalf("step %d: exit %d: %s", step, code, output)
				}
				whole := func(when string) {
					if before == nil && !exists(dir) {
						return
					}
					v, err := Verify(dir)
					if got := contents(t, dir); err != nil || len(v.Changed)+len(v.Missing) > 0 || !maps.Equal(got, before) && !maps.Equal(got, after) {
						t.Fatalf("step %d, %s: %v, %v", step, when, got, err)
					}
				}
				// While files are being moved in, the folder shows it by having no manifest.
				if mode == "exchange" || mode == "first report" || exists(join(dir, ManifestName)) {
					whole("after the kill")
				}
				s, err := Begin(t.Context(), dir)
				must(t, err)
				s.Abort()
				whole("after recovery")
				mustPublish(t, dir, newReport)
				expect(t, dir, after)
			}
		})
	}
}

func TestAFileSizeLimitKeepsTheOldReport(t *testing.T) {
	dir := t.TempDir()
	mustPublish(t, dir, oldReport)
	if code, output := runChild(t, dir, 0, "size limit"); code != 1 || !strings.Contains(output, "report.pdf: file too large") {
		t.Errorf("exit %d: %s", code, output)
	}
	expect(t, dir, oldReport)
}

func TestAFullDiskKeepsTheOldReport(t *testing.T) {
	const page, pages = 4096, 24
	for _, out := range []string{".", "out"} { // the mount point itself, and a folder on it
		disk := t.TempDir()
		if err := syscall.Mount("tmpfs", disk, "tmpfs", 0, fmt.Sprint("size=", pages*page)); err != nil {
			tooltest.Lacks(t, "the right to mount a small file system: "+err.Error())
		}
		t.Cleanup(func() { must(t, syscall.Unmount(disk, syscall.MNT_DETACH)) })
		dir := filepath.Join(disk, out)
		mustPublish(t, dir, oldReport)
		// Shrinking the report a page at a time lets each later write be the one that fails.
		for size := pages; ; size-- {
			big := merged(newReport, tree{"big": strings.Repeat("x", size*page)})
			_, err := publish(dir, big)
			if err == nil && size < pages {
				expect(t, dir, big)
				break
			}
			if !errors.Is(err, syscall.ENOSPC) {
				t.Fatalf("%d pages: %v", size, err)
			}
			expect(t, dir, oldReport)
			if v, err := Verify(dir); err != nil || !v.OK() {
				t.Fatalf("%d pages: %+v, %v", size, v, err)
			}
		}
	}
}

func TestALinkStaysALink(t *testing.T) {
	base := t.TempDir()
	link, dir := join(base, "latest"), join(base, "2025")
	must(t, os.Symlink("2025", link))
	if _, err := publish(link, oldReport); err == nil || !strings.Contains(err.Error(), "does not exist") {
		t.Errorf("dangling link: %v", err)
	}
	mustPublish(t, dir, oldReport)
	mustPublish(t, link, newReport)
	expect(t, dir, newReport)
	if to, _ := os.Readlink(link); to != "2025" {
		t.Error("the link was replaced")
	}
}

func TestAnUnwritableParent(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root can write anywhere")
	}
	base := t.TempDir()
	mustPublish(t, join(base, "out"), oldReport)
	must(t, os.Chmod(base, 0o555))
	t.Cleanup(func() { must(t, os.Chmod(base, 0o755)) })
	mustPublish(t, join(base, "out"), newReport)
	expect(t, join(base, "out"), newReport)
	if _, err := publish(join(base, "other"), newReport); !errors.Is(err, os.ErrPermission) {
		t.Errorf("got %v", err)
	}
}
