package recipe

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mountandteapot/mount-and-teapot/internal/flora"
	"github.com/mountandteapot/mount-and-teapot/internal/ground"
)

// IsCarved reports whether the recipe has any of the tables that make its land drain.
func (r *Recipe) IsCarved() bool {
	return r.Sea.Given || r.Uplift.Given || r.Rivers.Given || r.Roads.Given || len(r.Regions) > 0
}

func (r *Recipe) checkContinent() error {
	hasRegions := len(r.Regions) > 0
	switch {
	case r.IsCarved() && r.Repeat.Given:
		return r.Repeat.Errorf("a world with [sea], [uplift], [rivers], [roads] or a [[region]] cannot repeat")
	case r.Sea.Island.Given && (r.Sea.Share.Given || r.Sea.Size.Given):
		return r.Sea.Island.Errorf("give island, or share and size, not both: an island has nothing but sea round it")
	case len(r.Regions) > MaxRegions:
		return r.Regions[MaxRegions].Errorf("the recipe has %d regions; it may have %d", len(r.Regions), MaxRegions)
	case r.Climate.Given && !hasRegions:
		return r.Climate.Errorf("[climate] has no effect without a [[region]]")
	case r.Places.Given && !r.Roads.Given:
		return r.Places.Errorf("[places] has no effect without [roads]")
	case hasRegions && r.Bands.Given:
		return r.Bands.Errorf("[bands] has no effect beside regions; give each its tree_line, snow_line and bare")
	case hasRegions && r.Trees.Given:
		return r.Trees.Errorf("[trees] has no effect beside regions; give each its woods")
	}
	for i := range r.Regions {
		region := &r.Regions[i]
		if slices.ContainsFunc(r.Regions[:i], func(other Region) bool { return other.Name.Value == region.Name.Value }) {
			return region.Name.Errorf("an earlier region is named %.40q too", region.Name.Value)
		}
		if err := cmp.Or(region.checkNames(), region.checkLimits(i == len(r.Regions)-1), region.checkShapes(), region.checkPlants()); err != nil {
			return err
		}
	}
	return nil
}

// A region's name stands bare in a CSV file.
var regionName = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN_-]{0,23}$`)

func (r *Region) checkNames() error {
	const longestTitle = 24
	switch {
	case !r.Name.Given:
		return r.Errorf(`a [[region]] needs a name, such as name = "downs"`)
	case !regionName.MatchString(r.Name.Value):
		return r.Name.wrong("up to 24 letters, digits and hyphens")
	case utf8.RuneCountInString(r.Title.Value) > longestTitle:
		return r.Title.wrong(fmt.Sprintf("at most %d letters long", longestTitle))
	}
	dry := ground.Names()[ground.Water+1:]
	for _, key := range r.Grounds.All() {
		if key.Value = strings.ToLower(key.Value); !slices.Contains(dry, key.Value) {
			return key.wrong("one of: " + strings.Join(dry, ", "))
		}
	}
	return nil
}

func (r *Region) checkLimits(isLast bool) error {
	limited := false
	for _, key := range [...]*Key[Pair]{&r.Height, &r.Shore, &r.Warmth, &r.Wetness} {
		switch {
		case !key.Given:
		case key.Value[0] >= key.Value[1]:
			return key.wrong("[low, high], with high the greater")
		case isLast:
			return key.Errorf("%s has no effect in the last region, which has all the land that the others leave", key.name)
		default:
			limited = true
		}
	}
	if !limited && !isLast {
		return r.Errorf("the region %q leaves no land for those after it; limit its height, shore, warmth or wetness, or move it to the end", r.Name.Value)
	}
	return nil
}

func (r *Region) checkShapes() error {
	const narrowest = 8 // metres
	for _, key := range [...]*Key[Pair]{&r.Swells, &r.Towers, &r.Dunes, &r.Crags} {
		if height, width := key.Value[0], key.Value[1]; height > 0 && width < max(narrowest, height) {
			return key.wrong(fmt.Sprintf("[height, width], with a width of at least %d m and at least the height", narrowest))
		}
	}
	if r.SnowLine.Value < r.TreeLine.Value {
		return r.SnowLine.wrong(fmt.Sprintf("at least as high as tree_line, which is %g", r.TreeLine.Value))
	}
	return nil
}

func (r *Region) checkPlants() error {
	for _, chances := range [...]Chances{r.InOpen, r.InWoods, r.ByWater} {
		var standing, low float64
		for _, s := range flora.Table {
			key, sum := chances[s.Name], &standing
			switch {
			case !s.Form.SharesCells():
				continue
			case s.Form.IsUndergrowth():
				sum = &low
			}
			if *sum += key.Value; *sum > 1.000001 {
				return key.Errorf("with %s the chances add up to %.3g; those of trees, shrubs and rocks may add up to 1, and so may those of grasses and herbs", s.Name, *sum)
			}
		}
	}
	return nil
}
