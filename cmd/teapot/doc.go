// Teapot is the game Mount and Teapot. Built for WebAssembly, it takes its options
// from the page's link instead of the command line.
package main
