package model

import "testing"

func (p *pacer) skeleton() *Skeleton {
	var s Skeleton
	s.Take(&p.Pose, true)
	return &s
}

func (p *pacer) steps(ticks int) {
	for range ticks {
		p.step()
	}
}

func TestTheRidersFeetStayInTheStirrups(t *testing.T) {
	p := pacer{ground: hill{0.2, 0, 0.05}}
	for tick := range 600 {
		p.Speed, p.TurnRate, p.Airborne, p.Leap = float32(tick)/35, sin(float32(tick)/40), tick%100 > 60, float32(max(tick%100-60, 0))/40
		p.step()
		s := p.skeleton()
		if off := carried(&s[rightShin], ridersLeg[2]).Sub(carried(&s[body], ridersLeg[2])).Len(); off > 0.001 {
			t.Fatalf("at tick %d the foot is %.3f m from its stirrup", tick, off)
		}
		if gap := carried(&s[rightShin], ridersLeg[1]).Sub(carried(&s[rightThigh], ridersLeg[1])).Len(); gap > 0.001 {
			t.Fatalf("at tick %d the knee has come apart by %.3f m", tick, gap)
		}
	}
}

func TestTheTailStreamsAtAGallopAndFallsAfterIt(t *testing.T) {
	p := pacer{Motion: Motion{Speed: 16}}
	tip := func() float32 { return carried(&p.skeleton()[middleTail.bone(2)], vec3{0, 0.5, 1.05})[1] }
	p.steps(200)
	galloping := tip()
	p.Speed = 0
	if p.steps(400); galloping < 0.9 || tip() > 0.65 {
		t.Errorf("its tip is at %.2f m at a gallop, and %.2f m at rest", galloping, tip())
	}
}

func TestARearingHorseStandsOnItsHindLegs(t *testing.T) {
	var p pacer
	p.steps(100)
	p.Rear()
	p.steps(45)
	for leg, isFore := range [4]bool{true, true} {
		if height := p.sole(leg)[1]; isFore && height < 1 || !isFore && height > 0.01 {
			t.Errorf("hoof %d is %.2f m up", leg, height)
		}
	}
	if p.steps(120); p.sole(0)[1] > 0.01 {
		t.Error("it never comes down")
	}
}

func TestHardBrakingIsASkidAndCoastingIsNot(t *testing.T) {
	for braking, want := range map[float32]bool{14: true, 5: false} {
		p := pacer{Motion: Motion{Speed: 16}}
		p.steps(100)
		for range 30 {
			p.Speed -= braking / 60
			p.step()
		}
		if got := p.Skidding() > 0.9; got != want {
			t.Errorf("braking at %v m/s², it skids by %.2f", braking, p.Skidding())
		}
	}
}

func TestAHorseShakesOnceAfterWater(t *testing.T) {
	var p pacer
	shakes, was := 0, false
	for tick := range 1200 {
		p.Wet = tick > 300 && tick < 500
		if p.step(); p.IsShaking() && !was {
			if shakes++; tick < 500 {
				t.Errorf("it shakes at tick %d", tick)
			}
		}
		was = p.IsShaking()
	}
	if shakes != 1 {
		t.Errorf("it shakes %d times", shakes)
	}
}
