package export

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"io"
	"math"
)

// The sizes of a vertex and of an index in the binary chunk.
const (
	vertexBytes = 32
	indexBytes  = 4
)

// writeGLB writes the description, then the vertices, the indices and the texture.
func (j *job) writeGLB(out io.Writer) error {
	j.passes = 4
	heights, err := j.fit()
	if err != nil {
		return err
	}
	var texture bytes.Buffer
	if err := j.streamPNG(&texture, Colour); err != nil {
		return err
	}
	description, err := json.Marshal(j.describeGLB(heights, texture.Len()))
	if err != nil {
		return err
	}
	// Chunks are padded to whole words.
	description = append(description, "   "[:-len(description)&3]...)
	texture.Write(make([]byte, -texture.Len()&3))

	word := func(out []byte, n int) []byte { return binary.LittleEndian.AppendUint32(out, uint32(n)) }
	data := j.Cols*j.Rows*vertexBytes + j.indices()*indexBytes + texture.Len()
	const version, headers = 2, 28
	head := word(word([]byte("glTF"), version), headers+len(description)+data)
	head = append(append(word(head, len(description)), "JSON"...), description...)
	if _, err := out.Write(append(word(head, data), "BIN\x00"...)); err != nil {
		return err
	}
	if err := j.stream(out, vertexBytes, j.glbVertices); err != nil {
		return err
	}
	if err := j.stream(out, 6*indexBytes, j.glbIndices); err != nil {
		return err
	}
	_, err = texture.WriteTo(out)
	return err
}

func (j *job) glbVertices(b *band) {
	b.data = resize(b.data, b.rows*j.Cols*vertexBytes)
	j.eachVertex(b, func(i int, v Vertex) {
		for k, x := range [...]float32{v.Position[0], v.Position[1], v.Position[2], v.Normal[0], v.Normal[1], v.Normal[2], v.UV[0], v.UV[1]} {
			binary.LittleEndian.PutUint32(b.data[i*vertexBytes+4*k:], math.Float32bits(x))
		}
	})
}

func (j *job) glbIndices(b *band) {
	b.data = b.data[:0]
	j.eachTriangle(b.top, b.rows, func(triangle [3]uint32) {
		for _, index := range triangle {
			b.data = binary.LittleEndian.AppendUint32(b.data, index)
		}
	})
}

func (j *job) describeGLB(heights Range, textureLength int) any {
	type object = map[string]any
	const ( // glTF takes these numbers from OpenGL.
		float, unsignedInt         = 5126, 5125
		vertexBuffer, indexBuffer  = 34962, 34963
		linear, mipmapped, clamped = 9729, 9987, 33071
	)
	vertices := j.Cols * j.Rows
	vertexLength, indexLength := vertices*vertexBytes, j.indices()*indexBytes
	return object{
		"asset":  object{"version": "2.0", "generator": "Mount and Teapot"},
		"scene":  0,
		"scenes": []object{{"nodes": []int{0}}},
		"nodes":  []object{{"name": "terrain", "mesh": 0, "extras": object{"origin": j.origin()}}},
		"meshes": []object{{"name": "terrain", "primitives": []object{{
			"attributes": object{"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2}, "indices": 3, "material": 0,
		}}}},
		"materials": []object{{"name": "terrain", "pbrMetallicRoughness": object{
			"baseColorTexture": object{"index": 0}, "metallicFactor": 0,
		}}},
		"textures": []object{{"source": 0, "sampler": 0}},
		"samplers": []object{{"magFilter": linear, "minFilter": mipmapped, "wrapS": clamped, "wrapT": clamped}},
		"images":   []object{{"bufferView": 2, "mimeType": "image/png"}},
		"accessors": []object{
			{
				"bufferView": 0, "componentType": float, "type": "VEC3", "count": vertices,
				"min": []float64{0, heights.Low, 0},
				"max": []float64{float64(j.offset(j.Cols - 1)), heights.High, float64(j.offset(j.Rows - 1))},
			},
			{"bufferView": 0, "byteOffset": 12, "componentType": float, "type": "VEC3", "count": vertices},
			{"bufferView": 0, "byteOffset": 24, "componentType": float, "type": "VEC2", "count": vertices},
			{"bufferView": 1, "componentType": unsignedInt, "type": "SCALAR", "count": j.indices()},
		},
		"bufferViews": []object{
			{"buffer": 0, "byteLength": vertexLength, "byteStride": vertexBytes, "target": vertexBuffer},
			{"buffer": 0, "byteOffset": vertexLength, "byteLength": indexLength, "target": indexBuffer},
			{"buffer": 0, "byteOffset": vertexLength + indexLength, "byteLength": textureLength},
		},
		"buffers": []object{{"byteLength": vertexLength + indexLength + textureLength}},
	}
}
