package automaton

import (
	"iter"
	"math/bits"
)

// stateSet has a bit for each state. It is bytes so that it can be a map's key without a copy.
type stateSet []byte

func newStateSet(states int) stateSet { return make(stateSet, (states+7)/8) }

func (set stateSet) add(state State) { set[state/8] |= 1 << (state % 8) }

func (set stateSet) addAll(other stateSet) {
	for i, members := range other {
		set[i] |= members
	}
}

func (set stateSet) all() iter.Seq[State] {
	return func(yield func(State) bool) {
		for i, members := range set {
			for ; members != 0; members &= members - 1 {
				if !yield(State(8*i + bits.TrailingZeros8(members))) {
					return
				}
			}
		}
	}
}
