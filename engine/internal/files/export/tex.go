package export

import (
	"fmt"
	"slices"
	"strings"
)

var texSymbols = map[rune]string{
	'\\': `\textbackslash{}`,
	'{':  `\ensuremath{\{}`,
	'}':  `\ensuremath{\}}`,
	'$':  `\char36{}`,
	'&':  `\&`,
	'#':  `\#`,
	'%':  `\%`,
	'_':  `\_`,
	'^':  `\textasciicircum{}`,
	'~':  `\textasciitilde{}`,
	'<':  `\ensuremath{<}`,
	'>':  `\ensuremath{>}`,
	'|':  `\ensuremath{|}`,
	'"':  `\texttt{\char34}`,
	'-':  `-{}`,
	'`':  `\texttt{\char18}`,
	'[':  `{[}`,
	']':  `{]}`,
	'′':  `\ensuremath{'}`,
	'″':  `\ensuremath{''}`,
	'…':  `\dots{}`,
	'→':  `\ensuremath{\to}`,
	'∅':  `\ensuremath{\emptyset}`,
	'−':  `\ensuremath{-}`,
	'×':  `\ensuremath{\times}`,
	'·':  `\ensuremath{\cdot}`,
	'Γ':  `\ensuremath{\Gamma}`,
	'Δ':  `\ensuremath{\Delta}`,
	'γ':  `\ensuremath{\gamma}`,
	'θ':  `\ensuremath{\theta}`,
	'μ':  `\ensuremath{\mu}`,
	'δ':  `\ensuremath{\delta}`,
}

var superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")

// texLetters are the letters beyond ASCII that LaTeX sets without any package.
const texLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ" +
	"ĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹźŻżŽž"

// tex makes text safe for pdfLaTeX. A character that it has no glyph for is given by its code.
func tex(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case texSymbols[r] != "":
			b.WriteString(texSymbols[r])
		case r >= '₀' && r <= '₉':
			fmt.Fprintf(&b, `\ensuremath{{}_%d}`, r-'₀')
		case slices.Contains(superscripts, r):
			fmt.Fprintf(&b, `\ensuremath{{}^%d}`, slices.Index(superscripts, r))
		case r < 0x7f || strings.ContainsRune(texLetters, r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, `{[}U+%04X{]}`, r)
		}
	}
	return b.String()
}

// inputOrCompile writes a body that can be \input into a document, or compiled as it is.
// LaTeX makes \@nodocument harmless once a document has begun.
func (j job) inputOrCompile(geometry string, body func()) {
	j.printf(`%% Made by spanfact. \input this into a document that loads tikz, or compile it as it is.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\spanfactbegin{}\def\spanfactend{}\else
\def\spanfactbegin{\documentclass{article}\usepackage[%s]{geometry}`+
		`\usepackage{tikz}\pagestyle{empty}\parindent=0pt\begin{document}}
\def\spanfactend{\end{document}}\fi\spanfactbegin
`, geometry)
	body()
	j.printf("\\spanfactend\n")
}
