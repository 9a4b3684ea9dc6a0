package game

// tell shows an error, if there is one, and lets the game go on.
func (a *app) tell(err error) {
	if err != nil {
		a.notices.Add(sentence(err.Error()))
	}
}

// tellOfStore shows what went wrong with reading or writing saves.
func (a *app) tellOfStore() {
	if a.store == nil {
		return
	}
	for _, notice := range a.store.Notices() {
		a.notices.Add(notice)
	}
}
