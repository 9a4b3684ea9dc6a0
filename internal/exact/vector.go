package exact

import "math"

// Vec3 is a point or a direction in space: x east, y up, z south.
type Vec3 struct{ X, Y, Z float64 }

// Add returns v + u.
func (v Vec3) Add(u Vec3) Vec3 { return Vec3{v.X + u.X, v.Y + u.Y, v.Z + u.Z} }

// Sub returns v - u.
func (v Vec3) Sub(u Vec3) Vec3 { return Vec3{v.X - u.X, v.Y - u.Y, v.Z - u.Z} }

// Scale returns v times k.
func (v Vec3) Scale(k float64) Vec3 {
	return Vec3{float64(v.X * k), float64(v.Y * k), float64(v.Z * k)}
}

// Dot returns the scalar product of v and u.
func (v Vec3) Dot(u Vec3) float64 {
	return float64(v.X*u.X) + float64(v.Y*u.Y) + float64(v.Z*u.Z)
}

// Len returns the length of v.
func (v Vec3) Len() float64 { return math.Sqrt(v.Dot(v)) }

// Dist returns the distance from v to u.
func (v Vec3) Dist(u Vec3) float64 { return v.Sub(u).Len() }

// Lerp returns v at t = 0 and u at t = 1.
func (v Vec3) Lerp(u Vec3, t float64) Vec3 { return v.Add(u.Sub(v).Scale(t)) }

// Flat returns v seen from above.
func (v Vec3) Flat() Vec2 { return Vec2{v.X, v.Z} }

// Array returns v in the form that mathgl and package world take.
func (v Vec3) Array() [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

// Vec2 is a point or a direction on the map: x east, z south.
type Vec2 struct{ X, Z float64 }

// Forward returns the unit vector along a heading: 0 is north, π/2 east.
func Forward(heading float64) Vec2 {
	sin, cos := SinCos(heading)
	return Vec2{sin, -cos}
}

// Heading is the inverse of [Forward], from -π to π. It is 0 for the zero vector.
func (v Vec2) Heading() float64 { return Atan2(v.X, -v.Z) }

// Right returns v turned a quarter to the right: north becomes east.
func (v Vec2) Right() Vec2 { return Vec2{-v.Z, v.X} }

// Add returns v + u.
func (v Vec2) Add(u Vec2) Vec2 { return Vec2{v.X + u.X, v.Z + u.Z} }

// Sub returns v - u.
func (v Vec2) Sub(u Vec2) Vec2 { return Vec2{v.X - u.X, v.Z - u.Z} }

// Scale returns v times k.
func (v Vec2) Scale(k float64) Vec2 { return Vec2{float64(v.X * k), float64(v.Z * k)} }

// Dot returns the scalar product of v and u.
func (v Vec2) Dot(u Vec2) float64 { return float64(v.X*u.X) + float64(v.Z*u.Z) }

// Len returns the length of v.
func (v Vec2) Len() float64 { return math.Sqrt(v.Dot(v)) }

// Dist returns the distance from v to u.
func (v Vec2) Dist(u Vec2) float64 { return v.Sub(u).Len() }

// Unit returns v at length 1, or the zero vector if v is zero.
func (v Vec2) Unit() Vec2 {
	length := v.Len()
	if length == 0 {
		return Vec2{}
	}
	return Vec2{v.X / length, v.Z / length}
}

// Lerp returns v at t = 0 and u at t = 1.
func (v Vec2) Lerp(u Vec2, t float64) Vec2 { return v.Add(u.Sub(v).Scale(t)) }

// Nearest returns the point of the segment from a to b that is nearest to v.
func (v Vec2) Nearest(a, b Vec2) Vec2 {
	along := b.Sub(a)
	square := along.Dot(along)
	if square == 0 {
		return a
	}
	return a.Add(along.Scale(Clamp(v.Sub(a).Dot(along)/square, 0, 1)))
}

// At returns the point of space at height y above v.
func (v Vec2) At(y float64) Vec3 { return Vec3{v.X, y, v.Z} }
