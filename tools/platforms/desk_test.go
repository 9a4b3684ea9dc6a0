package platforms

import (
	"bytes"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

var shots = flag.String("shots", "", "keep screenshots in this folder; it takes ImageMagick")

// patience is how long anything may take, on a slow and busy machine.
const patience = 60 * time.Second

// desk is a display with a window manager, and a home folder of its own.
type desk struct {
	t    *testing.T
	home string
	env  []string
}

func newDesk(t *testing.T) *desk {
	d := &desk{t: t, home: t.TempDir()}
	d.env = append(os.Environ(), "HOME="+d.home, "XDG_CONFIG_HOME="+d.home, "XDG_DATA_HOME="+d.home, "XDG_CACHE_HOME="+d.home)
	d.start("openbox")
	return d
}

// process is a program that runs beside the test.
type process struct {
	cmd    *exec.Cmd
	output string // the file that it prints to
}

func (d *desk) start(name string, args ...string) *process {
	d.t.Helper()
	log, err := os.CreateTemp(d.home, "output")
	if err != nil {
		d.t.Fatal(err)
	}
	defer log.Close()
	p := &process{cmd: exec.Command(name, args...), output: log.Name()}
	p.cmd.Env, p.cmd.Dir, p.cmd.Stdout, p.cmd.Stderr, p.cmd.SysProcAttr = d.env, d.home, log, log, &syscall.SysProcAttr{Setpgid: true}
	if err := p.cmd.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(func() {
		_ = syscall.Kill(-p.cmd.Process.Pid, syscall.SIGKILL)
		_ = p.cmd.Wait()
		if d.t.Failed() {
			d.t.Logf("%s printed:\n%s", name, p.printed())
		}
	})
	return p
}

func (p *process) printed() string {
	text, _ := os.ReadFile(p.output)
	return string(text)
}

// wait waits for the program to end by itself.
func (p *process) wait() error {
	defer time.AfterFunc(patience, func() { _ = p.cmd.Process.Kill() }).Stop()
	return p.cmd.Wait()
}

func (d *desk) run(name string, args ...string) string {
	d.t.Helper()
	var complaint bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Env, cmd.Stderr, cmd.WaitDelay = d.env, &complaint, time.Second
	output, err := cmd.Output()
	if err != nil && !cmd.ProcessState.Success() {
		d.t.Fatalf("%s %q: %v\n%s", name, args, err, &complaint)
	}
	return strings.TrimSpace(string(output))
}

// build runs a go command in the repository, with the user's own caches.
func build(t *testing.T, goos string, args ...string) {
	t.Helper()
	cmd := exec.Command("go", append([]string{"-C", "../.."}, args...)...)
	cmd.Env = append(os.Environ(), "GOOS="+goos)
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}

func (d *desk) until(what string, holds func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.shoot("failure")
			d.t.Fatal("waited in vain until " + what)
		}
	}
}

// focusWindow waits for the game's window, gives it the keys, and puts the mouse in its middle.
func (d *desk) focusWindow() {
	d.t.Helper()
	var window []byte
	d.until("the window opens", func() bool {
		window, _ = exec.Command("xdotool", "search", "--onlyvisible", "--limit", "1", "--name", "Mount and Teapot").Output()
		return len(window) > 0
	})
	id := strings.TrimSpace(string(window))
	d.run("xdotool", "windowsize", id, "640", "480", "windowactivate", "--sync", id, "mousemove", "--window", id, "320", "300")
}

// keyTime is long enough for a software renderer to draw a few frames.
const keyTime = 400 * time.Millisecond

func (d *desk) press(keys ...string) {
	d.t.Helper()
	for _, key := range keys {
		d.run("xdotool", "key", "--delay", "60", key)
		time.Sleep(keyTime)
	}
}

func (d *desk) click() {
	d.run("xdotool", "mousedown", "1", "sleep", "0.1", "mouseup", "1")
	time.Sleep(keyTime)
}

func (d *desk) moveMouseRight(pixels int) {
	for range 10 {
		d.run("xdotool", "mousemove_relative", strconv.Itoa(pixels/10), "0", "sleep", "0.08")
	}
}

func (d *desk) shoot(name string) {
	if *shots != "" {
		d.run("import", "-window", "root", "-trim", filepath.Join(*shots, d.t.Name()+"-"+name+".png"))
	}
}
