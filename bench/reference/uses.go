// Prints `user<TAB>definer<TAB>kind` for the files on standard input, by Go's own type checker.
// The kind is "name" for a package-level name, and "member" for a method or a field.
package main

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path"
	"regexp"
	"strings"
)

type loader struct {
	set      *token.FileSet
	files    map[string][]*ast.File
	checked  map[string]*types.Package
	standard types.Importer
}

func (l *loader) Import(name string) (*types.Package, error) {
	if l.files[name] == nil {
		if strings.Contains(name, ".") {
			return nil, fmt.Errorf("not in the project: %s", name)
		}
		return l.standard.Import(name)
	}
	if l.checked[name] != nil {
		return l.checked[name], nil
	}
	l.checked[name] = types.NewPackage(name, "")
	info := &types.Info{Uses: map[*ast.Ident]types.Object{}}
	// Outside packages are absent, so errors are expected, and do not stop the check.
	config := types.Config{Importer: l, Error: func(error) {}}
	_ = types.NewChecker(&config, l.set, l.checked[name], info).Files(l.files[name])
	for use, object := range info.Uses {
		if object.Pkg() == nil || l.files[object.Pkg().Path()] == nil {
			continue
		}
		kind := "member"
		if object.Parent() == object.Pkg().Scope() {
			kind = "name"
		}
		fmt.Printf("%s\t%s\t%s\n", l.set.File(use.Pos()).Name(), l.set.File(object.Pos()).Name(), kind)
	}
	return l.checked[name], nil
}

func main() {
	manifest, _ := os.ReadFile("go.mod")
	module := string(regexp.MustCompile(`(?m)^module (\S+)`).FindSubmatch(manifest)[1])
	input, _ := io.ReadAll(os.Stdin)
	set := token.NewFileSet()
	l := &loader{set, map[string][]*ast.File{}, map[string]*types.Package{}, importer.ForCompiler(set, "source", nil)}
	for _, file := range strings.Split(strings.TrimSpace(string(input)), "\n") {
		tree, _ := parser.ParseFile(set, file, nil, 0)
		name := path.Join(module, path.Dir(file))
		if strings.HasSuffix(tree.Name.Name, "_test") {
			name += "_test"
		}
		l.files[name] = append(l.files[name], tree)
	}
	for name := range l.files {
		_, _ = l.Import(name)
	}
}
