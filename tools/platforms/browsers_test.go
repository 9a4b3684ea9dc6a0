package platforms

import (
	"encoding/json"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

// reporter is added to the page, because these browsers have no driver that sends real input.
const reporter = `<script>setInterval(() => window.teapotStatus && fetch("/status", {method: "POST", body: teapotStatus()}), 150)</script>`

// status is what the game says of itself.
type status struct {
	Riding, Captured bool
	Page             string
	Rows             []string
	Focus, Frames    int
	Yaw, Heading     float64
	Result           struct{ Throws, Metres float64 }
	Settings         struct {
		LessMotion bool `json:"less_motion"`
	}
}

// site serves the game, and keeps what its page last reported.
type site struct {
	url  string
	mu   sync.Mutex
	last status
}

func serve(t *testing.T) *site {
	s, dir := &site{}, t.TempDir()
	build(t, "", "run", "./cmd/web", "--out", dir)
	page, err := os.ReadFile(filepath.Join(dir, "index.html"))
	if err != nil {
		t.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle("/", http.FileServer(http.Dir(dir)))
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(append(slices.Clone(page), reporter...)) })
	mux.HandleFunc("POST /status", func(_ http.ResponseWriter, r *http.Request) {
		var reported status
		if json.NewDecoder(r.Body).Decode(&reported) == nil {
			s.set(reported)
		}
	})
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	s.url = server.URL + "/?world=classic&mode=free&quality=low"
	return s
}

func (s *site) set(now status) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.last = now
}

func (s *site) status() status {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.last
}

// firefoxPreferences keep it from greeting the player, and from looking up any host.
const firefoxPreferences = `user_pref("webgl.force-enabled", true);
user_pref("browser.aboutwelcome.enabled", false);
user_pref("browser.preonboarding.enabled", false);
user_pref("termsofuse.bypassNotification", true);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("browser.shell.checkDefaultBrowser", false);
user_pref("browser.startup.homepage_override.mstone", "ignore");
user_pref("network.dns.disabled", true);
`

func TestFirefox(t *testing.T) {
	d := newDesk(t)
	if err := os.WriteFile(filepath.Join(d.home, "user.js"), []byte(firefoxPreferences), 0o600); err != nil {
		t.Fatal(err)
	}
	playInBrowser(d, "firefox-esr", "--no-remote", "--profile", d.home)
}

func TestWebKit(t *testing.T) {
	paths, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.*/MiniBrowser")
	if len(paths) == 0 {
		t.Fatal("WebKit's MiniBrowser is not installed")
	}
	playInBrowser(newDesk(t), paths[0])
}

func playInBrowser(d *desk, browser string, args ...string) {
	s := serve(d.t)
	open := func() *process {
		s.set(status{})
		p := d.start(browser, append(args, s.url)...)
		d.focusWindow()
		d.until("the game starts", func() bool { return s.status().Frames > 10 })
		return p
	}
	choose := func(label string) {
		d.until("the focus is on "+label, func() bool {
			now := s.status()
			isThere := len(now.Rows) > 0 && strings.HasPrefix(now.Rows[now.Focus], label)
			if !isThere {
				d.press("Down")
				d.until("the focus moves", func() bool { return s.status().Focus != now.Focus })
			}
			return isThere
		})
		d.press("Return")
	}

	running := open()
	d.click()
	d.until("the pointer is locked", func() bool { return s.status().Captured })
	d.run("xdotool", "keydown", "w")
	d.until("the horse moves", func() bool { return s.status().Result.Metres > 5 })
	d.run("xdotool", "keyup", "w")
	before := s.status()
	d.moveMouseRight(200)
	d.until("the view turns", func() bool { return math.Abs(s.status().Yaw+s.status().Heading-before.Yaw-before.Heading) > 5 })
	d.click()
	d.until("one teapot is thrown", func() bool { return s.status().Result.Throws == 1 })
	d.shoot("riding")
	d.press("Escape")
	d.until("the game pauses", func() bool { return s.status().Page == "Paused" })
	choose("Settings")
	d.until("the settings open", func() bool { return s.status().Page == "Settings" })
	choose("Less motion")
	d.until("the setting changes", func() bool { return s.status().Settings.LessMotion })
	d.press("Escape")
	d.shoot("paused")

	d.press("alt+F4")
	if err := running.wait(); err != nil {
		d.t.Fatal(err)
	}
	if open(); !s.status().Settings.LessMotion {
		d.t.Error("the setting did not outlive a restart")
	}
}
