// Tables prints the tables of docs/results.md and docs/census.md, in Markdown.
//
//	tables results
//	tables census GRAPHS.s6 PROPERTIES.csv
package main

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"

	"spanfact/engine"
	"spanfact/engine/graphfile"
	"spanfact/engine/scene"
)

func main() {
	err := errors.New("usage: tables results | tables census GRAPHS.s6 PROPERTIES.csv")
	args := os.Args[1:]
	if slices.Equal(args, []string{"results"}) {
		err = results()
	} else if len(args) == 3 && args[0] == "census" {
		err = census(args[1], args[2])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}

// graphs lists the rows of the table of results.
const graphs = `
	cp:2,2 cp:3,3 cp:4,4 cp:5,5 cp:6,6 cp:4,3 cp:5,3 cp:5,4 cp:6,3 cp:6,4 cp:7,3 cp:10,3
	mms:5 mms:9 mms:13
	hypercube:4 hypercube:6 torus:8 torus:4,6 torus:3,20 torus:31,32
	circulant:13:1,5 circulant:1000:1,2 circulant:1000:1,31
	star:6 pancake:6 kautz:2,6 kautz:2,9 kautz:3,4 kautz:3,6 kautz:5,4 petersen desargues`

func results() error {
	fmt.Println("| Graph | n | θ | Bound | Paper | Best | Gap | Method | Seconds |")
	fmt.Println("|---|--:|--:|--:|--:|--:|--:|---|--:|")
	for graph := range strings.FieldsSeq(graphs) {
		sc, start := scene.Default(), time.Now()
		sc.Graph, sc.Plan = graph, "best"
		s, err := new(engine.Engine).Summary(context.Background(), sc)
		if err != nil {
			return err
		}
		fmt.Printf(
			"| `%s` | %d | %d | %d | %d | %d | %d | %s | %.2f |\n",
			graph,
			s.Vertices,
			s.Theta,
			s.LowerBound,
			s.PaperTime,
			s.Time,
			s.Time-s.LowerBound,
			s.Method,
			time.Since(start).Seconds(),
		)
	}
	return nil
}

// census searches each graph that is not a Cayley graph, which the CSV file marks with N in its column IsCay.
func census(graphsFile, propertiesFile string) error {
	data, err := os.ReadFile(graphsFile)
	properties, csvErr := os.ReadFile(propertiesFile)
	if err := errors.Join(err, csvErr); err != nil {
		return err
	}
	rows, err := csv.NewReader(strings.NewReader(string(properties))).ReadAll()
	if err != nil || len(rows) == 0 || !slices.Contains(rows[0], "IsCay") {
		return errors.Join(err, fmt.Errorf("%s needs a column IsCay", propertiesFile))
	}
	fmt.Println("| Line | Vertices | Number | Diameter | Spanning | Short | Letters | θ·d |")
	fmt.Println("|--:|--:|--:|--:|---|---|--:|--:|")
	for i, row := range rows[1:] {
		if row[slices.Index(rows[0], "IsCay")] != "N" {
			continue
		}
		file, err := graphfile.Read(data, graphfile.Options{Index: i})
		if err != nil {
			return err
		}
		sc := file.Apply(scene.Default())
		sc.Plan = "search"
		s, err := new(engine.Engine).Summary(context.Background(), sc)
		if err != nil {
			return err
		}
		letters := ""
		if s.Search.Spanning == "found" {
			total := 0
			for _, load := range s.Loads {
				total += load
			}
			letters = fmt.Sprint(total)
		}
		fmt.Printf("| %d | %d | %s | %d | %s | %s | %s | %d |\n",
			i+1, s.Vertices, row[1], s.Diameter, s.Search.Spanning, s.Search.Short, letters, s.Theta*s.Degree)
	}
	return nil
}
