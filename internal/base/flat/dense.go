package flat

const pageSize = 32

// Dense is an Index for keys that come in runs, as ids do. Neighbours share a
// page, so work that goes through them in order stays in the cache at any size.
type Dense struct {
	pages Index
	ids   []int32 // plus one, so that zero is free
}

// Get returns the id under key.
func (d *Dense) Get(key uint64) (int32, bool) {
	page, ok := d.pages.Get(key / pageSize)
	if !ok {
		return -1, false
	}
	id := d.ids[int(page)*pageSize+int(key%pageSize)]
	return id - 1, id != 0
}

// Intern returns the id under key, having first stored next if there was none.
func (d *Dense) Intern(key uint64, next int32) (id int32, added bool) {
	page, isNew := d.pages.Intern(key/pageSize, int32(len(d.ids)/pageSize))
	if isNew {
		var empty [pageSize]int32
		d.ids = Append(d.ids, empty[:]...)
	}
	slot := &d.ids[int(page)*pageSize+int(key%pageSize)]
	if *slot != 0 {
		return *slot - 1, false
	}
	*slot = next + 1
	return next, true
}
