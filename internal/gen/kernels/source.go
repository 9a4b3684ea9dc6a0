package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// source is a type-checked package.
type source struct {
	pkg   *types.Package
	fset  *token.FileSet
	info  *types.Info
	float string // what float32 was read as
	funcs map[types.Object]*ast.FuncDecl

	vector, exact []*ast.FuncDecl
	exactTypes    []types.Object
}

// load reads the hand-written files of a package, with float in place of float32.
func load(dir, float string) (*source, error) {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, err
	}
	s := &source{fset: token.NewFileSet(), float: float, funcs: map[types.Object]*ast.FuncDecl{}, info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{},
		Defs:  map[*ast.Ident]types.Object{},
		Uses:  map[*ast.Ident]types.Object{},
	}}
	var files []*ast.File
	for _, path := range paths {
		if strings.HasPrefix(filepath.Base(path), "gen_") || strings.HasSuffix(path, "_test.go") {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		file, err := parser.ParseFile(s.fset, path, strings.ReplaceAll(string(text), "float32", float), parser.ParseComments)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	// The kernels import nothing, so errors elsewhere in the package do not matter.
	config := types.Config{Error: func(error) {}}
	s.pkg, _ = config.Check(dir, s.fset, files, s.info)
	for _, file := range files {
		for _, decl := range file.Decls {
			s.note(decl)
		}
	}
	return s, nil
}

func (s *source) note(decl ast.Decl) {
	switch d := decl.(type) {
	case *ast.FuncDecl:
		s.funcs[s.info.Defs[d.Name]] = d
		if marked(d.Doc, "vector") && !s.isWide() || marked(d.Doc, "wide") && s.isWide() {
			s.vector = append(s.vector, d)
		} else if marked(d.Doc, "exact") {
			s.exact = append(s.exact, d)
		}
	case *ast.GenDecl:
		if marked(d.Doc, "exact") {
			s.exactTypes = append(s.exactTypes, s.info.Defs[d.Specs[0].(*ast.TypeSpec).Name])
		}
	}
}

func marked(doc *ast.CommentGroup, mark string) bool {
	return doc != nil && slices.ContainsFunc(doc.List, func(c *ast.Comment) bool { return c.Text == "//gen:"+mark })
}

// vectorKernels yields those of each source, with it.
func vectorKernels(sources []*source) iter.Seq2[*source, *ast.FuncDecl] {
	return func(yield func(*source, *ast.FuncDecl) bool) {
		for _, s := range sources {
			for _, kernel := range s.vector {
				if !yield(s, kernel) {
					return
				}
			}
		}
	}
}

// baseName is what callers call a vector kernel.
func (s *source) baseName(kernel *ast.FuncDecl) string {
	if s.isWide() {
		return kernel.Name.Name + "64"
	}
	return strings.TrimSuffix(kernel.Name.Name, "Source")
}

func (s *source) isWide() bool { return s.float == "float64" }

func (s *source) signature(f *ast.FuncDecl) *types.Signature {
	return s.info.Defs[f.Name].Type().(*types.Signature)
}

func (s *source) params(f *ast.FuncDecl) []*types.Var {
	return slices.Collect(s.signature(f).Params().Variables())
}

// fields returns those of a struct or of a pointer to one, and otherwise nil.
func fields(t types.Type) []*types.Var {
	if p, ok := t.(*types.Pointer); ok {
		t = p.Elem()
	}
	if s, ok := t.Underlying().(*types.Struct); ok {
		return slices.Collect(s.Fields())
	}
	return nil
}

// typeName spells a type as generated code needs it.
func (s *source) typeName(t types.Type) string {
	if p, ok := t.(*types.Pointer); ok {
		return "*" + s.typeName(p.Elem())
	}
	name := types.TypeString(t, types.RelativeTo(s.pkg))
	if named, ok := t.(*types.Named); ok && s.isWide() && slices.Contains(s.exactTypes, types.Object(named.Obj())) {
		name += "64"
	}
	return name
}

// declare spells variables with their types, and without.
func (s *source) declare(vars []*types.Var, separator string) (typed, bare string) {
	var withType, names []string
	for _, v := range vars {
		withType, names = append(withType, v.Name()+" "+s.typeName(v.Type())), append(names, v.Name())
	}
	return strings.Join(withType, separator), strings.Join(names, separator)
}
