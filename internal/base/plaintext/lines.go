// Package plaintext has what parsers and reports need to know of lines, spelling and digits.
package plaintext

import "strings"

var lineEnds = [...]string{"\r\n", "\n", "\r"}

// LineBreaks counts the line ends in text: LF, CRLF or a lone CR.
func LineBreaks(text string) int {
	breaks := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		breaks += returns - strings.Count(text, "\r\n")
	}
	return breaks
}

// EndOfLine returns the offset of the first line end from an offset on, or the length of the text.
func EndOfLine(text string, offset int) int {
	if n := strings.IndexAny(text[offset:], "\r\n"); n >= 0 {
		return offset + n
	}
	return len(text)
}

// LeadingLineEnd returns the line end that text starts with, or "".
func LeadingLineEnd(text string) string {
	for _, lineEnd := range lineEnds {
		if strings.HasPrefix(text, lineEnd) {
			return lineEnd
		}
	}
	return ""
}

// LineEnd returns the line end that a text uses.
func LineEnd(text string) string {
	if at := strings.IndexAny(text, "\r\n"); at >= 0 {
		return LeadingLineEnd(text[at:])
	}
	return "\n"
}

// Margin returns the blanks before an offset, and the line end before those if there is one.
func Margin(text string, offset int) (lineEnd, blanks string) {
	before := strings.TrimRight(text[:offset], " \t")
	for _, lineEnd := range lineEnds {
		if strings.HasSuffix(before, lineEnd) {
			return lineEnd, text[len(before):offset]
		}
	}
	return "", text[len(before):offset]
}

// Shorten cuts the user's text to a length that a message can show.
func Shorten(text string) string {
	const longest = 80
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "..."
}
