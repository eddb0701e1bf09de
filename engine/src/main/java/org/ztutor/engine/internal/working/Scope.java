package org.ztutor.engine.internal.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.print.Printer;

/** What the names in a line stand for: the problem's quantities, and those that the student has brought in. */
final class Scope {
    /** Starts the symbol that is left in the place of a name with no meaning yet. */
    static final String UNKNOWN = "?";

    private static final int MOST_READINGS = 48;
    private static final Expr INFINITY = new Expr.Approximate(new BigDecimal("1e30"));

    private final Truths truths;
    private final Operators operators;
    private final Map<String, List<Quantity>> own = new HashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Map<String, Expr> forms = new HashMap<>();
    private final Set<String> aliasesOfZ = new HashSet<>(Set.of("lambda"));

    /**
     * One way to take an expression, with values in place of its names.
     *
     * @param names the quantities that they were taken for
     */
    record Reading(Expr expr, List<Quantity> names) {
        Standing standing() {
            return names.stream()
                    .map(Quantity::standing)
                    .max(Comparator.naturalOrder())
                    .orElse(Standing.CERTAIN);
        }

        Set<String> unknowns() {
            return Trees.symbols(expr).stream()
                    .filter(name -> name.startsWith(UNKNOWN))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        /** Of a reading of two sides together, the first. */
        Expr left() {
            return Trees.children(expr).get(0);
        }

        Expr right() {
            return Trees.children(expr).get(1);
        }

        Reading map(UnaryOperator<Expr> change) {
            return new Reading(change.apply(expr), names);
        }
    }

    /** @param sampledTransform the z-transform of the samples of a function of s */
    Scope(Truths truths, Function<Expr, Optional<Expr>> sampledTransform) {
        this.truths = truths;
        operators = new Operators(truths, sampledTransform);
    }

    boolean knows(String name) {
        return truths.isLetter(name) || forms.containsKey(name) || !called(name).isEmpty();
    }

    boolean isVariable(Expr expr) {
        return expr instanceof Expr.Symbol symbol
                && (Variables.ALL.contains(symbol.name()) || aliasesOfZ.contains(symbol.name()));
    }

    List<Quantity> called(String name) {
        return Stream.concat(
                        own.getOrDefault(name, List.of()).stream(),
                        hidden.contains(name) ? Stream.empty() : truths.called(name).stream())
                .sorted(Comparator.comparing(Quantity::standing))
                .toList();
    }

    void add(Quantity quantity) {
        forms.remove(quantity.name());
        own.computeIfAbsent(quantity.name(), any -> new ArrayList<>()).add(0, quantity);
    }

    /** From here on the name means this alone, unless the question uses it too. */
    void redefine(Quantity quantity) {
        own.remove(quantity.name());
        if (truths.called(quantity.name()).stream().noneMatch(Quantity::isFixed)) {
            hidden.add(quantity.name());
        }
        add(quantity);
    }

    /** A name for a form whose constants are still to be found. */
    void addForm(String name, Expr form) {
        forms.put(name, form);
    }

    /** The letter of a characteristic equation, such as r, stands for z. */
    void takeForZ(String name) {
        aliasesOfZ.add(name);
    }

    /**
     * Every reading, the surest first.
     *
     * @param fresh the names to take for unknowns, whatever they meant so far
     */
    List<Reading> readings(Expr expr, Predicate<String> fresh) {
        return resolve(expr, fresh).stream()
                .map(reading -> reading.map(Budget::bounded))
                .sorted(Comparator.comparing(Reading::standing))
                .toList();
    }

    private static List<Reading> plain(Expr expr) {
        return List.of(new Reading(expr, List.of()));
    }

