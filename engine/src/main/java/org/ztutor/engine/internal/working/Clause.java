package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;

/**
 * One claim of a line: words, and then a chain of relations or a list of values. Either may be missing.
 *
 * @param words those before it, in lower case
 * @param relations one before each side but the first
 * @param continues whether it starts with an equals sign
 * @param where values that variables take in it, as in "at z = 1"
 * @param from the first index at which it is claimed to hold
 */
record Clause(
        String words,
        List<Side> sides,
        List<Relation> relations,
        boolean continues,
        Map<String, Expr> where,
        int from) {

    /**
     * What stands between two signs.
     *
     * @param items none if it cannot be read, and several for a list
     * @param guessed whether it could have been read in another way, so that it must not be called wrong
     * @param endless whether dots follow it
     * @param unit as typed, or empty
     */
    record Side(List<Expr> items, boolean guessed, boolean endless, String unit) {
        static final Side UNREAD = new Side(List.of(), false, false, "");

        static Side of(Expr expr) {
            return new Side(List.of(expr), false, false, "");
        }

        boolean isSingle() {
            return items.size() == 1;
        }

        Expr first() {
            return items.get(0);
        }

        Expr shown() {
            Expr value = isSingle() ? first() : Exprs.list(items);
            Expr whole = !endless
                    ? value
                    : isSingle()
                            ? Exprs.sum(value, Expr.Constant.ELLIPSIS)
                            : Exprs.list(Stream.concat(items.stream(), Stream.of(Expr.Constant.ELLIPSIS))
                                    .toList());
            return unit.isEmpty() || unit.equals("%") ? whole : new Expr.Measure(whole, unit);
        }
    }

    /** Whether one of its words matches. */
    boolean says(String pattern) {
        return Pattern.compile("\\b(?:" + pattern + ")\\b").matcher(words).find();
    }

    boolean hasOnlyEqualities() {
        return relations.stream().allMatch(Relation.EQUAL::equals);
    }

    Clause with(String otherWords, Map<String, Expr> values) {
        return new Clause(otherWords, sides, relations, continues, values, from);
    }

    Clause startingWith(Expr label) {
        return new Clause(words, Shapes.replaced(sides, 0, Side.of(label)), relations, false, where, from);
    }

    /** The same with another side in front, which it is said to equal. */
    Clause after(Side first) {
        return new Clause(
                words,
                Stream.concat(Stream.of(first), sides.stream()).toList(),
                Stream.concat(Stream.of(Relation.EQUAL), relations.stream()).toList(),
                false,
                where,
                from);
    }

    /** As it was understood; empty if a part of it was not. */
    Optional<Line> reading() {
        if (sides.isEmpty() || sides.stream().anyMatch(side -> side.items().isEmpty())) {
            return Optional.empty();
        }
        Line line = continues
                ? Line.condition(Exprs.BLANK).then(Relation.EQUAL, sides.get(0).shown())
                : Line.condition(sides.get(0).shown());
        for (int i = 0; i < relations.size(); i++) {
            line = line.then(relations.get(i), sides.get(i + 1).shown());
        }
        for (Map.Entry<String, Expr> value : where.entrySet()) {
            line = line.noting(Line.equal(Exprs.symbol(value.getKey()), value.getValue()));
        }
        return Optional.of(line);
    }
}
