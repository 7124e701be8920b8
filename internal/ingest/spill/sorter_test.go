package spill

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestSortsWhateverTheMemory(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	rapid.Check(t, func(t *rapid.T) {
		records := rapid.SliceOf(rapid.SliceOfN(rapid.ByteRange(0, 2), 0, 12)).Draw(t, "records")
		s := Sorter{Memory: rapid.IntRange(1, 200).Draw(t, "memory")}
		defer s.Close()
		for _, r := range records {
			if err := s.Add(r); err != nil {
				t.Fatal(err)
			}
		}
		var got [][]byte
		err := s.Each(func(r []byte) error {
			got = append(got, slices.Clone(r))
			return nil
		})
		slices.SortFunc(records, bytes.Compare)
		if err != nil || !slices.EqualFunc(got, records, bytes.Equal) {
			t.Fatalf("got %v, %v; want %v", got, err, records)
		}
	})
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestNoTemporaryFolder(t *testing.T) {
	missing := t.TempDir() + "/missing"
	t.Setenv("TMPDIR", missing)
	t.Setenv("TMP", missing)
	s := Sorter{Memory: 1}
	if err := s.Add([]byte("ab")); err == nil || !strings.Contains(err.Error(), "TMPDIR") {
		t.Errorf("got %v", err)
	}
}
