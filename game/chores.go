package game

// chores runs slow work beside the frames, and brings its results back between them.
type chores struct {
	done chan func() error
}

func newChores() chores { return chores{make(chan func() error, 16)} }

// do runs work in the background. Work must not touch the app; the function that it
// returns is called in a later Update, and may.
func (c chores) do(work func() func()) {
	go func() {
		var err error
		var then func()
		defer func() {
			c.done <- func() error {
				if then != nil {
					then()
				}
				return err
			}
		}()
		defer rescue(&err)
		then = work()
	}()
}

// finish takes in one result, if any is waiting.
func (c chores) finish() error {
	select {
	case then := <-c.done:
		return then()
	default:
		return nil
	}
}
