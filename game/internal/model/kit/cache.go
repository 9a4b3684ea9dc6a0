package kit

import "math"

// What a cache holds. Where villages lie close, those in reach take about two thirds of it.
const (
	cachedVertices = 160_000
	cachedModels   = 1500
)

// workAFrame is about half a millisecond's, in the builder's units. The largest model takes a dozen frames.
const workAFrame = 2000

// Cache builds models as they are asked for, a little in each frame, and keeps them in memory that it takes once.
type Cache struct {
	builder *builder
	store   Model // every model's mesh is a part of this one's
	entries []entry
	index   map[Spec]int

	frame      int
	work       int  // that this frame may still do
	isBuilding bool // the builder is in the middle of a model
	mayWait    bool
}

type entry struct {
	Model
	spec     Spec
	lastUsed int
}

// NewCache returns an empty one.
func NewCache() *Cache {
	return &Cache{
		builder: newBuilder(), store: Model{Mesh: newMesh(cachedVertices)},
		entries: make([]entry, 0, cachedModels), index: make(map[Spec]int, cachedModels),
	}
}

// BeginFrame ends the life of all the models that were returned before it.
// With mayWait, the frame builds all that it is asked for.
func (c *Cache) BeginFrame(mayWait bool) {
	if c.isFull() || mayWait && len(c.store.Vertices) > cachedVertices/4 {
		since := c.frame
		if c.mayWait && !mayWait { // After a photograph, the view needs again what it had before.
			since--
		}
		c.keepUsedSince(since)
	}
	c.frame, c.work, c.mayWait = c.frame+1, workAFrame, mayWait
	if mayWait {
		c.work = math.MaxInt
	}
	if c.isBuilding {
		c.advance()
	}
}

// Model returns one that is valid until the next frame. It is nil until it has been built.
func (c *Cache) Model(spec *Spec) *Model {
	if m := c.Find(spec); m != nil {
		return m
	}
	if c.mayWait && c.isFull() { // A photograph must lack nothing, and may allocate.
		return newBuilder().build(spec)
	}
	if c.isFull() || c.isBuilding || c.work <= 0 {
		return nil
	}
	c.work -= c.builder.begin(spec)
	return c.advance()
}

// advance spends the frame's work on the builder's model, and returns it if that finishes it.
func (c *Cache) advance() *Model {
	left, isDone := c.builder.advance(c.work)
	c.work, c.isBuilding = left, !isDone
	if !isDone {
		return nil
	}
	return c.add(entry{c.builder.out, c.builder.Spec, c.frame})
}

// Find is Model for one that is built already.
func (c *Cache) Find(spec *Spec) *Model {
	i, ok := c.index[*spec]
	if !ok {
		return nil
	}
	c.entries[i].lastUsed = c.frame
	return &c.entries[i].Model
}

// isFull reports whether the largest model might not fit. Its triangles and partitions are fewer than its vertices.
func (c *Cache) isFull() bool {
	return len(c.entries) == cachedModels || len(c.store.Vertices) > cachedVertices-mostVertices
}

func (c *Cache) add(e entry) *Model {
	e.Vertices, e.Triangles, e.Partitions = moveInto(&c.store.Vertices, e.Vertices), moveInto(&c.store.Triangles, e.Triangles), moveInto(&c.store.Partitions, e.Partitions)
	c.index[e.spec] = len(c.entries)
	c.entries = append(c.entries, e)
	return &c.entries[len(c.entries)-1].Model
}

func moveInto[T any](store *[]T, items []T) []T {
	*store = append(*store, items...)
	return (*store)[len(*store)-len(items):]
}

// keepUsedSince drops the models that a frame and those after it did without, and closes up the rest.
func (c *Cache) keepUsedSince(frame int) {
	old, store := c.entries, &c.store
	c.entries, store.Vertices, store.Triangles, store.Partitions = old[:0], store.Vertices[:0], store.Triangles[:0], store.Partitions[:0]
	clear(c.index)
	for i := range old {
		if old[i].lastUsed >= frame {
			c.add(old[i])
		}
	}
}
