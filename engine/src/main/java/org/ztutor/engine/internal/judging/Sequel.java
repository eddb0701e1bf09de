package org.ztutor.engine.internal.judging;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/**
 * How answers, or results of steps, are worked from earlier ones. Whatever the work reads of {@link Own} is what they rest on.
 *
 * @param targets their names; empty for everything that comes later
 * @param work what a target comes to; several values where students take several routes
 */
public record Sequel(List<String> targets, Function<Own, Stream<Value>> work) {
    private static final Pattern PLACE = Pattern.compile("\\{([\\w-]+)}");

    public static Sequel of(String targets, Function<Own, Stream<Value>> work) {
        return new Sequel(List.of(targets.split(" ", -1)), work);
    }

    public static Sequel value(String targets, Function<Own, Value> work) {
        return of(targets, own -> Stream.of(work.apply(own)));
    }

    public static Sequel expr(String target, Function<Own, Expr> work) {
        return value(target, own -> own.shaped(work.apply(own)));
    }

    /** A formula in which a name in braces stands for that result, or else for that given. */
    public static Sequel formula(String target, String formula) {
        return expr(target, own -> filled(formula, own));
    }

    /** Answers of another problem. Each given is {@code key=formula}, or a key alone for one that is kept if there is one. */
    public static Sequel solving(String targets, String kind, String... givens) {
        return of(targets, own -> own.solved(problem(own, kind, givens)));
    }

    /** All that comes later, when the problem is worked again with a result among its givens. */
    public static Sequel restarting(Function<Own, Problem> changed) {
        return new Sequel(List.of(), own -> own.solved(changed.apply(own)));
    }

    public static Problem problem(Own own, String kind, String... givens) {
        Problem problem = Problem.of(kind);
        for (String given : givens) {
            String[] sides = given.split("=", 2);
            Given value = sides.length == 1
                    ? own.givens().solution().given().get(given)
                    : !sides[1].contains("{") ? Given.of(sides[1]) : Own.plain(filled(sides[1], own));
            problem = value == null ? problem : problem.with(sides[0], value);
        }
        return problem;
    }

    public static Expr filled(String formula, Own own) {
        Map<String, Expr> values = new HashMap<>();
        String text = PLACE.matcher(formula).replaceAll(place -> {
            String letter = "v_" + values.size();
            values.put(letter, own.expr(place.group(1)));
            return " " + letter + " ";
        });
        return Trees.substitute(Parser.expression(text, Reading.VALUE), values);
    }

    public Sequel when(Predicate<Own> applies) {
        return new Sequel(targets, own -> applies.test(own) ? work.apply(own) : Stream.empty());
    }
}
