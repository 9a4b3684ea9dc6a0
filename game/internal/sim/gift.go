package sim

// Gift is something that a keeper gives, for the rest of the run: a row of gifts.
type Gift uint8

// GiftSet holds a bit for each gift.
type GiftSet uint32

// Has reports whether a gift is in the set.
func (set GiftSet) Has(g Gift) bool { return set&(1<<g) != 0 }

// GiftCount is how many there are.
const GiftCount = Gift(len(gifts))

// gifts has a row for each. A seed's offers follow from their number and order, so those are part of the rules.
var gifts = [...]struct {
	name, effect string
	apply        func(*Rules)
}{
	{"Tea cosy", "The tea stays hot much longer", func(r *Rules) { r.Pot.Cooling *= 0.6 }},
	{"Snow shoes", "Full speed and grip on any ground", func(r *Rules) {
		m := &r.Mount
		m.Sand, m.Forest, m.Rock, m.Snow, m.Slip = 1, 1, 1, 1, 0
	}},
	{"Bouncing pot", "Teapots bounce on and burst again", func(r *Rules) { r.Throw.Bounces = 1 }},
	{"Tight lid", "Landings and crashes spill nothing", func(r *Rules) { r.Pot.Slosh = 0 }},
	{"Gunpowder tea", "Blasts are far wider", func(r *Rules) { r.Throw.Blast *= 1.4 }},
	{"Twin pots", "Each throw sends two teapots", func(r *Rules) { r.Throw.Twin = 11 }},
	{"Panniers", "Eight more teapots, and a quicker arm", func(r *Rules) { r.Run.Teapots, r.Throw.Reload = r.Run.Teapots+8, r.Throw.Reload/2 }},
	{"Oat cake", "The horse gallops half as long again", func(r *Rules) { r.Mount.GallopTime *= 1.5 }},
	{"Crane feather", "Long jumps, and twice the surge", func(r *Rules) {
		m := &r.Mount
		m.JumpHeight, m.JumpTime, m.Surge, m.HardLanding = 1.4*m.JumpHeight, 1.4*m.JumpTime, 2*m.Surge, 1.3*m.HardLanding
	}},
	{"Breastplate", "A gallop rides raiders down", func(r *Rules) { r.Mount.RideDown = 0.85 * r.Mount.Gallop }},
	{"Reed floats", "Swim fast, and keep the tea dry", func(r *Rules) { r.Mount.Swim, r.Run.WetCooling = 0.85*r.Mount.Gallop, 1 }},
	{"Temple bell", "Raiders are slow to strike", func(r *Rules) {
		for i := range r.Raiders {
			r.Raiders[i].Signal *= 1.5
		}
	}},
	{"Sugar lumps", "Each raider that bursts gives stamina", func(r *Rules) { r.Mount.HitStamina = 0.25 }},
	{"Yak butter", "Hills hardly slow the horse", func(r *Rules) { r.Mount.Uphill /= 3 }},
	{"Saucer", "The first blow of a leg spills nothing", func(r *Rules) { r.Pot.Saucers = 1 }},
}

func (g Gift) String() string { return gifts[g].name }

// Effect says in a few words what the gift does.
func (g Gift) Effect() string { return gifts[g].effect }

func (s *Sim) give(g Gift) {
	if !s.state.Run.Gifts.Has(g) {
		s.state.Run.Gifts |= 1 << g
		gifts[g].apply(&s.rules)
	}
	s.state.Rider.Teapots = s.rules.Run.Teapots
	e := s.state.Horse.event(GiftTaken)
	e.Gift = g
	s.emit(e)
}
