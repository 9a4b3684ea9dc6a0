package render

// burst adds an explosion's shards, which are lit on whichever side shows.
func (t *things) burst(b *Burst) {
	l := t.lens
	x, y, z := l.offset(b.Pos)
	sun, m := t.sunOn(x, z)+t.lakeCode(x, z), mipFor(100*sqrt(x*x+y*y+z*z)/l.focal, 2)
	for i := range b.Shards {
		s := &b.Shards[i]
		sx, sy, sz := x+s.Pos[0]+s.Vel[0]*b.Lead, y+s.Pos[1]+s.Vel[1]*b.Lead, z+s.Pos[2]+s.Vel[2]*b.Lead
		right, up, depth := l.view(sx, sy, sz)
		if depth < 1 || !l.sees(right, up, depth, 0.4) {
			continue
		}
		// Its corners are from its middle, so two of them give the third.
		scale := l.focal / depth
		middleX, middleY := l.centreX+right*scale, l.centreY-up*scale
		ax, ay := l.tilt(&s.Corners[0])
		bx, by := l.tilt(&s.Corners[1])
		ax, ay, bx, by = ax*scale, ay*scale, bx*scale, by*scale
		x0, x1, x2, y0, y1, y2 := middleX+ax, middleX+bx, middleX-ax-bx, middleY-ay, middleY-by, middleY+ay+by
		if straddles(pixelGap(y0), pixelGap(y1), pixelGap(y2))&straddles(pixelGap(x0), pixelGap(x1), pixelGap(x2)) == 0 {
			continue
		}
		vertices, first := t.all.extend(3)
		t.order.add(distanceKey(hypot(sx, sz)), triangleShape|first)
		vertices[0].DstX, vertices[1].DstX, vertices[2].DstX = x0, x1, x2
		vertices[0].DstY, vertices[1].DstY, vertices[2].DstY = y0, y1, y2

		side := 1 - 2*float32(bit(s.Normal[0]*sx+s.Normal[1]*sy+s.Normal[2]*sz > 0))
		normalRight, normalUp := l.tilt(&s.Normal)
		for k := range s.UV {
			v := &vertices[k]
			v.SrcX, v.SrcY = m.x+s.UV[k][0]*m.scale, m.y+s.UV[k][1]*m.scale
			v.ColorR, v.ColorG, v.ColorB, v.ColorA = s.Colour[0], s.Colour[1], s.Colour[2], b.Opacity
			v.Custom0, v.Custom1, v.Custom2, v.Custom3 = normalRight*side, normalUp*side, 1/depth, sun
		}
	}
}
