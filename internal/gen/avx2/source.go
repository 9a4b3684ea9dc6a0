package main

import (
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
)

// source is a type-checked package.
type source struct {
	name    string
	fset    *token.FileSet
	info    *types.Info
	funcs   map[types.Object]*ast.FuncDecl
	kernels []*ast.FuncDecl
}

func load(dir string) (*source, error) {
	listing, err := build.ImportDir(dir, 0)
	if err != nil {
		return nil, err
	}
	s := &source{name: listing.Name, fset: token.NewFileSet(), funcs: map[types.Object]*ast.FuncDecl{}, info: &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{},
		Defs:  map[*ast.Ident]types.Object{},
		Uses:  map[*ast.Ident]types.Object{},
	}}
	var files []*ast.File
	for _, name := range listing.GoFiles {
		file, err := parser.ParseFile(s.fset, filepath.Join(dir, name), nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	// The kernels import nothing, so errors elsewhere in the package do not matter.
	config := types.Config{Error: func(error) {}}
	_, _ = config.Check(dir, s.fset, files, s.info)

	for _, file := range files {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok {
				s.funcs[s.info.Defs[f.Name]] = f
				if f.Doc != nil && slices.ContainsFunc(f.Doc.List, isMark) {
					s.kernels = append(s.kernels, f)
				}
			}
		}
	}
	return s, nil
}

func isMark(c *ast.Comment) bool { return c.Text == "//gen:vector" }

// baseName is what callers call a kernel.
func baseName(kernel *ast.FuncDecl) string { return strings.TrimSuffix(kernel.Name.Name, "Plain") }

func (s *source) params(f *ast.FuncDecl) []*types.Var {
	return slices.Collect(s.info.Defs[f.Name].Type().(*types.Signature).Params().Variables())
}
