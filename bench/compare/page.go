//go:build linux

package main

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/owlmend/owlmend/internal/base/plaintext"
)

// verdict is how a row fares against its target. A section has the worst of its rows.
type verdict int

const (
	unjudged verdict = iota // the row only feeds another
	met
	skipped
	missed
	wrong
	failed
)

func (v verdict) String() string {
	return [...]string{"", "met", "skipped", "**missed**", "**wrong answer**", "**failed**"}[v]
}

func metIf(holds bool) verdict {
	if holds {
		return met
	}
	return missed
}

// section is one workload's table, with notes.
type section struct {
	workload
	columns []string
	rows    [][]string
	notes   []string
	verdict verdict
}

func (s *section) note(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(s.notes, text) {
		s.notes = append(s.notes, text)
	}
}

func (s *section) judge(v verdict) { s.verdict = max(s.verdict, v) }

// vouch returns the best verdict that figures from these results can earn.
func (s *section) vouch(results ...*result) (v verdict) {
	for _, r := range results {
		if r.stopped {
			v = max(v, missed)
		}
		if r.fault != nil {
			s.note("Wrong answer in %s: %s.", r.name, r.fault)
			v = wrong
		}
	}
	return v
}

func (s *section) row(v verdict, cells ...string) {
	s.judge(v)
	s.rows = append(s.rows, append(cells, v.String()))
}

func seconds(s float64) string {
	switch {
	case s < 0.1:
		return fmt.Sprintf("%.1f ms", s*1000)
	case s < 1:
		return fmt.Sprintf("%.0f ms", s*1000)
	}
	return fmt.Sprintf("%.2f s", s)
}

func megabytes(m float64) string { return count(int(m+0.5)) + " MB" }

func times(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }

func count(n int) string { return plaintext.Grouped(strconv.Itoa(n)) }

func writeTable(w *strings.Builder, columns []string, rows [][]string) {
	rule := slices.Repeat([]string{"---"}, len(columns))
	w.WriteString("\n")
	for _, cells := range slices.Concat([][]string{columns, rule}, rows) {
		fmt.Fprintf(w, "| %s |\n", strings.Join(cells, " | "))
	}
}

func page(s settings, version string, elapsed time.Duration, sections []*section) string {
	var w strings.Builder
	fmt.Fprintf(&w, "# Benchmarks\n\n%s, on %s. The comparison took %s.\n\n", version, hardware(),
		elapsed.Round(time.Second))
	fmt.Fprintf(&w, "    go run ./bench/compare -bin OWLMEND -corpus FOLDER -runs %d -axioms %d -limit %s \\\n     "+
		"   -only %s\n\n",
		s.runs, s.axioms, s.limit, s.only)
	fmt.Fprintf(&w, "Figures are the wall time and peak resident memory (1 MB is a million bytes) "+
		"of the whole process, with two\n"+
		"threads and JSON output. Each is the median of up to %d runs: a command that has taken %s in all is not run\n"+
		"again. \"Over\" marks a run that was stopped. Answers are checked against the expected ones where those are\n"+
		"known, and unless a note says otherwise a finished one must have the same bytes with one thread.\n", s.runs,
		patience)
	var summary [][]string
	for _, s := range sections {
		summary = append(summary, []string{s.title, s.target, s.verdict.String()})
	}
	writeTable(&w, []string{"Workload", "Target", "Result"}, summary)
	for _, s := range sections {
		fmt.Fprintf(&w, "\n## %s\n\nTarget: %s.\n", s.title, s.target)
		if len(s.rows) > 0 {
			writeTable(&w, append(s.columns, "Result"), s.rows)
		}
		for _, note := range s.notes {
			fmt.Fprintf(&w, "\n%s\n", note)
		}
	}
	return w.String()
}

func hardware() string {
	field := func(path, name string) string {
		text, _ := os.ReadFile(path) // what cannot be read is shown as unknown
		if match := regexp.MustCompile(`(?m)^` + name + `\s*:\s*(.+)$`).FindSubmatch(text); match != nil {
			return string(match[1])
		}
		return "unknown"
	}
	memory := field("/proc/meminfo", "MemTotal")
	if kibibytes, err := strconv.ParseFloat(strings.TrimSuffix(memory, " kB"), 64); err == nil {
		memory = fmt.Sprintf("%.0f GiB of", kibibytes/(1<<20))
	}
	return fmt.Sprintf("%s/%s with %d cores (%s) and %s memory",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), field("/proc/cpuinfo", "model name"), memory)
}
