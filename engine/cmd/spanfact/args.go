package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"spanfact/engine/graphfile"
	"spanfact/engine/scene"
)

// parse reads the arguments, and the file that they name.
func parse(args []string, stdin io.Reader) (format string, sc scene.Scene, notices []string, err error) {
	args, options, err := parseFlags(args)
	switch {
	case err != nil:
		return "", sc, nil, err
	case len(args) > 0 && !isCommand(args[0]):
		return "", sc, nil, fmt.Errorf("there is no command %.40q; spanfact --help lists them", args[0])
	case len(args) < 2 || len(args) > 3:
		return "", sc, nil, errors.New("give a command and a scene, as in: spanfact summary graph=cp:3,2; " +
			"spanfact --help says more")
	case len(args) == 2 && isFile(args[1]):
		args = []string{args[0], "", args[1]}
	}
	sc, notices, err = scene.Parse(args[1])
	if err != nil || len(args) == 2 {
		if options != (graphfile.Options{}) {
			notices = append(notices, "Ignored the flags, which are for a file.")
		}
		return strings.ToLower(args[0]), sc, notices, err
	}
	result, err := readGraphFile(args[2], stdin, options)
	if err != nil {
		return "", sc, notices, fmt.Errorf("%s: %w", args[2], err)
	}
	namesGraph := func(key string) bool { return key == "graph" || key == "delta" || key == "data" }
	if slices.ContainsFunc(scene.Given(args[1]), namesGraph) {
		notices = append(notices, "Ignored the scene's graph, since the file takes its place.")
	}
	notices = slices.Concat(notices, result.Notices, otherReadings(result))
	if result.Graphs > 1 {
		notice := fmt.Sprintf("This is graph %d of %d; --index=N takes another.", options.Index+1, result.Graphs)
		notices = append(notices, notice)
	}
	return strings.ToLower(args[0]), result.Apply(sc), notices, nil
}

func isCommand(name string) bool {
	return slices.ContainsFunc(commands, func(c command) bool { return strings.EqualFold(c.name, name) })
}

// otherReadings returns a notice for each other way to read an ambiguous file, with the flags that ask for it.
func otherReadings(result graphfile.Result) (notices []string) {
	for _, other := range result.Readings[1:] {
		var flags string
		if other.Options.As != result.Readings[0].Options.As {
			flags = " --as=" + other.Options.As
		}
		if other.Options.Reading != "" {
			flags += " --" + other.Options.Reading
		}
		if len(result.Readings) > 2 {
			notices = append(notices, fmt.Sprintf("For %s, add%s.", other.Format, flags))
		} else {
			notices = append(notices, fmt.Sprintf("For the other reading, add%s.", flags))
		}
	}
	return notices
}

// isFile reports whether an argument in the place of the scene is meant as a file.
func isFile(arg string) bool {
	if strings.Contains(arg, "=") {
		return false
	}
	info, err := os.Stat(arg)
	exists := err == nil && !info.IsDir()
	looksLikeFile := strings.Contains(arg, ".") && !strings.Contains(arg, ":")
	return arg == "-" || exists || looksLikeFile
}

// parseFlags takes flags from anywhere among the arguments, which the flag package does not.
func parseFlags(all []string) (args []string, options graphfile.Options, err error) {
	for _, arg := range all {
		number, isIndex := strings.CutPrefix(arg, "--index=")
		switch {
		case arg == "--arcs" || arg == "--edges":
			options.Reading = arg[2:]
		case strings.HasPrefix(arg, "--as="):
			options.As = strings.ToLower(arg[len("--as="):])
		case isIndex:
			options.Index, err = strconv.Atoi(number)
			if err != nil {
				return nil, options, fmt.Errorf("%s: give the graph's number, from 1", arg)
			}
			options.Index--
		case strings.HasPrefix(arg, "--"):
			return nil, options, fmt.Errorf("there is no flag %.40s; choose --index=N, --as=NAME, --arcs or --edges",
				arg)
		default:
			args = append(args, arg)
		}
	}
	return args, options, nil
}

// readGraphFile reads the named file, or reads from in if the name is "-".
func readGraphFile(name string, in io.Reader, options graphfile.Options) (graphfile.Result, error) {
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return graphfile.Result{}, errors.Unwrap(err) // the caller names the file
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	data, err := io.ReadAll(io.LimitReader(in, graphfile.MaxBytes+1))
	if err != nil {
		return graphfile.Result{}, err
	}
	return graphfile.Read(data, options)
}
