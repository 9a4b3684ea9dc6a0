package recipe

// Roads puts a teahouse or a village in about every square kilometre, and joins them.
type Roads struct {
	Place
	Grade     Key[float64] `key:"grade" default:"20" range:"8,30" unit:"degrees" help:"The steepest that a road is. A gentler limit gives more switchbacks, and leaves more of the mountains without roads."`
	Loops     Key[float64] `key:"loops" default:"0.3" range:"0,1" help:"The chance of a road between two neighbours that other roads already join."`
	Fords     Key[float64] `key:"fords" default:"0.6" range:"0,1" help:"The chance that a narrow, calm river with low banks has a ford, and not a bridge."`
	ShortCuts Key[float64] `key:"short_cuts" default:"1" range:"0,1" help:"The chance of a footpath where one would save much of the way."`
}

// Places says how common each kind is. Each chance is that in a square kilometre which has a site for one.
type Places struct {
	Place
	Villages    Key[float64] `key:"villages" default:"0.45" range:"0,1" help:"The chance that a teahouse on gentle ground has a village round it."`
	Pagodas     Key[float64] `key:"pagodas" default:"0.4" range:"0,1" help:"The chance of a pagoda on a crag or a hilltop."`
	Monasteries Key[float64] `key:"monasteries" default:"0.25" range:"0,1" help:"The chance of a monastery near a river's source."`
	Cairns      Key[float64] `key:"cairns" default:"1" range:"0,1" help:"The chance of a cairn on a pass."`
	Mills       Key[float64] `key:"mills" default:"0.3" range:"0,1" help:"The chance of a water mill on a calm stream."`
	Springs     Key[float64] `key:"springs" default:"0.2" range:"0,1" help:"The chance of a hot spring."`
	Kilns       Key[float64] `key:"kilns" default:"0.14" range:"0,1" help:"The chance of a ruined kiln."`
	Waysides    Key[float64] `key:"waysides" default:"230" range:"50,100000" unit:"m" help:"About how far apart the shrines, stalls and huts along a road are."`
	Hilltops    Key[float64] `key:"hilltops" default:"0.6" range:"0,1" help:"The chance of a cairn with flags on the best hilltop in each 300 m square."`
}
