package org.afscn.plugin.publishing.site.study;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells any text so that pdflatex typesets it with its default fonts and no further package. */
final class LatexText {
    private static final Map<Integer, String> TEXT = table("""
            &\\& %\\% $\\$ #\\# _\\_ {\\{ }\\} \\\\textbackslash{} ^\\textasciicircum{} ~\\textasciitilde{}
            <\\textless{} >\\textgreater{} |\\textbar{} –-- —--- ‐- ‑- ‘` ’' “`` ”'' …\\dots{} §\\S{} ¶\\P{} †\\dag{} ‡\\ddag{}
            ©\\copyright{} £\\pounds{} €\\texteuro{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{}
            ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX""");

    private static final Map<Integer, String> MATH = table("""
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda
            μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega
            Γ\\Gamma Δ\\Delta ∆\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega
            ≤\\leq ≥\\geq ≠\\neq ≈\\approx ≡\\equiv ∼\\sim ≪\\ll ≫\\gg ∝\\propto ±\\pm ∓\\mp ×\\times ÷\\div ·\\cdot ⋅\\cdot −-
            ∞\\infty √\\surd ∑\\sum ∏\\prod ∂\\partial ∇\\nabla ∈\\in ∉\\notin ⊂\\subset ⊆\\subseteq ∪\\cup ∩\\cap ∅\\emptyset
            ∀\\forall ∃\\exists ¬\\neg ∧\\wedge ∨\\vee →\\rightarrow ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow
            ⇒\\Rightarrow ⇔\\Leftrightarrow •\\bullet ℓ\\ell °{}^\\circ ′{}' ½\\frac12 ¼\\frac14 ¾\\frac34
            ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^- ⁿ{}^n
            ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9""");

    /** By combining character. */
    private static final Map<Integer, String> ACCENTS =
            table("\u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u "
                    + "\u0307\\. \u0308\\\" \u030a\\r \u030b\\H \u030c\\v \u0327\\c");

    private LatexText() {}

    /** Reads words that each hold a character and then its spelling. */
    private static Map<Integer, String> table(String words) {
        return Pattern.compile("\\s+")
                .splitAsStream(words)
                .collect(Collectors.toMap(word -> word.codePointAt(0), word -> word.substring(1)));
    }

    static String of(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(LatexText::spell)
                .collect(Collectors.joining());
    }

    private static String spell(int character) {
        if (TEXT.containsKey(character)) {
            return TEXT.get(character);
        }
        if (MATH.containsKey(character)) {
            return "\\ensuremath{" + MATH.get(character) + "}";
        }
        if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
            return " ";
        }
        String itself = Character.toString(character);
        if (isAscii(character)) {
            return itself;
        }
        int[] parts =
                Normalizer.normalize(itself, Normalizer.Form.NFD).codePoints().toArray();
        if (parts.length == 2 && isAscii(parts[0]) && Character.isLetter(parts[0]) && ACCENTS.containsKey(parts[1])) {
            return ACCENTS.get(parts[1]) + "{" + Character.toString(parts[0]) + "}";
        }
        // XeTeX and LuaTeX, which define \Umathcode, take any character. pdfTeX shows its number.
        return String.format(Locale.ROOT, "{\\ifdefined\\Umathcode %s\\else[U+%04X]\\fi}", itself, character);
    }

    private static boolean isAscii(int character) {
        return character <= '~';
    }
}
