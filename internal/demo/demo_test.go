package demo_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"slareport/internal/config"
	"slareport/internal/demo"
	"slareport/internal/ingest"
	"slareport/internal/ingest/table"
	"slareport/internal/model"
	"slareport/internal/objectives"
)

func write(t *testing.T) demo.Demo {
	t.Helper()
	d, err := demo.Write(filepath.Join(t.TempDir(), "not yet there"))
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestFilesAreAlwaysTheSame(t *testing.T) {
	a, b := write(t), write(t)
	if !bytes.Equal(read(t, a.Outages), read(t, b.Outages)) || !bytes.Equal(read(t, a.Measurements), read(t, b.Measurements)) {
		t.Error("two demos differ")
	}
}

func TestEveryObjectiveIsInUse(t *testing.T) {
	d := write(t)
	cfg, err := config.Load(d.Config, "")
	if err != nil {
		t.Fatal(err)
	}
	network, err := ingest.ReadNetwork(t.Context(), cfg, table.Bytes("inventory", read(t, d.Inventory)), table.Bytes("routes", read(t, d.Routes)))
	if err != nil {
		t.Fatal(err)
	}
	members := map[model.ElementID]*model.Element{}
	for i, e := range network.Elements {
		members[e.ID] = &network.Elements[i]
	}
	book, used := objectives.NewBook(&cfg.Terms, objectives.Network{Routes: network.Routes, Members: members}), map[string]bool{}
	for _, e := range members {
		all, err := book.For(e)
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range all {
			used[o.Name] = used[o.Name] || o.Exists()
		}
		used[e.ProviderObjectives] = true
	}
	for _, k := range objectives.Catalogue() {
		if !used[k.Name] {
			t.Errorf("no element is judged by %s", k.Name)
		}
	}
	for name := range cfg.Terms.Contracts {
		if !used[objectives.ContractPrefix+name] {
			t.Errorf("no element has the contract %s", name)
		}
	}
}

func TestAFolderThatCannotBeMadeIsAnError(t *testing.T) {
	if _, err := demo.Write(write(t).Config); err == nil {
		t.Error("the demo was written where a file stands")
	}
}
