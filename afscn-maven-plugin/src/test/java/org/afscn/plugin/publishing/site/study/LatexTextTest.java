package org.afscn.plugin.publishing.site.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '@', textBlock = """
            (μ+λ), α ≤ 0.05; (\\ensuremath{\\mu}+\\ensuremath{\\lambda}), \\ensuremath{\\alpha} \\ensuremath{\\leq} 0.05
            50% of a_b & {c}; 50\\% of a\\_b \\& \\{c\\}
            \\input{x}~^;     \\textbackslash{}input\\{x\\}\\textasciitilde{}\\textasciicircum{}
            Erdős–Rényi, χ²;  Erd\\H{o}s--R\\'{e}nyi, \\ensuremath{\\chi}\\ensuremath{{}^2}
            e\u0301;          \\'{e}
            中🛰;             {\\ifdefined\\Umathcode 中\\else[U+4E2D]\\fi}{\\ifdefined\\Umathcode 🛰\\else[U+1F6F0]\\fi}
            """)
    void textStaysText(String text, String latex) {
        assertThat(LatexText.of(text)).isEqualTo(latex);
    }
}
