package flat

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestComponentsAreMutualReachability(t *testing.T) {
	const n = 9
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		var reaches [n][n]bool
		for range random.IntN(2 * n) {
			reaches[random.IntN(n)][random.IntN(n)] = true
		}
		edges := NewTable(n, func(add func(int32, int32)) {
			for pair := range int32(n * n) {
				if reaches[pair/n][pair%n] {
					add(pair/n, pair%n)
				}
			}
		})
		for step := range n * n * n {
			via, a, b := step/n/n, step/n%n, step%n
			reaches[a][b] = reaches[a][b] || a == b || reaches[a][via] && reaches[via][b]
		}
		components, of := Components(n, edges.At)
		for pair := range int32(n * n) {
			a, b := pair/n, pair%n
			if together := reaches[a][b] && reaches[b][a]; together != (of[a] == of[b]) ||
				reaches[a][b] && of[a] < of[b] || !slices.Contains(components[of[a]], a) {
				t.Fatalf("seed %d: nodes %d and %d in %v", seed, a, b, components)
			}
		}
	}
}

func TestIndexAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var index Index
	want := map[uint64]int32{}
	for next := range int32(5000) {
		key := Key(random.Int32N(60)-30, random.Int32N(60))
		before, had := want[key]
		if got, ok := index.Get(key); ok != had || had && got != before {
			t.Fatalf("Get(%x) = %d, %v; want %d, %v", key, got, ok, before, had)
		}
		if !had {
			want[key] = next
		}
		if got, added := index.Intern(key, next); added == had || got != want[key] {
			t.Fatalf("Intern(%x) = %d, %v; want %d", key, got, added, want[key])
		}
	}
}

func TestPartitionFindsTheLeastMember(t *testing.T) {
	var p Partition
	for range 5 {
		p.Add()
	}
	p.Join(4, 3)
	p.Join(3, 1)
	if got := []int32{p.Find(0), p.Find(1), p.Find(2), p.Find(3), p.Find(4)}; !slices.Equal(got, []int32{0, 1, 2, 1, 1}) {
		t.Errorf("got %v", got)
	}
}

func TestDenseAgainstAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var dense Dense
	want := map[uint64]int32{}
	for next := range int32(5000) {
		key := []uint64{0, 1 << 32, ^uint64(2000)}[random.IntN(3)] + random.Uint64N(2001)
		old, had := want[key]
		if id, ok := dense.Get(key); ok != had || had && id != old {
			t.Fatalf("Get(%d) = %d, %v", key, id, ok)
		}
		if !had {
			want[key] = next
		}
		if id, added := dense.Intern(key, next); added == had || id != want[key] {
			t.Fatalf("Intern(%d) = %d, %v", key, id, added)
		}
	}
}