    private List<Reading> resolve(Expr expr, Predicate<String> fresh) {
        if (expr instanceof Expr.Symbol symbol) {
            return name(symbol, fresh);
        } else if (expr instanceof Expr.Word words) {
            return named(words.key(), called(Quantity.nameOf(words)));
        } else if (expr instanceof Expr.Apply apply) {
            return applied(apply, fresh);
        } else if (expr == Expr.Constant.INFINITY) {
            return plain(INFINITY);
        } else if (expr instanceof Expr.Limit limit) {
            return limit(limit, fresh);
        } else if (expr instanceof Expr.Power power
                && power.base() instanceof Expr.Apply apply
                && isProduct(apply, fresh)) {
            return resolve(Exprs.product(apply.name(), Exprs.power(apply.argument(), power.exponent())), fresh);
        } else if (expr instanceof Expr.Power power
                && power.exponent().equals(Exprs.symbol("T"))
                && resolve(power.base(), fresh).stream()
                        .anyMatch(base -> truths.sample(base.expr()).size() > 1)) {
            return resolve(Exprs.call(Expr.Function.TRANSPOSE, power.base()), fresh);
        }
        List<Reading> readings = plain(new Expr.Tuple(List.of(), Expr.Brackets.NONE));
        for (Expr child : Trees.children(expr)) {
            readings = combined(
                    readings,
                    resolve(child, fresh),
                    (before, next) -> Exprs.list(Stream.concat(Trees.children(before).stream(), Stream.of(next))
                            .toList()));
        }
        return readings.stream()
                .map(reading -> reading.map(children -> {
                    Iterator<Expr> next = Trees.children(children).iterator();
                    return operators.applied(Budget.bounded(Trees.mapChildren(expr, any -> next.next())));
                }))
                .toList();
    }

    /** A name means one thing throughout an expression. */
    static List<Reading> combined(List<Reading> first, List<Reading> second, BinaryOperator<Expr> join) {
        return first.stream()
                .flatMap(a -> second.stream()
                        .filter(b -> agree(a, b))
                        .map(b -> new Reading(
                                join.apply(a.expr(), b.expr()),
                                Stream.concat(a.names().stream(), b.names().stream())
                                        .distinct()
                                        .toList())))
                .sorted(Comparator.comparing(Reading::standing))
                .limit(MOST_READINGS)
                .toList();
    }

    private static boolean agree(Reading a, Reading b) {
        return a.names().stream().noneMatch(one -> b.names().stream()
                .anyMatch(other -> one.name().equals(other.name())
                        && one.variable().equals(other.variable())
                        && !one.equals(other)));
    }

    private List<Reading> name(Expr.Symbol symbol, Predicate<String> fresh) {
        String key = Names.key(symbol.name());
        if (isVariable(symbol) || truths.isLetter(symbol.name())) {
            return plain(aliasesOfZ.contains(key) ? Transforms.Z : symbol);
        } else if (forms.containsKey(key)) {
            return form(key, fresh);
        }
        return named(key, fresh.test(key) ? List.of() : called(key));
    }

    private List<Reading> named(String key, List<Quantity> all) {
        return all.isEmpty()
                ? plain(Exprs.symbol(UNKNOWN + key))
                : distinct(all.stream().map(quantity -> new Reading(quantity.value(), List.of(quantity))));
    }

    private List<Reading> form(String name, Predicate<String> fresh) {
        Expr form = Objects.requireNonNull(forms.remove(name));
        try {
            return resolve(form, fresh);
        } finally {
            forms.put(name, form);
        }
    }

    /** Of readings with one value, the surest. */
    private List<Reading> distinct(Stream<Reading> readings) {
        List<Reading> kept = new ArrayList<>();
        readings.forEach(reading -> {
            if (kept.stream()
                    .noneMatch(other -> other.expr().equals(reading.expr())
                            || truths.sample(other.expr()).against(truths.sample(reading.expr()))
                                    == Sampled.Agreement.EXACT)) {
                kept.add(reading);
            }
        });
        return kept;
    }

    /** Whether a name before a bracket is a factor, as in A(z - 1) and T(z + 1), and no function. */
    private boolean isProduct(Expr.Apply apply, Predicate<String> fresh) {
        String name = Names.keyOf(apply);
        Set<String> inside = Trees.symbols(apply.argument());
        boolean atAnInstant = apply.argument() instanceof Expr.Product
                && inside.contains("T")
                && !Collections.disjoint(inside, Variables.INDICES);
        if (atAnInstant || (apply.argument() instanceof Expr.Symbol variable && isVariable(variable))) {
            return false;
        } else if (truths.isLetter(name)
                || isVariable(apply.name())
                || (apply.argument() instanceof Expr.Sum && !Collections.disjoint(inside, Variables.COMPLEX))) {
            return true;
        }
        boolean function = name.equals("u")
                || forms.containsKey(name)
                || Quantity.sampleName(apply).filter(this::knows).isPresent()
                || called(name).stream()
                        .anyMatch(quantity -> !quantity.variable().isEmpty());
        boolean constant = !fresh.test(name)
                && called(name).stream()
                        .anyMatch(quantity -> quantity.variable().isEmpty());
        return function
                ? constant
                        && name.equals("T")
                        && !Digits.literals(apply.argument())
                                .allMatch(one -> one.value().compareTo(BigDecimal.ONE) == 0)
                : constant || name.matches("[A-Ea-dKk]\\d?");
    }

