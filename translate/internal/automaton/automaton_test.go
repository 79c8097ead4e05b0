package automaton

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/owlmend/owlmend/internal/base/flat"
	"github.com/owlmend/owlmend/internal/base/normal"
)

const roles = 4

// drawHierarchy returns a reflexive, transitive order, which may have cycles.
func drawHierarchy(random *rand.Rand) [][]normal.Inclusion {
	var direct [roles][]normal.Role
	for range random.IntN(5) {
		sub := random.IntN(roles)
		direct[sub] = append(direct[sub], random.Int32N(roles))
	}
	supers := make([][]normal.Inclusion, roles)
	for r := range normal.Role(roles) {
		for _, super := range reached([]int32{r}, func(sub normal.Role) []normal.Role { return direct[sub] }) {
			supers[r] = append(supers[r], normal.Inclusion{Role: super})
		}
	}
	return supers
}

func reached(from []int32, next func(int32) []int32) []int32 {
	for _, node := range flat.Growing(&from) {
		for _, other := range next(node) {
			if !slices.Contains(from, other) {
				from = append(from, other)
			}
		}
	}
	slices.Sort(from)
	return slices.Compact(from)
}

func drawAutomaton(random *rand.Rand) *Automaton {
	n := 1 + random.Int32N(7)
	a := &Automaton{Moves: make([][]Move, n), Empty: make([][]State, n), Accepts: make([]bool, n)}
	for state := range n {
		for range random.IntN(4) {
			a.Moves[state] = append(a.Moves[state], Move{random.Int32N(roles), random.Int32N(n)})
		}
		if random.IntN(3) == 0 {
			a.Empty[state] = append(a.Empty[state], random.Int32N(n))
		}
		a.Accepts[state] = random.IntN(4) == 0
	}
	return a
}

func accepts(a *Automaton, supers [][]normal.Inclusion, path []normal.Role) bool {
	empty := func(state State) []State {
		if a.Empty == nil {
			return nil
		}
		return a.Empty[state]
	}
	states := reached([]State{0}, empty)
	for _, edge := range path {
		var next []State
		for _, state := range states {
			for _, move := range a.Moves[state] {
				if _, ok := normal.FindInclusion(supers[edge], move.Role); ok {
					next = append(next, move.To)
				}
			}
		}
		states = reached(next, empty)
	}
	return slices.ContainsFunc(states, func(state State) bool { return a.Accepts[state] })
}

func TestMinimalAcceptsTheSamePaths(t *testing.T) {
	paths := [][]normal.Role{nil}
	for i := 0; len(paths[i]) < 4; i++ {
		for r := range normal.Role(roles) {
			paths = append(paths, append(slices.Clip(paths[i]), r))
		}
	}
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 0))
		supers, a := drawHierarchy(random), drawAutomaton(random)
		minimal, ok := a.Minimal(supers, 1<<len(a.Moves))
		if !ok {
			t.Fatalf("seed %d: there are more subsets than can be", seed)
		}
		for _, path := range paths {
			if accepts(a, supers, path) != accepts(minimal, supers, path) {
				t.Fatalf("seed %d: %+v and %+v differ on %v under %v", seed, a, minimal, path, supers)
			}
		}
	}
}

func TestMinimalMergesLoopsAndGivesUpInTime(t *testing.T) {
	supers := [][]normal.Inclusion{{{Role: 0}}, {{Role: 0}, {Role: 1}}}
	// (0⁺ | 1⁺)*, where 1 ⊑ 0, is 0*.
	a := &Automaton{
		Moves:   [][]Move{{{0, 1}, {1, 2}}, {{0, 1}}, {{1, 2}}},
		Empty:   [][]State{nil, {0}, {0}},
		Accepts: []bool{true, false, false},
	}
	if minimal, _ := a.Minimal(supers, 8); len(minimal.Moves) != 1 || !slices.Equal(minimal.Moves[0], []Move{{0, 0}}) {
		t.Errorf("got %+v", minimal)
	}
	if _, ok := a.Minimal(supers, 1); ok {
		t.Error("it took more states than it may")
	}
}
