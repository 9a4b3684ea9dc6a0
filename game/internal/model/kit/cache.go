package kit

// What a cache holds. The largest village takes about half of it.
const (
	cachedVertices = 160_000
	cachedModels   = 1500
)

// verticesAFrame is how many may have been built in a frame for another model to be begun.
const verticesAFrame = 1200

// Cache builds models as they are asked for, a few in each frame, and keeps them in memory that it takes once.
type Cache struct {
	builder *builder
	store   Model // every model's mesh is a part of this one's
	entries []entry
	index   map[Spec]int

	frame   int
	built   int // vertices, in this frame
	mayWait bool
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
		c.keepThoseInUse()
	}
	c.frame, c.built, c.mayWait = c.frame+1, 0, mayWait
}

// Model returns one that is valid until the next frame. It is nil if this frame has built enough.
func (c *Cache) Model(spec *Spec) *Model {
	if m := c.Find(spec); m != nil {
		return m
	}
	if c.mayWait && c.isFull() { // A photograph must lack nothing, and may allocate.
		return newBuilder().build(spec)
	}
	if c.isFull() || !c.mayWait && c.built >= verticesAFrame {
		return nil
	}
	built := c.builder.build(spec)
	c.built += len(built.Vertices)
	return c.add(entry{*built, *spec, c.frame})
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

// keepThoseInUse drops the models that the last frame did without, and closes up the rest.
func (c *Cache) keepThoseInUse() {
	old, store := c.entries, &c.store
	c.entries, store.Vertices, store.Triangles, store.Partitions = old[:0], store.Vertices[:0], store.Triangles[:0], store.Partitions[:0]
	clear(c.index)
	for i := range old {
		if old[i].lastUsed == c.frame {
			c.add(old[i])
		}
	}
}
