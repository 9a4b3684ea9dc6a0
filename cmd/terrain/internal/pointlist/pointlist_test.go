package pointlist

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

func read(text string) (points [][2]float64, err error) {
	err = Read("list", iotest.HalfReader(strings.NewReader(text)), func(x, z float64) { points = append(points, [2]float64{x, z}) })
	return points, err
}

// Each of these holds the points 1.5,-2 and 3000,0.25.
var sameLists = []string{
	"1.5,-2\n3000,0.25\n",
	"1.5,-2\n3000,0.25",
	"```csv\n1.5,-2\n3000,0.25\n```\n",
	"\ufeff1.5,-2\r\n\r\n3000,.25\r\n\x1a",
	"1.5,-2\r3e3,+0.25\r",
	"\xff\xfe1\x00.\x005\x00,\x00-\x002\x00\n\x003\x00e\x003\x00,\x00.\x002\x005\x00",
	"1.5, -2\n 3000 , 0.25 \n",
	"1.5 -2\n   3000\t 0.25\n",
	"1.5\t−2\n3000\t0.25\t\t\n",
	"1,5;-2\n3000;0,250\n",
	"1,5 -2\n3000 0,250\n",
	`"1,5","-2"` + "\n" + `"3000","0,25"`,
	"camp,1.5,-2\nthe pass,3000,0.25,windy\n",
	"1.5,-2,camp\n3000,0.25\n",
	"My points\n\n1.5,-2\n3000,0.25\n",
	"# from the survey of 2024\n1.5,-2\n# 9,9\n#8,8\n3000,0.25\n",
	"x,z\n1.5,-2\n,\n\"\",\"\"\nx,z\n3000,0.25\n",
	"Survey 12 March 2024\nColumns x and z are metres\n;;\nZ;X\n-2;1,5\n0,25;3000\n",
	"Points x z\nx,z\n1.5,-2\nz,x\n0.25,3000\n",
	"sep=;\nid;\"X (m)\";y;Z [m];note\n1;1.5;7;-2;\"a;\"\"b\"\"\nc\"\n2;3000;;0.25\n",
	"id,x,z,\n#1,1.5,-2,\n# a comment,8,8\n#2,3000,0.25,\n",
	"# x z\n1.5 -2\n# z x\n0.25 3000\n",
	"name x z\n\"the camp\" 1.5 -2\npass 3000 0.25\n",
	"x,z,height,dhdx,dhdz,biome\n1.5,-2,7,0,0,grass\n3000,0.25,8,1e-07,0,5\" of snow\n",
}

func TestAListIsTheSameHoweverItIsSaved(t *testing.T) {
	for _, text := range sameLists {
		if points, err := read(text); err != nil || fmt.Sprint(points) != "[[1.5 -2] [3000 0.25]]" {
			t.Errorf("%q gives %v, %v", text, points, err)
		}
	}
}

var doubtfulLists = map[string]string{
	"1,2,3\n":                           "list:1: of the 3 columns, it is unclear",
	"1,5,2,5\n":                         "list:1: of the 4 columns, it is unclear",
	"1,2\n3,4,5\n":                      "list:2: expected 2 columns separated by commas",
	"x,z\n1,5,2,5\n":                    "list:2: expected 2 columns",
	"x,z\n1;2\n":                        "list:2: expected 2 columns",
	"id x z note\n1 2 3\n":              "list:2: expected 4 columns separated by spaces",
	"lat,lon\n1,2\n":                    `list:1: "lat,lon" is neither a point`,
	"x,y\n1,2\n":                        "columns named x and z",
	"x (km),z (km)\n1,2\n":              "list:1:",
	"1O,2\n3,4\n":                       `list:1: "1O,2" is neither`,
	"nan,nan\n3,4\n":                    "list:1:",
	"Survey,2024,3\nx,z\n1,2\n":         "list:2: a header comes after lines that read as points",
	"x,z\n#DIV/0!,2\n":                  `list:2: x is "#DIV/0!"`,
	"#N/A;2\n3;4\n":                     "list:1:",
	"id,x,z\na,1,2\nTotal,1,2\n":        "list:3: the row \"Total\" looks like a summary",
	"\n# none today\n":                  "list:1: the list is empty",
	"5\n":                               "list:1:",
	"x,z,X\n1,2,3\n":                    "list:1: two columns have the same name",
	"x,z\n1,2\n\n3,\n":                  "list:4: z is empty",
	"x,z\nNaN,2\n":                      `list:2: x is "NaN"`,
	"x,z\n0x10,2\n":                     `list:2: x is "0x10"`,
	"x,z\n1_0,2\n":                      `list:2: x is "1_0"`,
	"x,z\n5 m,2\n":                      "with no unit",
	"x,z\n1,2e9\n":                      "list:2: z is 2e9; it must be within",
	"x,z\n1e999,2\n":                    "it must be within",
	"1,234\t5\n":                        "may mark decimals or thousands",
	"x,z\n\"1,234\",5.5\n":              "may mark decimals or thousands",
	"x;z\n1.234,5;2\n":                  "nothing between thousands",
	"x;z\n1.234;2\n3,5;4\n":             "list:3: the numbers have both",
	"x,z\n1,2\n\"3,4\n5,6\n":            "list:3: a quote is never closed",
	"x,z\n1,2\nTotal,\n":                `list:3: x is "Total"`,
	strings.Repeat("1", 70000):          "list:1: the row is over 64 KB",
	strings.Repeat("some prose\n", 200): "list:1:",
}

func TestADoubtfulListNamesTheLineAndTheCause(t *testing.T) {
	for text, want := range doubtfulLists {
		if points, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q gives %v, %v; want %s", text, points, err, want)
		}
	}
}

func TestAHeaderAloneIsAListOfNoPoints(t *testing.T) {
	if points, err := read("x,z\n"); err != nil || len(points) > 0 {
		t.Errorf("it gives %v, %v", points, err)
	}
}

// Whatever is read is in range, and reads the same with other line ends.
func FuzzRead(f *testing.F) {
	for _, text := range sameLists {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		points, err := read(text)
		for _, p := range points {
			if !(max(math.Abs(p[0]), math.Abs(p[1])) <= 1e9) {
				t.Fatalf("read %v", p)
			}
		}
		if err != nil || strings.ContainsAny(text, "\r\x00") || !utf8.ValidString(text) || len(text) > maxRowBytes/2 {
			return
		}
		if again, err := read(strings.ReplaceAll(text, "\n", "\r\n")); err != nil || fmt.Sprint(again) != fmt.Sprint(points) {
			t.Errorf("with LF it gives %v, and with CRLF %v, %v", points, again, err)
		}
	})
}
