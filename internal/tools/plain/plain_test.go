package plain

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// hides reports whether an if's header does something that its condition does not test.
func hides(s *ast.IfStmt) bool {
	if s.Init == nil {
		return false
	}
	assigned, isAssignment := s.Init.(*ast.AssignStmt)
	tested := false
	ast.Inspect(s.Cond, func(n ast.Node) bool {
		if e, isExpr := n.(ast.Expr); isExpr && isAssignment {
			tested = tested || slices.ContainsFunc(assigned.Lhs, func(set ast.Expr) bool { return types.ExprString(set) == types.ExprString(e) })
		}
		return !tested
	})
	return !tested
}

func hidden(t *testing.T, name string, source any) (places []string) {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, name, source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	for n := range ast.Preorder(file) {
		if s, isIf := n.(*ast.IfStmt); isIf && hides(s) {
			places = append(places, files.Position(s.Pos()).String())
		}
	}
	return places
}

func TestTheCheckTellsAHiddenStatementFromATestedOne(t *testing.T) {
	got := hidden(t, "p.go", "package p; func f() {\nif err := g(); err != nil {}\nif a.applied = fits; len(picked) == 0 {}\n}")
	if !slices.Equal(got, []string{"p.go:3:1"}) {
		t.Errorf("found %v, want line 3 alone", got)
	}
}

func TestNoIfHidesAStatement(t *testing.T) {
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".go") {
			for _, place := range hidden(t, path, nil) {
				t.Errorf("%s: write this statement on a line of its own", place)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
