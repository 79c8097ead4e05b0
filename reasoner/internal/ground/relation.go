package ground

import "github.com/owlmend/owlmend/internal/base/flat"

// relation is the facts of one predicate.
type relation[Why comparable] struct {
	tuples  []tuple[Why]
	old     int32 // so many have been joined already
	isUnary bool
	lists   [2]lists // by subject and by object

	objects []int32 // of a Related predicate: the individuals that may have subjects
	asked   int     // so many of them have been given their atom
}

type tuple[Why comparable] struct {
	arguments [2]int32
	previous  [2]int32 // the last tuple with the same subject, and with the same object, or -1
	why       Why
}

// lists chains the tuples that share an argument.
type lists struct {
	positions flat.Dense
	ends      []listEnd
}

type listEnd struct{ last, length int32 }

func (r *relation[Why]) add(subject, object int32, why Why) {
	t := tuple[Why]{arguments: [2]int32{subject, object}, why: why}
	for side, argument := range t.arguments[:r.sides()] {
		l := &r.lists[side]
		position, isNew := l.positions.Intern(uint64(argument), int32(len(l.ends)))
		if isNew {
			l.ends = flat.Append(l.ends, listEnd{last: -1})
		}
		t.previous[side] = l.ends[position].last
		l.ends[position] = listEnd{int32(len(r.tuples)), l.ends[position].length + 1}
	}
	r.tuples = flat.Append(r.tuples, t)
}

func (r *relation[Why]) sides() int {
	if r.isUnary {
		return 1
	}
	return 2
}

// with returns the list of the tuples that have an argument on one side.
func (r *relation[Why]) with(side int, argument int32) listEnd {
	if position, ok := r.lists[side].positions.Get(uint64(argument)); ok {
		return r.lists[side].ends[position]
	}
	return listEnd{last: -1}
}
