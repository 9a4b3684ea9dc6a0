package replay

import (
	"compress/gzip"
	"math"

	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
	"github.com/mountandteapot/mount-and-teapot/internal/exact"
)

// Track is where a horse went: enough to show a ghost with no world and no rules.
// Its ticks are those of the clock, which stands still at a teahouse. The zero value is empty.
type Track struct{ poses []pose }

// poseTicks is the number of ticks from one pose to the next.
const poseTicks = 6

const maxPoses = MaxTicks/poseTicks + 2

type pose struct {
	x, y, z              int64 // centimetres
	heading, pitch, roll sim.Angle
	depth                uint8 // of the water, in decimetres
	leap                 uint8 // 0 on the ground; 1 to 255 through a jump

	travelled float64 // not stored
}

var poseColumns = []column[pose]{
	columnOf(func(p *pose) *int64 { return &p.x }, true),
	columnOf(func(p *pose) *int64 { return &p.y }, true),
	columnOf(func(p *pose) *int64 { return &p.z }, true),
	columnOf(func(p *pose) *sim.Angle { return &p.heading }, false),
	columnOf(func(p *pose) *sim.Angle { return &p.pitch }, false),
	columnOf(func(p *pose) *sim.Angle { return &p.roll }, false),
	columnOf(func(p *pose) *uint8 { return &p.depth }, false),
	columnOf(func(p *pose) *uint8 { return &p.leap }, false),
}

func (p *pose) pos() exact.Vec3 {
	return exact.Vec3{X: float64(p.x), Y: float64(p.y), Z: float64(p.z)}.Scale(0.01)
}

func (t *Track) add(h *sim.Horse) {
	centimetres := func(metres float64) int64 { return int64(math.Round(metres * 100)) }
	p := pose{
		x: centimetres(h.Pos.X), y: centimetres(h.Pos.Y), z: centimetres(h.Pos.Z),
		heading: sim.AngleOf(h.Heading), pitch: sim.AngleOf(h.Pitch), roll: sim.AngleOf(h.Roll),
		depth: uint8(min(255, h.Depth*10)),
	}
	if h.Airborne {
		p.leap = 1 + uint8(254*h.Leap)
	}
	t.poses = append(t.poses, p)
	t.measure(len(t.poses) - 1)
}

// measure works out how far the horse had travelled at a pose.
func (t *Track) measure(i int) {
	if i == 0 {
		return
	}
	p, before := &t.poses[i], &t.poses[i-1]
	step := p.pos().Flat().Sub(before.pos().Flat())
	p.travelled = before.travelled + math.Copysign(step.Len(), step.Dot(exact.Forward(p.heading.Radians())))
}

// Ticks returns the last tick that the track covers.
func (t Track) Ticks() int { return max(0, len(t.poses)-1) * poseTicks }

// At returns the horse at a tick, or false outside the track. It allocates nothing.
func (t Track) At(tick int) (sim.Horse, bool) {
	if len(t.poses) < 2 || tick < 0 || tick > t.Ticks() {
		return sim.Horse{}, false
	}
	i := min(tick/poseTicks, len(t.poses)-2)
	a, b := &t.poses[i], &t.poses[i+1]
	share := float64(tick-i*poseTicks) / poseTicks
	between := func(a, b sim.Angle) float64 { return exact.Wrap(a.Radians() + (b-a).Radians()*share) }
	const perSecond = sim.TickRate / poseTicks
	h := sim.Horse{
		Pos:       a.pos().Lerp(b.pos(), share),
		Vel:       b.pos().Sub(a.pos()).Scale(perSecond),
		Heading:   between(a.heading, b.heading),
		Pitch:     between(a.pitch, b.pitch),
		Roll:      between(a.roll, b.roll),
		Speed:     (b.travelled - a.travelled) * perSecond,
		TurnRate:  (b.heading - a.heading).Radians() * perSecond,
		Travelled: exact.Lerp(a.travelled, b.travelled, share),
		Depth:     exact.Lerp(float64(a.depth), float64(b.depth), share) / 10,
		Airborne:  a.leap > 0,
	}
	h.Swimming = h.Depth > sim.SwimDepth && !h.Airborne
	if h.Airborne {
		h.Leap = exact.Lerp(float64(a.leap), float64(max(a.leap, b.leap)), share) / 255
	}
	return h, true
}

// Arrival returns the first tick, from one on, at which the horse is within some metres of a point.
func (t Track) Arrival(from int, point exact.Vec3, metres float64) (tick int, ok bool) {
	const rounding = 0.05 // metres by which a track may fall short
	for tick = from; tick <= t.Ticks(); tick++ {
		if h, ok := t.At(tick); ok && h.Pos.Dist(point) <= metres+rounding {
			return tick, true
		}
	}
	return 0, false
}

// Path returns the track as a line for the map, with a point every few metres.
func (t Track) Path() []exact.Vec2 {
	const spacing = 4 // metres
	var path []exact.Vec2
	for i := range t.poses {
		p := t.poses[i].pos().Flat()
		if i == 0 || i == len(t.poses)-1 || p.Dist(path[len(path)-1]) >= spacing {
			path = append(path, p)
		}
	}
	return path
}

// Encode returns the track as a ghost file.
func (t Track) Encode() ([]byte, error) {
	return pack("ghost", appendTable(nil, t.poses, poseColumns), gzip.DefaultCompression)
}

// DecodeTrack reads a ghost file.
func DecodeTrack(file []byte) (Track, error) {
	body, err := unpack("ghost", file)
	if err != nil {
		return Track{}, err
	}
	return readTrack(body)
}

// readTrack reads the table of poses that ends a body.
func readTrack(body []byte) (Track, error) {
	poses, err := readTable(&body, maxPoses, poseColumns)
	if err != nil {
		return Track{}, err
	}
	if len(body) > 0 {
		return Track{}, errCutOff
	}
	t := Track{poses}
	for i := range poses {
		if p := poses[i].pos(); max(math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z)) > sim.Edge+1 {
			return Track{}, errCutOff
		}
		t.measure(i)
	}
	return t, nil
}
