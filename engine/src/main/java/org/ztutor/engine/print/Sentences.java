package org.ztutor.engine.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Line;

/**
 * Says a line such as "poles = 0.5, 0.2" as a sentence, where the wording has one. Its key is {@code say-}, the label,
 * and then {@code -one} for a single value or the word that follows the label. In it, %s stands for the values, and
 * what is between dollar signs is a formula that reads the same in TeX and in text.
 */
record Sentences(Layout layout) {
    private static final String PREFIX = "say-";
    private static final String VALUES = "%s";
    private static final Pattern LETTER = Pattern.compile("[A-Za-z]");
    private static final Pattern SIGNED = Pattern.compile("(-|\\\\pm).*");

    /**
     * The sentence, cut where it may be broken.
     *
     * @param rounded whether the printed values are only close to the true ones
     */
    Optional<List<String>> of(Line line, boolean rounded) {
        Expr first = Trees.shown(line.first());
        if (line.links().isEmpty()
                && first instanceof Expr.Product product
                && product.factors().size() == 3
                && product.factors().get(0) instanceof Expr.Word label
                && product.factors().get(1).equals(Exprs.COLON)
                && product.factors().get(2) instanceof Expr.Word word) {
            return pattern(label.key() + "-" + word.key()).map(this::pieces);
        } else if (line.links().isEmpty() && first instanceof Expr.Word alone) {
            return pattern(alone.key())
                    .filter(pattern -> !pattern.contains(VALUES))
                    .map(this::pieces);
        } else if (!(first instanceof Expr.Word label)
                || !line.isEquality()
                || line.links().stream()
                                .map(link -> layout.write(link.side()).text())
                                .distinct()
                                .count()
                        != 1) {
            return Optional.empty();
        } else {
            return listing(label.key(), Trees.shown(line.last()), rounded);
        }
    }

    private Optional<List<String>> listing(String label, Expr value, boolean rounded) {
        List<Expr> items = value instanceof Expr.Tuple list && list.brackets() == Expr.Brackets.NONE
                ? list.items()
                : List.of(value);
        boolean one = items.size() == 1 && !Trees.any(value, Expr.PlusMinus.class::isInstance);
        return pattern(one ? label + "-one" : label)
                .filter(pattern -> pattern.contains(VALUES) && !items.isEmpty())
                .map(pattern -> {
                    String before = pattern.substring(0, pattern.indexOf(VALUES));
                    List<String> pieces = pieces(
                            rounded && !before.endsWith("$")
                                    ? before + layout.words().apply("about") + " "
                                    : before);
                    for (int i = 0; i < items.size(); i++) {
                        Written item = layout.write(items.get(i));
                        // After words, TeX would space a minus sign as a subtraction.
                        String text = layout.dialect().isStacked()
                                        && SIGNED.matcher(item.text()).matches()
                                ? "{" + item.text() + "}"
                                : item.text();
                        int left = items.size() - 1 - i;
                        pieces.add(text
                                + (left > 1
                                        ? layout.dialect().sign(Dialect.Sign.COMMA)
                                        : left == 1
                                                ? layout.dialect()
                                                        .text(" "
                                                                + layout.words().apply("and") + " ")
                                                : ""));
                    }
                    pieces.addAll(pieces(pattern.substring(before.length() + VALUES.length())));
                    return pieces;
                });
    }

    private List<String> pieces(String pattern) {
        List<String> pieces = new ArrayList<>();
        String[] runs = pattern.split("\\$", -1);
        for (int i = 0; i < runs.length; i++) {
            if (!runs[i].isEmpty()) {
                pieces.add(
                        i % 2 == 1
                                ? LETTER.matcher(runs[i])
                                        .replaceAll(letter ->
                                                Matcher.quoteReplacement(layout.write(Exprs.symbol(letter.group()))
                                                        .text()))
                                : layout.dialect().text(runs[i]));
            }
        }
        return pieces;
    }

    /** A vocabulary gives back a key that it does not have. */
    private Optional<String> pattern(String key) {
        return Optional.of(layout.words().apply(PREFIX + key))
                .filter(text -> !text.replace(' ', '-').equals(PREFIX + key));
    }

    static boolean isKey(String key) {
        return key.startsWith(PREFIX);
    }
}
