package sim

// RulesFor returns today's numbers for a difficulty. The horse, a teapot's flight
// and the route are the same in all three, so a player's hands need learn them once.
func RulesFor(d Difficulty) Rules {
	r := normalRules()
	switch d {
	case Easy:
		r.Run.Teapots, r.Run.Cups, r.Run.NewCups, r.Run.Grace = 16, 7, 2, 4
		r.Run.Tea, r.Run.Attackers, r.Rammer.Learn = 2, 2, 0.02
		r.Rammer.Signal, r.Slinger.Signal, r.Guard.Signal = 1.4, 2, 1.2
		r.Run.Legs = [][]Band{
			{{Rammers: 1}, {Hurdles: 3}, {Rammers: 1}},
			{{Slingers: 1}, {Guards: 1, Hurdles: 3}, {Rammers: 2}},
			{{Rammers: 1, Slingers: 1}, {Guards: 1, Hurdles: 3}, {Rammers: 2}},
			{{Rammers: 2}, {Guards: 1, Hurdles: 3}, {Rammers: 1, Slingers: 1}},
			{{Rammers: 2, Slingers: 1}, {Guards: 2, Hurdles: 4}, {Rammers: 3}},
		}
	case Hard:
		r.Run.Cups, r.Run.Grace = 3, 1.5
		r.Run.Tea, r.Run.HeadStart, r.Run.Attackers = 0.95, 5, 5
		r.Throw.HelpAngle, r.Throw.HelpRange, r.Throw.HelpClose = 14, 34, 14
		r.Rammer.Signal, r.Slinger.Signal, r.Guard.Signal = 0.85, 1.3, 0.75
		r.Run.Legs = [][]Band{
			{{Rammers: 2}, {Slingers: 1, Hurdles: 3}, {Rammers: 3}},
			{{Rammers: 2, Slingers: 1}, {Guards: 2, Hurdles: 4}, {Rammers: 3, Slingers: 1}},
			{{Rammers: 3, Slingers: 2}, {Guards: 2, Slingers: 1, Hurdles: 4}, {Rammers: 4}},
			{{Rammers: 3, Slingers: 2}, {Guards: 3, Slingers: 1, Hurdles: 5}, {Rammers: 4, Slingers: 1}},
			{{Rammers: 4, Slingers: 2}, {Guards: 3, Slingers: 1, Hurdles: 5}, {Rammers: 5, Slingers: 2}},
		}
	case Normal:
	}
	return r
}

func normalRules() Rules {
	return Rules{
		Version: RulesVersion,
		Ride: RideRules{
			// The top of a real canter, so that one key already feels lively.
			Canter: 7.5, Gallop: 14.5, Back: 1.7,
			// Far faster than a real horse's, or no bay would be worth swimming as a short cut.
			Swim:       6,
			Accelerate: 8, Coast: 5, Brake: 14,
			TurnStanding: 130, TurnGalloping: 72, TurnDelay: 0.14,
			Climb: 0.84, Uphill: 1.3, Downhill: 0.12, // 0.84 is 40°
			Sand: 0.88, Forest: 0.95, Rock: 0.92, Snow: 0.75, Stumble: 0.3,
			JumpHeight: 1.35, JumpTime: 0.85,
			GallopTime: 9, RestTime: 10, SecondWind: 0.35, HurdleStamina: 0.5,
		},
		Throw: ThrowRules{
			Speed: 23, Loft: 10, Reload: 0.45, Blast: 5,
			HelpAngle: 22, HelpRange: 42, HelpClose: 22,
		},
		Run: RunRules{
			Leg: 640, Reach: 16, Teapots: 12, Cups: 5, NewCups: 1, Grace: 2,
			Tea: 1.4, Par: 0.76, Gold: 0.67, HeadStart: 30, WetCooling: 2, Attackers: 4,
			// The first two legs bring in one new thing at a time.
			Legs: [][]Band{
				{{Rammers: 1}, {Hurdles: 3}, {Rammers: 2}},
				{{Slingers: 1}, {Guards: 1, Hurdles: 3}, {Rammers: 2, Slingers: 1}},
				{{Rammers: 3}, {Guards: 1, Slingers: 1, Hurdles: 3}, {Rammers: 2, Slingers: 1}},
				{{Rammers: 2, Slingers: 2}, {Guards: 2, Hurdles: 4}, {Rammers: 3}},
				{{Rammers: 3, Slingers: 1}, {Guards: 2, Slingers: 1, Hurdles: 5}, {Rammers: 4, Slingers: 1}},
			},
		},
		// Rammers and slingers just outpace a gallop, so running away buys time and no more.
		Rammer:  RaiderRules{Hits: 1, Speed: 15.5, Range: 14, Reach: 2.5, Signal: 1, Strike: 1.8, Recover: 1.4, Charge: 23, Learn: 0.03},
		Slinger: RaiderRules{Hits: 1, Speed: 15, Range: 38, Reach: 3, Signal: 1.6, Strike: 0.6, Recover: 3.5, Flight: 1.3},
		Guard:   RaiderRules{Hits: 2, Speed: 8, Range: 30, Reach: 4.5, Signal: 0.9, Strike: 0.7, Recover: 1.4},
		Herd:    HerdRules{Chance: 0.55, Wary: 20, Flee: 10.5, Fright: 6},
		Score: ScoreRules{
			Hit: 100, LongThrow: 150, LongFrom: 40, WildHorse: 25, Hurdle: 75,
			Place: 250, Tea: 500, Cup: 300, Second: 25,
		},
	}
}
