//go:build !js

package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
)

// TestMain lets a test run the command in a process of its own.
func TestMain(m *testing.M) {
	if os.Getenv("TEAPOT_TEST_AS_MAIN") != "" {
		main()
	}
	os.Exit(m.Run())
}

func teapot(args ...string) (status int, out, messages string) {
	var stdout, stderr bytes.Buffer
	status = cli.Run("teapot", summary, &grammar{}, args, cli.Streams{Out: &stdout, Err: &stderr})
	return status, stdout.String(), stderr.String()
}

func TestEveryCommandHasHelpWithExamples(t *testing.T) {
	for _, command := range []string{"", "play", "shot", "bot", "replay", "bench"} {
		if status, out, _ := teapot(strings.Fields(command + " --help")...); status != 0 || !strings.Contains(out, "Examples:") {
			t.Errorf("%s --help: status %d\n%s", command, status, out)
		}
		if status, out, _ := teapot(strings.Fields(command + " --version")...); status != 0 || !strings.HasPrefix(out, "teapot ") {
			t.Errorf("%s --version: status %d, %q", command, status, out)
		}
	}
}

func TestWrongCallsNameTheirFlag(t *testing.T) {
	for _, call := range []string{
		"--mode walk", "--difficulty brutal", "--quality ultra", "--look nice", "--hour 25", "--hour NaN", "--at 1e10,0", "--at 5",
		"--heading Inf", "--view 0", "--view 1e9", "--size 100000x100000", "--size 1x1", "--seed " + strings.Repeat("x", 300),
		"shot a.png --pitch -91", "shot a.png --eye 0", "bot --skill great", "bot --minutes 0", "bot --minutes 1e9",
		"bench --frames 0", "bench --frames 1000000000",
	} {
		args := strings.Fields(call)
		status, out, messages := teapot(args...)
		if flag := args[len(args)-2][2:]; status != 2 || out != "" || !strings.Contains(messages, flag) || strings.Count(messages, "\n") != 1 {
			t.Errorf("%.40s: status %d, %q", call, status, messages)
		}
	}
}

func TestFailuresNameTheirFile(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "no", "such.file")
	for _, args := range [][]string{{"bot", "--world", missing}, {"bot", "--record", missing}, {"replay", "--verify", missing}} {
		if status, out, messages := teapot(args...); status != 1 || out != "" || !strings.Contains(messages, missing) {
			t.Errorf("%v: status %d, %q", args, status, messages)
		}
	}
}

func TestTheBotsReplayVerifiesToTheSameLine(t *testing.T) {
	file := filepath.Join(t.TempDir(), "bot.teapot")
	_, ridden, messages := teapot("bot", "--seed", "-7", "--minutes", "0.5", "--record", file)
	var line struct {
		Outcome, Hash string
		Ticks         int
		Metres        float64
	}
	if err := json.Unmarshal([]byte(ridden), &line); err != nil || line.Outcome != "playing" || line.Ticks != 1800 || line.Metres < 50 || line.Hash == "" {
		t.Fatalf("%q %q (%v)", ridden, messages, err)
	}
	if status, verified, messages := teapot("replay", file, "--verify"); status != 0 || verified != ridden {
		t.Errorf("status %d: %q %q", status, verified, messages)
	}
}

func TestWithNoDisplayItSaysSoInTwoLines(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can a test take the display away")
	}
	cmd := process(t, []string{"DISPLAY="}, "--mute")
	out, _ := cmd.CombinedOutput()
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	if cmd.ProcessState.ExitCode() != 1 || len(lines) != 2 || !strings.Contains(lines[0], "no display") || !strings.Contains(lines[1], "go run ./cmd/web") {
		t.Errorf("status %d:\n%s", cmd.ProcessState.ExitCode(), out)
	}
}

func process(t *testing.T, environment []string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], args...)
	cmd.Env = slices.Concat(os.Environ(), []string{"TEAPOT_TEST_AS_MAIN=1", "XDG_CONFIG_HOME=" + t.TempDir()}, environment)
	return cmd
}

func TestWithNoSoundDeviceItPlaysQuietlyAndAnInterruptKeepsTheReplay(t *testing.T) {
	if runtime.GOOS != "linux" || os.Getenv("DISPLAY") == "" {
		if os.Getenv("TEAPOT_NEED_TOOLS") == "1" {
			t.Fatal("there is no X display")
		}
		t.Skip("it needs an X display")
	}
	folder := t.TempDir()
	file := filepath.Join(folder, "ride.teapot")
	noSound := []string{"PULSE_SERVER=unix:" + filepath.Join(folder, "none"), "ALSA_CONFIG_PATH=" + os.DevNull}
	// Nothing says when the first tick has passed, so a slow machine gets longer tries.
	for wait := 3 * time.Second; wait < time.Minute; wait *= 2 {
		var messages bytes.Buffer
		cmd := process(t, noSound, "--world", "classic", "--mode", "free", "--quality", "low", "--size", "160x90", "--record", file)
		cmd.Stderr = &messages
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		time.Sleep(wait)
		_ = cmd.Process.Signal(os.Interrupt)
		err := cmd.Wait()
		if text := messages.String(); strings.Contains(text, "ALSA") || strings.Contains(text, "teapot:") {
			t.Fatalf("%v: %s", err, text)
		}
		if status, _, _ := teapot("replay", "--verify", file); status == 0 && err == nil {
			return
		}
	}
	t.Error("no replay was written")
}