    private List<Reading> applied(Expr.Apply apply, Predicate<String> fresh) {
        String name = Names.keyOf(apply);
        if (isProduct(apply, fresh)) {
            return resolve(Exprs.product(apply.name(), apply.argument()), fresh);
        }
        List<Reading> found = new ArrayList<>();
        Quantity.sampleName(apply).ifPresent(sample -> called(sample)
                .forEach(quantity -> found.add(new Reading(quantity.value(), List.of(quantity)))));
        boolean stated = found.stream().anyMatch(reading -> reading.standing() == Standing.CERTAIN);
        for (Reading argument : stated ? List.<Reading>of() : resolve(apply.argument(), fresh)) {
            if (name.equals("u")) {
                found.add(argument.map(index -> Exprs.call(Expr.Function.STEP, index)));
            }
            if (forms.containsKey(name)) {
                form(name, fresh)
                        .forEach(form -> found.add(form.map(body -> Transforms.atIndex(body, argument.expr()))));
            }
            for (Quantity function : called(name)) {
                at(function, apply.argument(), argument.expr())
                        .ifPresent(value -> found.add(new Reading(
                                value,
                                Stream.concat(Stream.of(function), argument.names().stream())
                                        .toList())));
            }
        }
        String label = Quantity.sampleName(apply)
                .orElseGet(() ->
                        name + "(" + Printer.text(Notation.DECIMALS, key -> key).print(apply.argument()) + ")");
        return found.isEmpty()
                ? plain(Exprs.symbol(UNKNOWN + label))
                : distinct(found.stream().sorted(Comparator.comparing(Reading::standing)));
    }

    /** A function at an argument of its own sort. */
    private Optional<Expr> at(Quantity function, Expr typed, Expr argument) {
        Set<String> inside = Trees.symbols(argument);
        String variable = function.variable();
        boolean indexed = inside.contains("n") || inside.contains("k");
        boolean complex = !Collections.disjoint(inside, Variables.COMPLEX);
        if (variable.isEmpty() || truths.sample(argument).size() > 1 || (complex && !inside.contains(variable))) {
            return variable.isEmpty() || truths.sample(argument).size() <= 1
                    ? Optional.empty()
                    : Optional.of(Transforms.ofMatrix(
                            function.value(), argument, truths.sample(argument).height()));
        } else if (variable.equals("n")) {
            Expr index = Trees.mentions(typed, "T") ? Exprs.over(argument, operators.period()) : argument;
            double place = truths.sample(index).value().getReal();
            boolean lost = typed == Expr.Constant.INFINITY
                    || inside.contains("t")
                    || (!indexed
                            && place > Transforms.LAST_SAMPLE
                            && Trees.any(function.value(), Expr.Series.class::isInstance));
            if (!lost && Trees.any(function.value(), Expr.Matrix.class::isInstance)) {
                operators.requireFewSteps(index);
            }
            return lost
                    ? Optional.empty()
                    : Optional.of(!indexed && place < 0 ? Exprs.ZERO : Transforms.atIndex(function.value(), index));
        } else if (argument.equals(Exprs.symbol(variable))) {
            return Optional.of(function.value());
        }
        return Optional.of(Transforms.limit(
                        function.value(), Exprs.symbol(variable), typed == Expr.Constant.INFINITY ? typed : argument))
                .filter(any -> !indexed || variable.equals("t"));
    }

    private List<Reading> limit(Expr.Limit limit, Predicate<String> fresh) {
        if (limit.variable().name().matches("[nkt]")) {
            return limit.body() instanceof Expr.Apply signal
                    ? applied(new Expr.Apply(signal.name(), limit.point()), fresh)
                    : plain(limit);
        }
        return combined(
                resolve(limit.body(), fresh),
                resolve(limit.point(), fresh),
                (body, point) -> Transforms.limit(
                        body, limit.variable(), limit.point() == Expr.Constant.INFINITY ? limit.point() : point));
    }

    boolean isOwn(String name) {
        return own.containsKey(name);
    }
}
