package render

// lot is the random bits of one cell of a lattice.
type lot uint32

func cellDice(col, row int64) lot {
	dice := uint32(col)*0x9E3779B1 + uint32(row)*0x85EBCA6B + 77
	dice = (dice ^ dice>>15) * 0x2C1B3C6D
	dice = (dice ^ dice>>13) * 0x297A2D39
	return lot(dice ^ dice>>16)
}

// share returns one of its five random numbers, from 0 to 1.
func (l lot) share(n int) float32 { return float32(l>>(6*n+2)&63) / 63 }
