package embedded

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	embeddedpostgres "github.com/fergusstrange/embedded-postgres"
)

// fetch downloads, verifies and unpacks a release inside work, and returns where.
// The library only unpacks: its own download goes on without a checksum, and hides the server's answer.
func fetch(ctx context.Context, mirror *url.URL, release embeddedpostgres.PostgresVersion, work string) (string, error) {
	artifact := "embedded-postgres-binaries-" + platform()
	name := artifact + "-" + string(release)
	jar, err := getVerified(ctx, mirror.JoinPath("io/zonky/test/postgres", artifact, string(release), name+".jar"))
	if err != nil {
		return "", err
	}
	archive, err := archiveIn(jar)
	if err != nil {
		return "", fmt.Errorf("%s.jar: %w", name, err)
	}
	if err := os.MkdirAll(work, 0o755); err != nil {
		return "", err
	}
	if err := os.WriteFile(filepath.Join(work, name+".txz"), archive, 0o600); err != nil {
		return "", err
	}
	return unpack(ctx, release, work)
}

// platform is this machine, as the archives are named.
func platform() string {
	name := runtime.GOOS + "-" + runtime.GOARCH
	switch {
	case runtime.GOARCH == "arm64" && runtime.GOOS != "windows":
		name += "v8"
	case runtime.GOARCH == "arm":
		name += "32v7"
	}
	if exists("/etc/alpine-release") {
		name += "-alpine"
	}
	return name
}

func getVerified(ctx context.Context, file *url.URL) ([]byte, error) {
	content, err := get(ctx, file)
	if err != nil {
		return nil, err
	}
	sumFile := *file
	sumFile.Path += ".sha256"
	listed, err := get(ctx, &sumFile)
	if err != nil {
		return nil, fmt.Errorf("it has no checksum, so it was not used: %w", err)
	}
	sum := sha256.Sum256(content)
	if words := strings.Fields(string(listed)); len(words) == 0 || !strings.EqualFold(words[0], hex.EncodeToString(sum[:])) {
		return nil, fmt.Errorf("%s does not match its checksum, so it was not used", file.Redacted())
	}
	return content, nil
}

func get(ctx context.Context, file *url.URL) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, file.String(), nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request) // its errors hide the password
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s answered %d %s", file.Redacted(), response.StatusCode, http.StatusText(response.StatusCode))
	}
	return io.ReadAll(response.Body)
}

func archiveIn(jar []byte) ([]byte, error) {
	files, err := zip.NewReader(bytes.NewReader(jar), int64(len(jar)))
	if err != nil {
		return nil, err
	}
	for _, file := range files.File {
		if strings.HasSuffix(file.Name, ".txz") {
			return fs.ReadFile(files, file.Name)
		}
	}
	return nil, errors.New("it holds no .txz archive")
}

// unpack has the library unpack the archive that lies in work. Its way of running the server suits neither root nor two
// commands at once, so a data path that no system accepts stops it right after that. With no repository, it can't download.
func unpack(ctx context.Context, release embeddedpostgres.PostgresVersion, work string) (string, error) {
	const impossiblePath = "\x00"
	unpacked := filepath.Join(work, "unpacked")
	config := embeddedpostgres.DefaultConfig().Version(release).BinaryRepositoryURL("").
		CachePath(work).RuntimePath(filepath.Join(work, "runtime")).BinariesPath(unpacked).
		DataPath(impossiblePath).Port(0).Logger(io.Discard)
	done := make(chan error, 1)
	go func() { done <- embeddedpostgres.NewDatabase(config).Start() }()
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case err := <-done:
		if err != nil && !strings.Contains(err.Error(), impossiblePath) {
			return "", fmt.Errorf("unpacking it: %w", err)
		}
		return unpacked, nil
	}
}
