package save

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"reflect"
)

const settingsName = "settings.json"

// settingsFile holds only what differs from the defaults, so that a better default
// reaches everybody who never touched that setting.
type settingsFile struct {
	header
	Changed map[string]any `json:"changed"`
}

// LoadSettings lays the stored settings over the defaults that into, a pointer to a
// JSON struct, already holds. The caller checks their ranges.
func (s *Store) LoadSettings(into any) {
	s.settings = nil
	_ = s.load(settingsName, func(data []byte) error { // A fault leaves the defaults and a notice.
		var file struct {
			Changed json.RawMessage `json:"changed"`
		}
		if err := decodeJSON(data, &file); err != nil || file.Changed == nil {
			return err
		}
		// A trial run, because a failure would leave into half filled.
		if err := json.Unmarshal(file.Changed, reflect.New(reflect.TypeOf(into).Elem()).Interface()); err != nil {
			return err
		}
		return json.Unmarshal(file.Changed, into)
	})
	s.settings, _ = fields(into) // If that fails, so will SaveSettings, and say why.
}

// SaveSettings stores the top-level fields of a JSON struct that differ from the
// defaults. It touches only those that this game changed, so what another game
// stored meanwhile stays, as do settings that this release does not know.
func (s *Store) SaveSettings(settings, defaults any) error {
	now, err := fields(settings)
	usual, err2 := fields(defaults)
	if err := errors.Join(err, err2); err != nil {
		return fmt.Errorf("encode the settings: %w", err)
	}
	var file settingsFile
	if err := s.loadJSON(settingsName, &file); errors.Is(err, fs.ErrNotExist) {
		file, s.settings = settingsFile{}, nil
	} else if err != nil {
		return err
	}
	file.Version = version
	if file.Changed == nil {
		file.Changed = map[string]any{}
	}
	for _, keys := range []map[string]any{now, usual, s.settings} { // A field may be omitted from any of them.
		for key := range keys {
			switch {
			case s.settings != nil && reflect.DeepEqual(now[key], s.settings[key]):
			case reflect.DeepEqual(now[key], usual[key]):
				delete(file.Changed, key)
			default:
				file.Changed[key] = now[key]
			}
		}
	}
	if err := s.writeJSON(settingsName, file); err != nil {
		return err
	}
	s.settings = now
	return nil
}

// fields returns a struct as JSON sees it.
func fields(value any) (all map[string]any, err error) {
	data, err := json.Marshal(value)
	if err == nil {
		err = json.Unmarshal(data, &all)
	}
	return all, err
}
