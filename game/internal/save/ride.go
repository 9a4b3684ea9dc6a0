package save

import (
	"errors"
	"io/fs"

	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

const rideName = "ride" + replay.Extension

// Suspend stores the ride in progress for [Store.Resume]: a run as its commands,
// a free ride as the place where the horse stands. A finished run clears it.
func (s *Store) Suspend(recorder *replay.Recorder) error {
	state := recorder.Sim().State()
	if state.Result.Outcome != sim.Playing {
		s.ClearRide()
		return nil
	}
	if _, err := s.loadRide(); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	r := &replay.Replay{Ride: replay.RideOf(recorder.Sim())}
	if state.Mode == sim.Run {
		r = recorder.Replay()
		r.Track = replay.Track{} // Playing the commands brings it back.
	} else {
		r.At, r.Heading = &[2]float64{state.Horse.Pos.X, state.Horse.Pos.Z}, &state.Horse.Heading
	}
	data, err := r.EncodeQuickly()
	if err != nil {
		return err
	}
	return s.write(rideName, data)
}

// Resume returns the suspended ride, at the tick where it was left, if there is one.
// It plays a run's commands again, which takes as long as verifying a replay.
func (s *Store) Resume() (*replay.Recorder, bool) {
	r, err := s.loadRide()
	if err != nil {
		return nil, false
	}
	var recorder *replay.Recorder
	if r.Mode == sim.Run {
		recorder, err = r.Play()
	} else if ride, failed := r.Start(); failed == nil {
		recorder = replay.NewRecorder(ride)
	} else {
		err = failed
	}
	if err != nil {
		s.notice("The last ride cannot be resumed: %v.", err)
		_ = s.storage.rename(rideName, rideName+".unplayable") // or every launch would try again
		return nil, false
	}
	return recorder, true
}

// ClearRide forgets the suspended ride.
func (s *Store) ClearRide() {
	if _, err := s.loadRide(); err == nil {
		s.discard(rideName)
	}
}

func (s *Store) loadRide() (r *replay.Replay, err error) {
	err = s.load(rideName, func(data []byte) (err error) {
		if r, err = replay.Decode(data); err == nil && r.Rules.Version > sim.RulesVersion {
			return replay.ErrNewer
		}
		return err
	})
	return r, err
}
