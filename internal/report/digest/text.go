package digest

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/owlmend/owlmend/internal/base/plaintext"
	"github.com/owlmend/owlmend/internal/input/names"
	"github.com/owlmend/owlmend/internal/result"
)

// Text is a sentence or an axiom. It has no character that a terminal would obey,
// but is not escaped for any markup.
type Text []Span

// Span is a stretch of a Text.
type Span struct {
	Text string      `json:"text"`
	Kind result.Kind `json:"kind,omitempty"`
	// Link is empty, or an http or https address with nothing in it that needs escaping.
	Link  string `json:"link,omitempty"`
	Spare bool   `json:"spare,omitempty"` // the goal does not need this part of the axiom
	Tone  Tone   `json:"-"`
}

// Tone is the stress on a span, for a format that can show it.
type Tone uint8

// The tones.
const (
	Even Tone = iota
	Strong
	Doubt
	Bad
	Good
)

// In returns the text in a tone.
func (t Text) In(tone Tone) Text {
	toned := slices.Clone(t)
	for i := range toned {
		toned[i].Tone = tone
	}
	return toned
}

func (t Text) String() string {
	var text strings.Builder
	for _, span := range t {
		text.WriteString(span.Text)
	}
	return text.String()
}

func prose(format string, args ...any) Text {
	return Text{{Text: names.Safe(fmt.Sprintf(format, args...))}}
}

func code(text string) Text { return Text{{Text: names.Safe(text), Kind: result.Code}} }

// link returns an IRI as a web address, or "" if it is not one.
func link(iri string) string {
	if iri == "" {
		return ""
	}
	var address strings.Builder
	for _, c := range []byte(iri) {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || strings.IndexByte("-._~:/?#=%+,", c) >= 0 {
			address.WriteByte(c)
		} else {
			fmt.Fprintf(&address, "%%%02X", c)
		}
	}
	if u, err := url.Parse(address.String()); err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" {
		return ""
	}
	return address.String()
}

// Term returns an axiom or an expression.
func Term(tokens result.Tokens) (text Text) {
	for _, token := range tokens {
		span := Span{Text: names.Safe(token.Text), Kind: token.Kind, Link: link(token.IRI), Spare: token.Spare}
		last := len(text) - 1
		if last >= 0 && text[last].Kind == span.Kind && span.Kind != result.Name && text[last].Spare == span.Spare {
			text[last].Text += span.Text
		} else {
			text = append(text, span)
		}
	}
	return text
}

func join(items []Text, separator string) (text Text) {
	for i, item := range items {
		if i > 0 {
			text = append(text, Span{Text: separator})
		}
		text = append(text, item...)
	}
	return text
}

// Place returns file:line for the first few copies of an axiom, and counts the others.
func Place(locations []result.Location) string {
	const most = 3
	var places []string
	for _, at := range locations[:min(most, len(locations))] {
		places = append(places, at.String())
	}
	if len(locations) > most {
		places = append(places, Count(len(locations)-most, "more place"))
	}
	return strings.Join(places, ", ")
}

// Count returns "1 class" or "1,200 classes".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "s"), strings.HasSuffix(noun, "ch"):
		noun += "es"
	case strings.HasSuffix(noun, "y"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return plaintext.Grouped(strconv.Itoa(n)) + " " + noun
}
