package export

import (
	"context"
	"io"
	"runtime"
	"slices"
	"sync"

	"github.com/mountandteapot/mount-and-teapot/world"
)

const (
	memoryBudget = 96 << 20 // bytes for all the workers
	workerBytes  = 3 << 20  // of each worker's grid and compressor
)

// A band is some whole rows of the window, in the hands of one worker.
type band struct {
	top, rows int
	land      land
	grid      world.Grid
	data      []byte // for the encoder to use
}

// An encoder turns bands into output. Each worker has its own.
type encoder interface {
	// encode runs beside other encoders.
	encode(b *band)
	// flush follows each encode, for one band at a time, from north to south.
	flush(b *band) error
}

// pass goes over the window once, on as many cores as its memory allows, given
// the bytes that an encoder holds for each sample of a band.
func (j *job) pass(l land, sampleBytes int, newEncoder func() encoder) error {
	rows := min(l.bandRows(j.Step), max(1, (8<<20)/(j.Cols*sampleBytes+1)))
	tops := l.cut(j.Z, j.Step, j.Rows, rows)
	bands := len(tops) - 1
	// Spare workers keep the cores busy while others wait for their turn.
	workers := min(2*runtime.GOMAXPROCS(0)-1, bands, memoryBudget/(workerBytes+rows*j.Cols*sampleBytes))
	ctx, fail := context.WithCancelCause(j.ctx)
	defer fail(nil)

	// The workers take the bands in rotation, and hand round the turn to flush.
	turns := make([]chan struct{}, workers)
	for i := range turns {
		turns[i] = make(chan struct{}, 1)
	}
	turns[0] <- struct{}{}
	var group sync.WaitGroup
	for i := range workers {
		group.Go(func() {
			e, b := newEncoder(), &band{land: l}
			for n := i; n < bands && ctx.Err() == nil; n += workers {
				b.top, b.rows = tops[n], tops[n+1]-tops[n]
				e.encode(b)
				select {
				case <-turns[i]:
				case <-ctx.Done():
					return
				}
				if ctx.Err() != nil { // The band may be unfinished.
					return
				}
				if err := e.flush(b); err != nil {
					fail(err)
					return
				}
				j.done += b.rows
				j.report(min(float64(j.done)/float64(j.passes*j.Rows), 1))
				turns[(i+1)%workers] <- struct{}{}
			}
		})
	}
	group.Wait()
	if err := j.ctx.Err(); err != nil {
		return err
	}
	return context.Cause(ctx)
}

// stream is a pass that writes out whatever fill leaves in each band's data.
func (j *job) stream(out io.Writer, sampleBytes int, fill func(*band)) error {
	return j.pass(j.exactLand(), sampleBytes, func() encoder { return streamer{out, fill} })
}

type streamer struct {
	out  io.Writer
	fill func(*band)
}

func (s streamer) encode(b *band) { s.fill(b) }

func (s streamer) flush(b *band) error {
	_, err := s.out.Write(b.data)
	return err
}

func resize(data []byte, size int) []byte { return slices.Grow(data[:0], size)[:size] }

// A run is samples that lie side by side, from a place in their band on.
type run struct {
	col, row           int
	height, dhdx, dhdz []float32
}

// sample visits the ground of all of a band, in no useful order.
func (j *job) sample(b *band, visit func(run)) {
	g := &b.grid
	for left := range j.pieces(b) {
		j.world.Fill(g)
		for row := range b.rows {
			from, to := row*g.Cols, (row+1)*g.Cols
			visit(run{left, row, g.Height[from:to], g.DHDX[from:to], g.DHDZ[from:to]})
		}
	}
}
