package org.ztutor.templates.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.print.Greek;
import org.ztutor.engine.print.Printer;

/** Renames the symbols in the TeX of a wording file, as the printers do in formulas. */
final class TexLetters {
    private static final Printer UNRENAMED = Printer.latex(Notation.FRACTIONS, key -> key);
    private static final String GREEK = "\\\\(?:" + String.join("|", Greek.names()) + ")(?![A-Za-z])";

    /** Upright text, Euler's number and a transpose hold no symbol; nor does the name of a command. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?:text[a-z]*|math(?:rm|sf|cal|bb)|operatorname|begin|end)\\s*\\{[^{}]*}|e\\s*\\^|\\^(?:T|\\{T})"
                    + "|(?<letter>[A-Za-z]|" + GREEK
                    + ")(?:_(?:(?<one>[A-Za-z0-9])|\\{(?<several>[A-Za-z0-9]+)}))?|\\\\(?:[A-Za-z]+|.)");

    /** C(zI - A) is a product. */
    private static final Pattern ARGUMENT = Pattern.compile("\\([^()I]*[()]");

    private TexLetters() {}

    static String renamed(String tex, Notation notation) {
        if (notation.symbols().isEmpty()) {
            return tex;
        }
        StringBuilder renamed = new StringBuilder();
        Matcher token = TOKEN.matcher(tex);
        while (token.find()) {
            String letter = token.group("letter");
            if (letter == null) {
                continue;
            }
            String subscript = token.group("one") == null ? token.group("several") : token.group("one");
            String usual = letter.replace("\\", "") + (subscript == null ? "" : "_" + subscript);
            boolean applied =
                    ARGUMENT.matcher(tex).region(token.end(), tex.length()).lookingAt();
            String name = applied ? notation.function(usual) : notation.symbol(usual);
            if (!name.equals(usual)) {
                token.appendReplacement(
                        renamed, Matcher.quoteReplacement("{" + UNRENAMED.print(Exprs.symbol(name)) + "}"));
            }
        }
        return token.appendTail(renamed).toString();
    }
}
