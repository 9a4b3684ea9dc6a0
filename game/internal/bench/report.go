package bench

import (
	"bytes"
	"fmt"
	"io"
	"runtime/pprof"
	"strings"

	"github.com/mountandteapot/mount-and-teapot/game/internal/meter"
	"github.com/mountandteapot/mount-and-teapot/internal/atomicfile"
)

var phaseNames = [...]string{"update", "scene", "chunks", "mesh", "submit", "hud"}

// measurements are what a benchmark gathers.
type measurements struct {
	frame, cpu, emptyFrame, triangles, drawCalls meter.Series
	phases                                       [len(phaseNames)]meter.Series
	allocations                                  meter.Allocations
	heap                                         uint64
}

// report is what `teapot bench --json` prints. docs/performance.md explains it.
type report struct {
	Frame        float64            `json:"frame_ms"`
	FrameP99     float64            `json:"frame_p99_ms"`
	CPU          float64            `json:"cpu_ms"`
	CPUP99       float64            `json:"cpu_p99_ms"`
	Empty        float64            `json:"empty_ms"`
	Triangles    float64            `json:"triangles"`
	DrawCalls    float64            `json:"draw_calls"`
	Allocs       float64            `json:"allocs"`
	EngineAllocs float64            `json:"engine_allocs"`
	HeapMB       uint64             `json:"heap_mb"`
	Phases       map[string]float64 `json:"phases_ms"`
}

func (m *measurements) report() *report {
	r := &report{
		Frame: m.frame.Median(), FrameP99: m.frame.Quantile(0.99), CPU: m.cpu.Median(), CPUP99: m.cpu.Quantile(0.99),
		Empty: m.emptyFrame.Median(), Triangles: m.triangles.Median(), DrawCalls: m.drawCalls.Median(),
		Allocs: float64(m.allocations.Ours) / countedFrames, EngineAllocs: float64(m.allocations.Engine / countedFrames),
		HeapMB: m.heap / 1e6, Phases: map[string]float64{},
	}
	for i, name := range phaseNames {
		r.Phases[name] = m.phases[i].Median()
	}
	return r
}

func (r *report) print(out io.Writer) error {
	var text strings.Builder
	fmt.Fprintf(&text, "frame       %6.2f ms, or %.1f empty frames of %.2f ms; 99%% within %.2f ms\n", r.Frame, r.Frame/r.Empty, r.Empty, r.FrameP99)
	fmt.Fprintf(&text, "own CPU     %6.2f ms; 99%% within %.2f ms\n", r.CPU, r.CPUP99)
	for _, name := range phaseNames {
		fmt.Fprintf(&text, "  %-9s %6.2f ms\n", name, r.Phases[name])
	}
	fmt.Fprintf(&text, "triangles   %6.0f\ndraw calls  %6.0f\n", r.Triangles, r.DrawCalls)
	fmt.Fprintf(&text, "allocations %6.2g, and %.0f by the engine\nlive heap   %6d MB\n", r.Allocs, r.EngineAllocs, r.HeapMB)
	_, err := fmt.Fprint(out, text.String())
	return err
}

// cpuProfile does nothing if its path is empty.
type cpuProfile struct {
	path string
	data bytes.Buffer
}

func (p *cpuProfile) start() error {
	if p.path == "" {
		return nil
	}
	return pprof.StartCPUProfile(&p.data)
}

func (p *cpuProfile) stop() error {
	if p.path == "" {
		return nil
	}
	pprof.StopCPUProfile()
	return atomicfile.Write(p.path, p.data.Bytes())
}
