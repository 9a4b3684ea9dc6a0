// Web builds the browser version of Mount and Teapot, and serves it or writes it out.
package main

import (
	"fmt"
	"net"
	"net/http"
	"time"

	"github.com/mountandteapot/mount-and-teapot/internal/cli"
	"github.com/mountandteapot/mount-and-teapot/internal/site"
)

const summary = `Builds the browser version of Mount and Teapot from the checkout that it is run in, and serves it.

Examples:

	go run ./cmd/web                 serve it to this machine
	go run ./cmd/web --addr :8080    also to a phone on the same network
	go run ./cmd/web --out site      write static files for any host`

const usualAddress = "127.0.0.1:8080"

type web struct {
	Addr   string `xor:"what" placeholder:"HOST:PORT" help:"Where to serve (default: 127.0.0.1:8080, or a free port if that is taken)."`
	Out    string `xor:"what" placeholder:"DIR" help:"Write the site into a folder, and exit."`
	Public string `placeholder:"URL" help:"The address that shared links start with (default: the page's own)."`
}

func main() { cli.Main("web", summary, &web{}) }

func (c *web) Validate() error {
	if err := site.CheckAddress(c.Public); err != nil || c.Addr == "" {
		return err
	}
	_, port, err := net.SplitHostPort(c.Addr)
	if err == nil {
		_, err = net.LookupPort("tcp", port)
	}
	if err != nil {
		return fmt.Errorf("addr is %.60q; it must be a host and a port, such as %s", c.Addr, usualAddress)
	}
	return nil
}

func (c *web) Run(streams cli.Streams) error {
	checkout, err := site.FindCheckout()
	if err != nil {
		return err
	}
	checkout.Address = c.Public
	fmt.Fprintln(streams.Err, "Building the game for browsers…")
	files, err := checkout.Build()
	if err != nil {
		return err
	}
	if c.Out != "" {
		return files.Write(c.Out)
	}
	listener, err := c.listen()
	if err != nil {
		return err
	}
	fmt.Fprintf(streams.Out, "http://%s/\n", browsable(listener.Addr().(*net.TCPAddr)))
	return (&http.Server{Handler: files, ReadHeaderTimeout: 10 * time.Second}).Serve(listener)
}

func (c *web) listen() (net.Listener, error) {
	if c.Addr != "" {
		return net.Listen("tcp", c.Addr)
	}
	listener, err := net.Listen("tcp", usualAddress)
	if err != nil {
		return net.Listen("tcp", "127.0.0.1:0")
	}
	return listener, nil
}

// browsable turns "every interface" into an address that a browser here can open.
func browsable(a *net.TCPAddr) string {
	if a.IP.IsUnspecified() {
		return fmt.Sprint("127.0.0.1:", a.Port)
	}
	return a.String()
}
