package settlement

import "github.com/mountandteapot/mount-and-teapot/world/district"

// A yard is what stands on one plot. A plot is all that lies within a radius of an axis, which runs from side to side.
type yard struct {
	halfAxis, radius float64 // metres
	scale            float64 // of its first piece
	furnishings      []furnishing
}

// A furnishing is one piece of a yard. A yard may be mirrored from side to side.
type furnishing struct {
	kind         district.PieceKind
	right, ahead float64 // metres from the plot's middle
	turns        float64 // clockwise from the way that the plot faces
	chance       float64
}

// sizes has the least and the greatest width, depth and height of each kind of piece, in metres.
var sizes = [district.PieceKindCount][3][2]float64{
	district.TeahousePiece: {{7, 9}, {6, 7}, {5, 7.5}},
	district.HousePiece:    {{5, 8}, {4.5, 6}, {3.5, 6.5}},
	district.HallPiece:     {{12, 15}, {7, 9}, {8, 11}},
	district.PagodaPiece:   {{7, 7}, {7, 7}, {17, 25}},
	district.CairnPiece:    {{2.4, 2.4}, {2.4, 2.4}, {2.8, 2.8}},
	district.MillPiece:     {{6, 6}, {5, 5}, {6, 6}},
	district.PoolPiece:     {{7, 7}, {7, 7}, {0.4, 0.4}},
	district.KilnPiece:     {{8, 8}, {8, 8}, {8, 8}},
	district.WallPiece:     {{5, 6}, {0.5, 0.5}, {0.9, 0.9}},
	district.TablePiece:    {{2, 2}, {2, 2}, {0.8, 0.8}},
	district.LanternPiece:  {{0.5, 0.5}, {0.5, 0.5}, {2.6, 2.6}},
	district.PotsPiece:     {{1.4, 1.4}, {1.4, 1.4}, {1.3, 1.3}},
	district.GardenPiece:   {{4, 4}, {3, 3}, {0.8, 0.8}},
	district.FieldPiece:    {{19, 21}, {9.5, 10}, {0, 0}},
	district.HaystackPiece: {{2.6, 2.6}, {2.6, 2.6}, {3, 3}},
	district.KeeperPiece:   {{0.6, 0.6}, {0.6, 0.6}, {1.7, 1.7}},
	district.WorkerPiece:   {{0.6, 0.6}, {0.6, 0.6}, {1.7, 1.7}},
}

var teahouseYard = yard{4.5, 7, 1, []furnishing{
	{district.TeahousePiece, 0, -2, 0, 1},
	{district.KeeperPiece, -1.8, 3.6, 0, 1},
	{district.TablePiece, -5, 4, 0, 1},
	{district.TablePiece, -8, 0.5, 0.1, 0.4},
	{district.LanternPiece, -2.8, 5.9, 0, 1},
	{district.LanternPiece, 2.8, 5.9, 0, 1},
	{district.PotsPiece, 5.6, 4.4, 0, 0.8},
	{district.GardenPiece, 8, -0.3, 0.25, 1},
}}

// houseYards are for a village to choose among.
var houseYards = [...]yard{
	{3, 4.6, 1, []furnishing{
		{district.HousePiece, 0, -0.6, 0, 1},
		{district.PotsPiece, 5.6, 0.6, 0, 0.25},
		{district.LanternPiece, -3, 3.6, 0, 0.4},
		{district.WorkerPiece, -5.5, 1.2, 0.1, 0.25},
	}},
	{4.6, 5.4, 1, []furnishing{
		{district.HousePiece, -2, -1.3, 0, 1},
		{district.GardenPiece, 5.6, 0, 0.25, 0.8},
		{district.WallPiece, 2.6, 4.2, 0, 0.9},
		{district.WorkerPiece, 3.2, 2.7, 0.3, 0.3},
		{district.LanternPiece, -4.6, 4.2, 0, 0.4},
	}},
}

