package main

import (
	"fmt"
	"strings"
)

// exactFile has the float64 twins.
func exactFile(s *source) string {
	var out strings.Builder
	for _, t := range s.exactTypes {
		typed, _ := s.declare(fields(t.Type()), "\n")
		fmt.Fprintf(&out, "\ntype %s struct {\n%s\n}\n", s.typeName(t.Type()), typed)
	}
	for _, f := range s.exact {
		g, result := trace(s, f, false)
		results := s.signature(f).Results()
		values := []value{result}
		if results.Len() > 1 {
			values = result.([]value)
		}
		w := newWriter(s, g, values...)
		var kinds, returned []string
		for i, v := range values {
			kinds, returned = append(kinds, s.typeName(results.At(i).Type())), append(returned, w.value(v, results.At(i).Type()))
		}
		typed, _ := s.declare(s.params(f), ", ")
		fmt.Fprintf(&out, "\nfunc %s64(%s) (%s) {\n%sreturn %s\n}\n",
			f.Name.Name, typed, strings.Join(kinds, ", "), w.statements(false), strings.Join(returned, ", "))
	}
	if strings.Contains(out.String(), "math.") {
		return "package _\n\nimport \"math\"\n" + out.String()
	}
	return "package _\n" + out.String()
}

// flatFile has the vector kernels as Go with no calls and no structs, both of
// which the compiler handles slowly.
func flatFile(s *source) string {
	var out strings.Builder
	out.WriteString(`package _

		// A form is a way to run the vector kernels. Only tests choose the source.
		type form uint8

		const (
			sourceForm form = iota
			flatForm
			avx2Form
		)

		// Unlike min and max, these spend nothing on NaN and negative zero.

		func lesser[T float32 | float64](a, b T) T { if a < b { return a }; return b }

		func greater[T float32 | float64](a, b T) T { if a > b { return a }; return b }
	`)
	for _, f := range s.vector {
		g, _ := trace(s, f, false)
		w := newWriter(s, g)
		typed, _ := s.declare(s.params(f), ", ")
		fmt.Fprintf(&out, "\nfunc %sFlat(%s) {\n%sfor i := range n {\n%s}\n}\n", baseName(f), typed, w.statements(false), w.statements(true))
	}
	return out.String()
}

// dispatchFile has the functions that choose a form.
func dispatchFile(s *source, avx2 bool) string {
	var out strings.Builder
	if avx2 {
		out.WriteString(`//go:build amd64 && !purego

			package _

			import "golang.org/x/sys/cpu"

			var kernels = map[bool]form{true: avx2Form, false: flatForm}[cpu.X86.HasAVX2 && cpu.X86.HasFMA]
		`)
	} else {
		out.WriteString("//go:build !amd64 || purego\n\npackage _\n\nvar kernels = flatForm\n")
	}
	for _, f := range s.vector {
		typed, bare := s.declare(s.params(f), ", ")
		vectorCase := ""
		if avx2 {
			fmt.Fprintf(&out, "\n//go:noescape\nfunc %sAVX2(%s)\n", baseName(f), typed)
			vectorCase = fmt.Sprintf("case avx2Form:\n%sAVX2(%s)\n", baseName(f), bare)
		}
		fmt.Fprintf(&out, "\nfunc %s(%s) {\nswitch kernels {\n%scase flatForm:\n%[1]sFlat(%[4]s)\ndefault:\n%[1]sSource(%[4]s)\n}\n}\n",
			baseName(f), typed, vectorCase, bare)
	}
	return out.String()
}
