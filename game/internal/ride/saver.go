package ride

import (
	"github.com/mountandteapot/mount-and-teapot/game/internal/replay"
	"github.com/mountandteapot/mount-and-teapot/game/internal/save"
	"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
)

// Saver does all reading and writing of saves on a goroutine of its own, in the order asked,
// so that no frame waits for a disk. Its methods are safe for concurrent use.
type Saver struct {
	store      *save.Store
	recordPath string
	queue      chan func(*save.Store)
	notices    chan string

	// These belong to the saver's goroutine.
	recordedAnEnd bool  // the file at recordPath holds a finished ride
	recordErr     error // of the last try to write it
}

// NewSaver starts a saver. If recordPath is not empty, the player's rides are written there as a replay.
func NewSaver(store *save.Store, recordPath string) *Saver {
	s := &Saver{store: store, recordPath: recordPath, queue: make(chan func(*save.Store), 256), notices: make(chan string, 16)}
	go func() {
		for work := range s.queue {
			work(store)
		}
	}()
	return s
}

// RecordPath returns where rides are written as a replay, or "".
func (s *Saver) RecordPath() string { return s.recordPath }

// Later queues some work. Whatever goes wrong in the store comes back through [Saver.Notice].
func (s *Saver) Later(work func(*save.Store)) {
	s.queue <- func(store *save.Store) {
		work(store)
		s.tell(store.Notices()...)
	}
}

// Now does some work after all that is queued, and waits for it. Do not call it in a frame.
func (s *Saver) Now(work func(*save.Store)) {
	s.Later(work)
	s.Flush()
}

// Flush waits for all that is queued.
func (s *Saver) Flush() {
	done := make(chan struct{})
	s.queue <- func(*save.Store) { close(done) }
	<-done
}

// Finish waits for all that is queued, and returns an error if the replay could not be written.
func (s *Saver) Finish() (err error) {
	s.Now(func(*save.Store) { err = s.recordErr })
	return err
}

// Notice returns the next thing to tell the player, if there is one.
func (s *Saver) Notice() (text string, ok bool) {
	select {
	case text = <-s.notices:
		return text, true
	default:
		return "", false
	}
}

func (s *Saver) tell(notices ...string) {
	for _, text := range notices {
		select {
		case s.notices <- text:
		default: // The player has more than enough to read.
		}
	}
}

// record writes a replay to the record path. A try that was given up does not replace a finished one.
func (s *Saver) record(r *replay.Replay) {
	s.Later(func(*save.Store) {
		finished := r.Result.Outcome != sim.Playing
		if s.recordedAnEnd && !finished {
			return
		}
		s.recordedAnEnd, s.recordErr = finished, r.WriteFile(s.recordPath)
		if s.recordErr != nil {
			s.tell(s.recordErr.Error())
		}
	})
}