var fieldYard = yard{10, 6.8, 1, []furnishing{
	{district.FieldPiece, 0, 0, 0, 1},
	{district.WorkerPiece, -4, 1, 0.3, 0.6},
	{district.HaystackPiece, 13.3, 0, 0, 0.5},
	{district.WallPiece, -6, 5.7, 0, 0.8},
	{district.WallPiece, 0, 5.7, 0, 0.8},
	{district.WallPiece, 6, 5.7, 0, 0.8},
}}

// landmarkYards are round, so that a path can arrive from any side.
var landmarkYards = [district.PlaceTypeCount]yard{
	district.Pagoda: {0.1, 7, 1, []furnishing{
		{district.PagodaPiece, 0, -0.5, 0, 1},
		{district.LanternPiece, -2.6, 5.2, 0, 1},
		{district.LanternPiece, 2.6, 5.2, 0, 1},
	}},
	district.Monastery: {0.1, 18, 1, []furnishing{
		{district.HallPiece, 0, -8, 0, 1},
		{district.HousePiece, -11.5, 2.5, 0.25, 1},
		{district.HousePiece, 11.5, 2.5, -0.25, 1},
		{district.WallPiece, -6.5, 13.5, -0.05, 1},
		{district.WallPiece, 6.5, 13.5, 0.05, 1},
		{district.LanternPiece, -2.6, 14.6, 0, 1},
		{district.LanternPiece, 2.6, 14.6, 0, 1},
		{district.GardenPiece, -5, 7.5, 0, 1},
		{district.WorkerPiece, -2, 7, -0.25, 1},
		{district.KeeperPiece, 1.5, -0.5, 0, 1},
		{district.PotsPiece, 5.5, 8.5, 0, 1},
	}},
	district.Cairn: {0.1, 3, 1, []furnishing{{district.CairnPiece, 0, 0, 0, 1}}},
	district.Mill: {0.1, 6.5, 1, []furnishing{
		{district.MillPiece, 0, 0, 0, 1},
		{district.PotsPiece, 2.4, 4.2, 0, 0.7},
		{district.WorkerPiece, -2.2, 4.4, 0, 1},
	}},
	district.Spring: {0.1, 7, 1, []furnishing{
		{district.PoolPiece, 0, -0.6, 0, 1},
		{district.LanternPiece, 3.4, 4.6, 0, 1},
	}},
	district.Kiln: {0.1, 10, 1, []furnishing{
		{district.KilnPiece, 0, -2, 0, 1},
		{district.PotsPiece, -4.5, 5, 0, 1},
		{district.PotsPiece, 4, 5.8, 0.1, 1},
		{district.PotsPiece, 7, 1, 0.2, 1},
		{district.WallPiece, -7.4, -0.5, -0.25, 1},
	}},
}

// waysideYards stand beside a road, between places.
var waysideYards = [...]yard{
	{1.5, 2.8, 0.42, []furnishing{ // a shrine
		{district.PagodaPiece, 0, -0.2, 0, 1},
		{district.LanternPiece, 3, 0.9, 0, 0.7},
	}},
	{1.5, 2.6, 1, []furnishing{
		{district.CairnPiece, 0, 0, 0, 1},
		{district.LanternPiece, 2.8, 0.9, 0, 0.5},
	}},
	{3, 2.8, 1, []furnishing{ // a potter's stall
		{district.TablePiece, 0, 0, 0, 1},
		{district.KeeperPiece, 1.8, 0.9, 0, 0.6},
		{district.PotsPiece, -2.8, 0.7, 0, 1},
		{district.PotsPiece, 3.8, 0.3, 0.1, 1},
		{district.LanternPiece, -4.6, 0.9, 0, 1},
	}},
	{3.5, 4.4, 0.8, []furnishing{ // a hut
		{district.HousePiece, -1, -0.8, 0, 1},
		{district.HaystackPiece, 4.8, -0.4, 0, 0.6},
		{district.PotsPiece, 3, 2.8, 0, 0.6},
		{district.LanternPiece, -4, 3, 0, 1},
	}},
}

var hilltopYard = yard{0.1, 3.8, 1.6, []furnishing{{district.CairnPiece, 0, 0, 0, 1}}}
