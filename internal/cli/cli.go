// Package cli is what the commands share: flag parsing, --help and --version,
// messages on standard error, and exit statuses.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// The exit statuses.
const (
	statusOK = iota
	statusFailed
	statusWrongCall
)

// Streams are a command's standard input, output and error.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Main runs a command with the process's own arguments and streams, and exits.
func Main(name, summary string, grammar any) {
	os.Exit(Run(name, summary, grammar, os.Args[1:], Streams{os.Stdin, os.Stdout, os.Stderr}))
}

// Run parses args into grammar, a pointer to a kong struct, calls the chosen
// command's Run method, and returns the exit status.
//
// A Run method may take [Streams]. A command's Help method gives its examples.
// Errors from parsing, from Validate methods and from [WrongCall] give status 2;
// other errors and panics give 1.
func Run(name, summary string, grammar any, args []string, streams Streams) (status int) {
	type exit int
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case exit:
			status = int(cause)
		default:
			status = statusFailed
			fmt.Fprintf(streams.Err, "%s: internal error: %v\n", name, cause)
			if os.Getenv("TEAPOT_TRACE") != "" {
				fmt.Fprintf(streams.Err, "%s", debug.Stack())
			}
		}
	}()

	var common struct {
		Version kong.VersionFlag `help:"Print the version."`
	}
	parser := kong.Must(grammar,
		kong.Name(name), kong.Description(summary), kong.Embed(&common),
		kong.Vars{"version": name + " " + Version()},
		kong.Writers(streams.Out, streams.Err), kong.Bind(streams),
		kong.WithHyphenPrefixedParameters(true),
		kong.TypeMapper(reflect.TypeFor[[]Pair](), kong.MapperFunc(appendPair)),
		kong.KindMapper(reflect.String, kong.MapperFunc(setBytes)),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		// Kong expects its exit function not to return.
		kong.Exit(func(status int) { panic(exit(status)) }),
	)
	parsed, err := parser.Parse(args)
	if err == nil {
		err = missingValue(parsed.Flags(), args)
	}
	if err != nil {
		err = callError{err}
	} else {
		err = parsed.Run()
	}
	return report(streams.Err, name, err)
}

// missingValue makes up for letting values start with a hyphen, with which kong
// takes the next flag, or the end of the line, for a value.
func missingValue(flags []*kong.Flag, args []string) error {
	flagAt := func(i int) int {
		name, _, _ := strings.Cut(args[i], "=")
		return slices.IndexFunc(flags, func(f *kong.Flag) bool { return name == "--"+f.Name })
	}
	for i, arg := range args {
		if arg == "--" {
			break
		}
		if k := flagAt(i); k >= 0 && !flags[k].IsBool() && !strings.Contains(arg, "=") && (i == len(args)-1 || flagAt(i+1) >= 0) {
			return fmt.Errorf("%s needs a value", arg)
		}
	}
	return nil
}

func report(w io.Writer, name string, err error) int {
	if err == nil {
		return statusOK
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	message := strings.TrimSpace(err.Error())
	if _, ok := errors.AsType[callError](err); ok {
		fmt.Fprintf(w, "%s: %s (see --help)\n", name, message)
		return statusWrongCall
	}
	fmt.Fprintf(w, "%s: %s\n", name, message)
	return statusFailed
}

type callError struct{ error }

// WrongCall is [fmt.Errorf] for a fault in how the command was called.
func WrongCall(format string, args ...any) error { return callError{fmt.Errorf(format, args...)} }
