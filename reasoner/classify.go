package reasoner

import (
	"cmp"
	"context"
	"slices"

	"github.com/owlmend/owlmend/internal/base/normal"
	"github.com/owlmend/owlmend/owl"
	"github.com/owlmend/owlmend/repair"
)

// Hierarchy is the inferred class hierarchy. An inconsistent ontology has none.
type Hierarchy struct {
	Consistent repair.Verdict
	// Groups has the satisfiable classes. The first has owl:Thing, and each comes after its parents.
	Groups        []Group
	Unsatisfiable []owl.Term
	Certainty     Certainty // that no subsumption is missing
}

// Group is a set of equivalent classes.
type Group struct {
	Classes []owl.Term
	Parents []int // the direct ones, as positions in Groups
}

// Classify arranges the named classes of the axioms, and any others that it is given.
func (e *Reasoner) Classify(ctx context.Context, classes []owl.Term) Hierarchy {
	e.monitor.Begin("classifying", 0)
	p := e.newProblem(ctx, e.store, upTo(len(e.axioms)), nil, normal.ForHierarchy|normal.Fusing)
	if p == nil {
		return Hierarchy{}
	}
	c := classification{run: p.startDeciding(), subsumers: make([][]normal.Atom, len(p.program.Atoms))}
	consistent, questions := e.surveyWhole(ctx, c.run, func() []*question {
		questions := emptinessOfEach(append([]normal.Atom{normal.Top}, p.relevantClasses()...))
		for _, q := range questions {
			q.wantsInstance = true
		}
		return questions
	})
	if consistent == repair.No {
		return Hierarchy{Consistent: repair.No, Certainty: Certain}
	}
	e.monitor.Begin("classifying", 0)
	h := Hierarchy{Consistent: consistent}
	var satisfiable []normal.Atom
	for _, q := range questions {
		if q.verdict == repair.Yes && q.Sub != normal.Top {
			h.Unsatisfiable = append(h.Unsatisfiable, p.program.Atoms[q.Sub].Class)
		} else {
			satisfiable = append(satisfiable, q.Sub)
			c.subsumers[q.Sub] = c.classesAmong(append([]normal.Atom{q.Sub}, c.saturation.Facts(c.saturation.Open(q.Sub))...))
		}
	}
	slices.Sort(h.Unsatisfiable)
	decided := c.findSubsumers(ctx, having(questions, repair.No)) && c.hasModel && !anyHas(questions, repair.Undecided)
	h.Groups, h.Certainty = c.reduce(satisfiable), p.doubts().of(ctx, decided)
	for _, class := range classes {
		if _, mentioned := p.program.Class(class); !mentioned && class != owl.Thing && class != owl.Nothing {
			h.Groups = append(h.Groups, Group{[]owl.Term{class}, []int{0}})
		}
	}
	return h
}

type classification struct {
	*run
	subsumers [][]normal.Atom // by atom: Top and the classes, itself included, sorted
}

// findSubsumers asks about the classes that an instance has and saturation does not give it.
// Each counterexample rules out more of them. It reports whether all were decided.
func (c *classification) findSubsumers(ctx context.Context, instances []*question) (decided bool) {
	possible := map[normal.Atom]repair.Set{}
	var questions []*question
	askNext := func(a normal.Atom) {
		if len(possible[a]) > 0 {
			questions = append(questions, &question{Query: normal.Query{Sub: a, Super: possible[a][0]}, wantsInstance: true})
			possible[a] = possible[a][1:]
		}
	}
	for _, q := range instances {
		possible[q.Sub] = c.classesAmong(q.instance).Without(c.subsumers[q.Sub])
		askNext(q.Sub)
	}
	for decided = true; len(questions) > 0 && ctx.Err() == nil; {
		asked := questions
		c.decide(ctx, asked)
		questions = nil
		for _, q := range asked {
			switch q.verdict {
			case repair.Yes:
				c.subsumers[q.Sub] = repair.NewSet(append(c.subsumers[q.Sub], q.Super))
			case repair.No:
				possible[q.Sub] = possible[q.Sub].Intersection(c.classesAmong(q.instance))
			default:
				decided = false
			}
			askNext(q.Sub)
		}
	}
	return decided && len(questions) == 0
}

func (c *classification) classesAmong(atoms []normal.Atom) repair.Set {
	classes := []normal.Atom{normal.Top}
	for _, a := range atoms {
		if int(a) < len(c.program.Atoms) && c.program.Atoms[a].Class != 0 { // rules add atoms of their own
			classes = append(classes, a)
		}
	}
	return repair.NewSet(classes)
}

// reduce groups equivalent classes and keeps the direct subsumptions.
func (c *classification) reduce(atoms []normal.Atom) (groups []Group) {
	slices.SortStableFunc(atoms, func(a, b normal.Atom) int {
		return cmp.Or(cmp.Compare(min(a, 1), min(b, 1)), cmp.Compare(len(c.subsumers[a]), len(c.subsumers[b])))
	})
	groupOf := make([]int, len(c.subsumers)) // plus one
	covered := make([]normal.Atom, len(c.subsumers))
	for _, a := range atoms {
		if groupOf[a] != 0 {
			continue
		}
		var group Group
		var above []normal.Atom
		for _, super := range c.subsumers[a] {
			switch {
			case groupOf[super] != 0:
				above = append(above, super)
			case repair.Set(c.subsumers[super]).Has(a):
				groupOf[super] = len(groups) + 1
				group.Classes = append(group.Classes, cmp.Or(c.program.Atoms[super].Class, owl.Thing))
			}
		}
		slices.SortFunc(above, func(x, y normal.Atom) int { return cmp.Compare(groupOf[y], groupOf[x]) })
		for _, super := range above {
			if covered[super] != a {
				group.Parents = append(group.Parents, groupOf[super]-1)
				for _, higher := range c.subsumers[super] {
					covered[higher] = a
				}
			}
		}
		slices.Sort(group.Classes)
		slices.Sort(group.Parents)
		groups = append(groups, group)
	}
	return groups
}
