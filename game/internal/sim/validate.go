package sim

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// ErrNewerRules means that a later release is needed to play by some rules.
var ErrNewerRules = errors.New("the rules are from a newer version of the game")

// maxBands is the most bands on one leg.
const maxBands = 20

// Validate checks rules that came from outside. Any that pass are safe to play by.
func (r *Rules) Validate() error {
	switch {
	case r.Version > RulesVersion:
		return fmt.Errorf("%w (%d; this one knows up to %d)", ErrNewerRules, r.Version, RulesVersion)
	case r.Version < 1:
		return fmt.Errorf("rules.version is %d; it must be at least 1", r.Version)
	case r.Slinger.Flight < dt:
		return fmt.Errorf("rules.slinger.flight is %v; it must be at least a tick", r.Slinger.Flight)
	}
	return checkLimits("rules", reflect.ValueOf(*r), "")
}

// checkLimits holds a number, or a slice's length, to its limit tag, and descends
// into structs and slices.
func checkLimits(path string, v reflect.Value, limit string) error {
	switch {
	case v.CanInt():
		return checkRange(path, float64(v.Int()), limit)
	case v.CanFloat():
		return checkRange(path, v.Float(), limit)
	case v.Kind() == reflect.Slice:
		if err := checkRange("the length of "+path, float64(v.Len()), limit); err != nil {
			return err
		}
		for i := range v.Len() {
			if err := checkLimits(fmt.Sprintf("%s[%d]", path, i), v.Index(i), fmt.Sprint("0,", maxBands)); err != nil {
				return err
			}
		}
		return nil
	}
	for i := range v.NumField() {
		tag := v.Type().Field(i).Tag
		name, _, _ := strings.Cut(tag.Get("json"), ",")
		if err := checkLimits(path+"."+name, v.Field(i), tag.Get("limit")); err != nil {
			return err
		}
	}
	return nil
}

func checkRange(what string, value float64, limit string) error {
	if limit == "" {
		return nil
	}
	var low, high float64
	if _, err := fmt.Sscanf(limit, "%g,%g", &low, &high); err != nil {
		return fmt.Errorf("the limit of %s: %w", what, err)
	}
	if !(value >= low && value <= high) {
		return fmt.Errorf("%s is %v; it must be from %v to %v", what, value, low, high)
	}
	return nil
}
