package main

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/world"
)

// sampleColumns can pass a list that has spaces in it.
func sampleColumns(list, args string) (status int, out, messages string) {
	var stdout, stderr strings.Builder
	all := append([]string{"sample", "--columns", list}, strings.Fields(args)...)
	status = cli.Run("terrain", summary, new(commands), all, cli.Streams{Out: &stdout, Err: &stderr})
	return status, stdout.String(), stderr.String()
}

func readRows(t *testing.T, list, args string) [][]string {
	t.Helper()
	status, out, messages := sampleColumns(list, args)
	rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	if status != 0 || err != nil {
		t.Fatalf("%q gave %d, %s, %v", list, status, messages, err)
	}
	return rows
}

func TestColumnsGiveTheLibrarysFactsInTheOrderAsked(t *testing.T) {
	w, err := world.Open("continent", "")
	if err != nil {
		t.Fatal(err)
	}
	rivers := w.Rivers(world.Rect{West: -10000, North: -10000, East: 10000, South: 10000}, nil)
	river := slices.MaxFunc(rivers, func(a, b world.River) int { return len(a.Points) - len(b.Points) })
	args, want := "--world continent", [][]string{{"ground", "region", "flowz", "flowx", "water", "z", "x"}}
	var dry, flowing int
	for i, p := range river.Points {
		x, z := p.X+float64(i%2*60), p.Z+float64(i%2*45)
		water, level := w.WaterAt(x, z), ""
		if w.Biome(x, z) == world.Water {
			level = fmt.Sprint(water.Level)
		} else {
			dry++
		}
		if water.FlowX != 0 {
			flowing++
		}
		args += fmt.Sprintf(" --at=%v,%v", x, z)
		want = append(want, []string{w.Ground(x, z), w.Regions()[w.RegionAt(x, z)].Name, fmt.Sprint(water.FlowZ), fmt.Sprint(water.FlowX), level, fmt.Sprint(z), fmt.Sprint(x)})
	}
	got := readRows(t, "ground,region,flowz,flowx,water,z,x", args)
	if len(got) != len(want) || dry == 0 || flowing == 0 {
		t.Fatalf("%d rows for %d, of which %d are dry and %d flow", len(got), len(want), dry, flowing)
	}
	for i := range want {
		if !slices.EqualFunc(got[i], want[i], isSameCell) {
			t.Fatalf("row %d is %q; want %q", i, got[i], want[i])
		}
	}
}

func TestTheRoadColumnIsOneOnARoadAndZeroOffIt(t *testing.T) {
	w, err := world.Open("continent", "")
	if err != nil {
		t.Fatal(err)
	}
	for i := range int64(100) {
		if d := w.District(i%10, i/10, nil); len(d.Places) > 0 {
			on, off := d.Places[0].Point, d.Places[0].Pieces[0].Point
			at := fmt.Sprintf(" --at=%v,%v --at=%v,%v", on.X, on.Z, off.X, off.Z)
			if got := fmt.Sprint(readRows(t, "road", "--world continent"+at), readRows(t, "road", at)); got != "[[road] [1] [0]] [[road] [0] [0]]" {
				t.Errorf("the continent and highlands give %s", got)
			}
			return
		}
	}
	t.Fatal("there is no place")
}

func isSameCell(a, b string) bool {
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	return a == b || errA == nil && errB == nil && x == y
}

func writeWorld(t *testing.T, text string) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("w.toml", []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAWorldOfLayersHasStillWaterAndNoRegion(t *testing.T) {
	writeWorld(t, "water = 7.5\n[[layer]]\nscale = 0\n")
	if got := succeed(t, "sample --world w.toml --at 1,2 --columns water,flowx,flowz,region,ground", ""); got != "water,flowx,flowz,region,ground\n7.5,0,0,,water\n" {
		t.Errorf("got %q", got)
	}
}

func TestAnEmptyCellAloneStillMakesARow(t *testing.T) {
	if rows := readRows(t, "region", "--at 0,0 --at 1,1"); len(rows) != 3 || rows[2][0] != "" {
		t.Errorf("got %q", rows)
	}
}

func TestColumnsMayHaveSpacesAndCapitalsButLayersKeepTheirCase(t *testing.T) {
	writeWorld(t, "[[layer]]\nname = \"Hills\"\nscale = 1\n[[layer]]\nname = \"hills\"\nblend = \"none\"\n")
	rows := readRows(t, " X, Height ,LAYER:Hills, layer: hills", "--world w.toml --at 130,70")
	if got := strings.Join(rows[0], ","); got != "x,height,layer:Hills,layer:hills" {
		t.Errorf("the header is %s", got)
	}
	if row := rows[1]; row[2] != row[1] || row[3] == row[1] {
		t.Errorf("only Hills should be the height: %q", row)
	}
}

func TestAWrongColumnIsRefusedBeforeAnyOutput(t *testing.T) {
	writeWorld(t, "[[layer]]\nname = \"hills\"\n")
	for list, want := range map[string]string{
		"x,hieght":    `did you mean "height"?`,
		"x,Regoin":    `did you mean "region"?`,
		"temperature": "one of: x, z, height",
		"":            "a name is missing",
		"x,,z":        "a name is missing",
		"x,":          "a name is missing",
		"hills":       `did you mean "layer:hills"?`,
		"layer:Hills": `w.toml has no layer "Hills"; did you mean "hills"?`,
		"layer:":      "one of: hills",
	} {
		if status, out, messages := sampleColumns(list, "--world w.toml --at 0,0"); status != 2 || out != "" || !strings.Contains(messages, want) {
			t.Errorf("%q gave %d, %q, %q; want %s", list, status, out, messages, want)
		}
	}
	writeWorld(t, "[[layer]]\n")
	if status, _, messages := sampleColumns("layer:a", "--world w.toml --at 0,0"); status != 2 || !strings.Contains(messages, "names none") {
		t.Errorf("a world with no named layer gave %d, %q", status, messages)
	}
}

func TestTheHelpExplainsEveryColumn(t *testing.T) {
	_, list, _ := strings.Cut(sampleCommand{}.Help(), "\n\n")
	list, _, _ = strings.Cut(list, "\n\n")
	var explained []string
	for line := range strings.Lines(list) {
		names, _, _ := strings.Cut(strings.TrimSpace(line), "  ")
		explained = append(explained, strings.Split(names, ", ")...)
	}
	for _, c := range fixedColumns {
		if !slices.Contains(explained, c.name) {
			t.Errorf("%s is not among %q", c.name, explained)
		}
	}
}
