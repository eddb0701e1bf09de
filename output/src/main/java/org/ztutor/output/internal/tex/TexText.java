package org.ztutor.output.internal.tex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.output.internal.ink.Decimals;
import org.ztutor.output.internal.ink.Drawing;
import org.ztutor.output.internal.ink.Lettering;
import org.ztutor.output.internal.ink.PdfInk;
import org.ztutor.output.internal.ink.UserTex;

/**
 * Makes any text safe for pdflatex with its basic fonts. Words in scripts that those lack are drawn as outlines, so
 * they need no package and no font.
 */
record TexText(Lettering lettering) {
    private static final String RIGHT_TO_LEFT = "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}]";

    /** Text that runs from right to left is drawn a line at a time, to keep its words in order. */
    private static final Pattern TOKEN = Pattern.compile(RIGHT_TO_LEFT + "(?:[^\\p{IsLatin}\\n]{0,75}" + RIGHT_TO_LEFT
            + "\\p{M}*(?![\\p{L}\\p{M}]))?" + "|[\\p{IsLatin}\\p{IsCyrillic}\\p{M}]+|\\p{IsGreek}{2,}|\\X");

    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
    private static final Pattern BASIC_LETTERS =
            Pattern.compile("(?:[a-zA-Z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]?+|[ßæÆœŒøØłŁı])++");
    private static final int LAST_BASIC_LETTER = 0x17e;

    private static final Map<String, String> SIGNS = signs(
            """
            # \\#   $ \\$   % \\%   & \\&   _ \\_   { \\{   } \\}   \\ $\\backslash$   ^ \\^{}   ~ \\~{}   < $<$   > $>$
            | $|$   " ''   [ {[}   ] {]}   ` \\`{}   ‘ {`}   ’ '   “ ``   ” ''   – --   — ---   … \\dots{}   \u00a0 ~
            − $-$   · $\\cdot$   × $\\times$   ± $\\pm$   ° $^\\circ$   ² $^2$   ³ $^3$   ≈ $\\approx$   ≤ $\\le$   ≥ $\\ge$
            ≠ $\\ne$   → $\\to$   ∞ $\\infty$   µ $\\mu$
            """);

    private static Map<String, String> signs(String table) {
        Map<String, String> signs = new HashMap<>();
        table.lines()
                .flatMap(line -> Pattern.compile("   ").splitAsStream(line))
                .forEach(pair -> {
                    signs.put(pair.substring(0, 1), pair.substring(2));
                });
        return signs;
    }

    String escape(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ");
        return TOKEN.matcher(composed).replaceAll(token -> Matcher.quoteReplacement(token(token.group())));
    }

    /** The formula, with any character beyond ASCII set as text. */
    String formula(String tex) {
        return BEYOND_ASCII
                .matcher(tex)
                .replaceAll(found -> Matcher.quoteReplacement("\\text{" + escape(found.group()) + "}"));
    }

    private String token(String token) {
        String sign = SIGNS.get(token);
        if (sign != null) {
            return sign;
        }
        Optional<String> greek = token.length() == 1 ? UserTex.greek(token.charAt(0)) : Optional.empty();
        if (greek.isPresent()) {
            return "$" + greek.get() + "$";
        }
        int highest = token.chars().max().orElse(0);
        boolean basic = highest <= '~'
                || (highest <= LAST_BASIC_LETTER
                        && BASIC_LETTERS
                                .matcher(Normalizer.normalize(token, Normalizer.Form.NFD))
                                .matches());
        return basic ? token : drawn(token);
    }

    private String drawn(String text) {
        Drawing drawing = lettering.draw(text);
        // The first argument only tells a reader of the source what the outlines say.
        return drawing.width() == 0
                ? ""
                : "\\drawn{" + text.replaceAll("[^\\p{L}\\p{N} ]", "") + "}{" + Decimals.of(drawing.width()) + "}{%\n"
                        + PdfInk.paths(drawing) + "}";
    }
}
