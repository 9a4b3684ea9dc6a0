package audio

import (
	"encoding/binary"
	"math"
	"sync"
)

const (
	sampleRate   = 44100
	blockSize    = 32
	blockSeconds = float64(blockSize) / sampleRate
	frameBytes   = 8 // two float32 channels

	// maxVoices bounds the cost of thirty explosions at once. A crash takes about thirty.
	maxVoices = 128
	// ceiling is the level that the limiter lets nothing past.
	ceiling = 0.89
	// recovery is the limiter's gain regained in a sample: from silence to full in half a second.
	recovery = 2.0 / sampleRate
)

type block struct{ left, right, echo [blockSize]float32 }

// mixer is an endless stream of stereo float32 samples. It is safe for concurrent use.
type mixer struct {
	mu      sync.Mutex
	voices  []voice
	beds    beds
	reverb  reverb
	gain    float32 // the limiter's
	seeds   whiteNoise
	block   block
	pending int // frames of block not yet read
}

func newMixer() *mixer { return &mixer{voices: make([]voice, 0, maxVoices), gain: 1} }

// start adds a voice. When all are taken, it replaces the faintest that is fainter.
func (m *mixer) start(v voice) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.seeds.next()
	v.whiteNoise = m.seeds ^ m.seeds>>15
	if len(m.voices) < maxVoices {
		m.voices = append(m.voices, v)
		return
	}
	faintest, least := -1, v.strength()
	for i := range m.voices {
		if s := m.voices[i].strength(); s < least {
			faintest, least = i, s
		}
	}
	if faintest >= 0 {
		m.voices[faintest] = v
	}
}

// strength ranks voices by how much they would be missed.
func (v *voice) strength() float64 {
	return v.level * float64(v.left+v.right) * (1 - v.age/(v.delay+v.attack+v.decay))
}

// setBeds changes the region's drone only while that is silent, and fades it out until then.
func (m *mixer) setBeds(goals *[bedCount]placed, region *drone) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for i := range goals {
		m.beds.all[i].goal = goals[i]
	}
	if bed := &m.beds.all[regionBed]; bed.now.level < 0.01 {
		m.beds.region = *region
	} else if m.beds.region != *region {
		bed.goal.level = 0
	}
}

// Read fills p with whole frames.
func (m *mixer) Read(p []byte) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	n := 0
	for ; n+frameBytes <= len(p); n += frameBytes {
		if m.pending == 0 {
			m.mix()
		}
		i := blockSize - m.pending
		m.pending--
		binary.LittleEndian.PutUint32(p[n:], math.Float32bits(m.block.left[i]))
		binary.LittleEndian.PutUint32(p[n+4:], math.Float32bits(m.block.right[i]))
	}
	return n, nil
}

func (m *mixer) mix() {
	m.block, m.pending = block{}, blockSize
	for i := len(m.voices) - 1; i >= 0; i-- {
		if !m.voices[i].add(&m.block) {
			last := len(m.voices) - 1
			m.voices[i], m.voices = m.voices[last], m.voices[:last]
		}
	}
	m.beds.add(&m.block)
	m.reverb.add(&m.block)
	m.limit()
}

// limit turns a whole block down rather than flatten its peaks.
func (m *mixer) limit() {
	var peak float32
	for i := range blockSize {
		peak = max(peak, m.block.left[i], -m.block.left[i], m.block.right[i], -m.block.right[i])
	}
	m.gain = min(m.gain+recovery*blockSize, ceiling/max(peak, ceiling))
	for i := range blockSize {
		m.block.left[i] *= m.gain
		m.block.right[i] *= m.gain
	}
}
