package model

import "sync"

// LanternHook is where the lantern hangs, from the top of the croup.
var LanternHook = vec3{-0.68, 0.95, 0.1}

// Lantern returns the cane, which stands on the croup, and the lantern, which hangs from its origin.
var Lantern = sync.OnceValues(func() (cane, lantern *Mesh) {
	c, parts := &costume{paints: paints{"bamboo": 0xC8A860, "paper": 0xFFC060, "flame": 0xFFF0C0, "rim": 0xB02818}}, readParts("lantern.toml")
	return parts[0].loft(Plain, "left", c).bounded(0), parts[1].loft(Fine, "right", c).bounded(0)
})
