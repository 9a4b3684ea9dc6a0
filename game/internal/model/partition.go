package model

// Partition is a node of a binary space partition: a plane, the triangles that lie in it, and all that is on each side.
// Walking the tree gives a mesh's triangles from far to near exactly, however large they are.
type Partition struct {
	Normal      vec3
	Offset      float32 // of the plane from the origin, along its normal
	First, End  uint16  // of the mesh's Triangles, which are drawn in their order, so that a later one is painted on an earlier
	Front, Back uint16  // the nodes on each side, or 0 for none
}

// FarToNear appends the triangles of a mesh that has Partitions, in the order to draw them for an eye in the model's space.
func (m *Mesh) FarToNear(triangles [][3]uint16, eye vec3) [][3]uint16 {
	return m.appendNode(triangles, &m.Partitions[0], &eye)
}

func (m *Mesh) appendNode(triangles [][3]uint16, node *Partition, eye *vec3) [][3]uint16 {
	far, near := node.Back, node.Front
	if node.Normal[0]*eye[0]+node.Normal[1]*eye[1]+node.Normal[2]*eye[2] < node.Offset {
		far, near = near, far
	}
	if far != 0 {
		triangles = m.appendNode(triangles, &m.Partitions[far], eye)
	}
	for i := node.First; i < node.End; i++ {
		triangles = append(triangles, m.Triangles[i])
	}
	if near != 0 {
		triangles = m.appendNode(triangles, &m.Partitions[near], eye)
	}
	return triangles
}
