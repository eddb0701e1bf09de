package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.step.Value;

/** Finds what the student's own letters must be for a line to hold, as the A and B of partial fractions. */
final class OwnLetters {
    static final String CONSTANTS = "[A-Ea-eKkrRpq]\\d{0,2}|(alpha|beta|gamma)\\d?";
    private static final String SIGNALS = "[EUVWXYRMQF]\\d?|[A-Z]\\w*\\([zs]\\)";
    private static final int MOST_TERMS = 5;

    private final Desk desk;
    private final List<Expr> open = new ArrayList<>();
    private final List<Sampled> expanded = new ArrayList<>();
    private final Set<String> fitted = new HashSet<>();

    /** @param value the right side, with the letters put in */
    record Found(Ruling mark, Scope.Reading value) {}

    OwnLetters(Desk desk) {
        this.desk = desk;
    }

    /**
     * Empty if the link has no letters to find.
     *
     * @param left the left side as it has been taken so far
     * @param labelled whether that is a name on its own, which keeps its meaning
     * @param comparable whether the sides have values as they stand, and these differ
     */
    Optional<Found> found(Comparing link, Scope.Reading left, boolean labelled, boolean comparable, boolean astray) {
        boolean again = expanded.stream().noneMatch(earlier -> earlier.against(desk.exact(left.expr()))
                        .holds())
                && Trees.any(
                        link.right().first(),
                        node -> (node instanceof Expr.Quotient || node instanceof Expr.Power)
                                && !Collections.disjoint(
                                        Trees.symbols(Trees.children(node).get(1)), Variables.ALL));
        boolean varies = Stream.of(link.left(), link.right())
                .anyMatch(side -> !Collections.disjoint(Trees.symbols(side.first()), Variables.ALL));
        Predicate<String> fresh =
                name -> name.matches(CONSTANTS) && (fitted.contains(name) ? again : isSpare(name, varies, comparable));
        Scope.Reading one = labelled || left.names().isEmpty()
                ? left
                : desk.readings(link.left().first(), link.clause(), fresh).get(0);
        Scope.Reading other =
                desk.readings(link.right().first(), link.clause(), fresh).get(0);
        Set<String> unknowns = new LinkedHashSet<>(one.unknowns());
        unknowns.addAll(other.unknowns());
        if (unknowns.isEmpty() || (comparable && unknowns.stream().allMatch(this::wasGivenAValue))) {
            return Optional.empty();
        }
        List<TrialPoint> free = TrialPoint.all(
                name -> name.startsWith(Scope.UNKNOWN) || desk.truths().isLetter(name),
                desk.truths().budget());
        if (Sampled.of(one.expr(), free, desk.digits()::used)
                .against(Sampled.of(other.expr(), free, desk.looseness(other.expr())))
                .holds()) {
            return Optional.of(new Found(astray ? Ruling.FOLLOWS : Ruling.RIGHT, other));
        }
        boolean mistaken = astray || one.standing() == Standing.MISTAKEN || other.standing() == Standing.MISTAKEN;
        Optional<Found> found = solved(
                link,
                one,
                other,
                unknowns,
                mistaken,
                !comparable || unknowns.stream().noneMatch(unknown -> fitted.contains(name(unknown))));
        return found.filter(fit -> !(comparable && fit.mark().equals(Ruling.UNDECIDED)));
    }

    private Optional<Found> solved(
            Comparing link,
            Scope.Reading one,
            Scope.Reading other,
            Set<String> unknowns,
            boolean mistaken,
            boolean firstUse) {
        Expr difference = Exprs.minus(one.expr(), other.expr());
        String first = unknowns.iterator().next();
        Expr label = Stream.of(link.left(), link.right())
                .flatMap(side -> Trees.nodes(side.first()))
                .filter(node -> (Scope.UNKNOWN + Names.keyOf(node)).equals(first.replaceFirst("\\(.*", "")))
                .findFirst()
                .orElse(Exprs.BLANK);
        if (unknowns.size() == 1
                && (other.expr().equals(Exprs.symbol(first))
                        || (name(first).matches(SIGNALS)
                                && !desk.variablesOf(LeastSquares.solved(difference, first))
                                        .isEmpty()))) {
            Expr value = other.expr().equals(Exprs.symbol(first)) ? one.expr() : LeastSquares.solved(difference, first);
            return Optional.of(new Found(
                    desk.exact(value).hasValue() ? named(label, value, mistaken) : Ruling.UNDECIDED,
                    other.map(side -> Trees.substitute(side, first, value))));
        }
        Optional<LeastSquares.Fit> found = LeastSquares.fit(difference, unknowns, link.probes());
        if (found.isEmpty() || !found.get().determined()) {
            return Optional.of(new Found(found.isPresent() ? together(difference, mistaken) : Ruling.UNDECIDED, other));
        }
        LeastSquares.Fit fit = found.get();
        Scope.Reading value = other.map(fit::into);
        Sampled left = desk.exact(fit.into(one.expr()));
        boolean tested = !left.isConstant() || !desk.exact(value.expr()).isConstant() || left.size() > unknowns.size();
        if (!link.of(left.expr(), value.expr(), true).holds()) {
            boolean sure = firstUse
                    && fit.linear()
                    && !link.isUnsure()
                    && unknowns.stream().allMatch(unknown -> name(unknown).matches(CONSTANTS))
                    && desk.variablesOf(left.expr()).equals(desk.variablesOf(value.expr()));
            return Optional.of(new Found(sure ? misfit(link, left, value, fit) : Ruling.UNDECIDED, value));
        } else if (!tested) {
            return Optional.of(new Found(fit.linear() ? bound(fit, mistaken) : Ruling.UNDECIDED, value));
        }
        expanded.add(left);
        fit.values().forEach((unknown, number) -> {
            fitted.add(name(unknown));
            desk.scope()
                    .redefine(new Quantity(
                            name(unknown),
                            "",
                            number,
                            mistaken ? Standing.MISTAKEN : Standing.CERTAIN,
                            desk.truths().stepOf(left) > 0 ? stepOf(number, left) : 0));
        });
        return Optional.of(new Found(
                mistaken ? Ruling.FOLLOWS : Ruling.RIGHT,
                new Scope.Reading(
                        value.expr(),
                        fit.values().keySet().stream()
                                .map(unknown ->
                                        desk.scope().called(name(unknown)).get(0))
                                .toList())));
    }

    /** A form that holds with the constants of the worked solution makes them the student's. */
    void adopt(Scope.Reading pair, Sampled whole) {
        pair.names().stream()
                .filter(constant -> constant.standing() == Standing.USUAL
                        && constant.name().matches(CONSTANTS)
                        && desk.exact(constant.value()).size() == 1
                        && constant.variable().isEmpty())
                .forEach(constant -> {
                    fitted.add(constant.name());
                    expanded.add(whole);
                    desk.scope().redefine(constant.called(constant.name(), Standing.CERTAIN));
                });
    }

    private int stepOf(Expr constant, Sampled whole) {
        return desk.truths().quantities().stream()
                .filter(known -> known.step() > 0
                        && desk.exact(known.value())
                                .against(desk.exact(constant))
                                .holds())
                .mapToInt(Quantity::step)
                .findFirst()
                .orElseGet(() -> desk.truths().stepOf(whole));
    }

    /** No constants fit. After a mistake, the form may be right for what the student has. */
    private Ruling misfit(Comparing link, Sampled left, Scope.Reading value, LeastSquares.Fit fit) {
        Ruling mark = desk.mistakes().any()
                        && (desk.mistakes().areCarriedBy(link.right().first())
                                || desk.mistakes().areJustAbove())
                ? Ruling.FOLLOWS
                : desk.mistakes()
                        .unexplained(Ruling.wrong("line-form", desk.truths().stepOf(left)));
        fit.values().forEach((unknown, number) -> desk.scope()
                .redefine(new Quantity(name(unknown), "", number, Standing.MISTAKEN, 0)));
        desk.mistakes().note(value.expr(), left.expr());
        return mark;
    }

    static String name(String unknown) {
        return unknown.substring(Scope.UNKNOWN.length());
    }

    private Ruling named(Expr label, Expr value, boolean mistaken) {
        boolean placed = desk.isOfProblem(value);
        Quantity.named(label, value, placed ? Standing.OWN : mistaken ? Standing.MISTAKEN : Standing.ASSUMED, 0)
                .ifPresent(desk.scope()::redefine);
        if (!placed && !mistaken) {
            desk.mistakes().suspect(label, value);
        }
        return placed ? Ruling.RIGHT : mistaken ? Ruling.FOLLOWS : Ruling.INTRODUCES;
    }

    private Ruling bound(LeastSquares.Fit fit, boolean mistaken) {
        return fit.values().entrySet().stream()
                .map(value -> named(Exprs.symbol(name(value.getKey())), value.getValue(), mistaken))
                .reduce(Ruling.INTRODUCES, Ruling::and);
    }

    /** An equation that does not fix its letters is kept until others do. */
    private Ruling together(Expr difference, boolean mistaken) {
        open.add(difference);
        Expr all = new Expr.Matrix(open.stream().map(List::of).toList());
        Optional<LeastSquares.Fit> fit = LeastSquares.fit(
                        all,
                        new Scope.Reading(all, List.of()).unknowns(),
                        desk.truths().probes())
                .filter(found -> found.determined() && found.linear());
        fit.ifPresent(found -> open.clear());
        return fit.map(found -> bound(found, mistaken)).orElse(Ruling.UNDECIDED);
    }

    /**
     * A name for a form with constants to be found, such as a homogeneous solution. They are taken from the most terms
     * of a sequence of the problem that the form can match.
     */
    Optional<Ruling> form(Expr label, Expr typed, boolean keep) {
        Scope.Reading form = desk.scope()
                .readings(
                        typed,
                        name -> name.matches(CONSTANTS)
                                && !fitted.contains(name)
                                && desk.scope().called(name).stream()
                                        .allMatch(known -> known.standing() == Standing.USUAL))
                .get(0);
        if (form.unknowns().stream().anyMatch(unknown -> unknown.contains("("))
                || form.unknowns().contains(Scope.UNKNOWN + Names.keyOf(label))
                || Names.keyOf(label).isEmpty()) {
            return Optional.empty();
        }
        if (keep) {
            desk.scope().addForm(Names.keyOf(label), typed);
        }
        Optional<LeastSquares.Fit> fit = desk.truths().answers().stream()
                .flatMap(answer -> answer.value() instanceof Value.Sequence sequence
                        ? Stream.of(Trees.terms(sequence.expr()))
                        : Stream.empty())
                .filter(terms -> terms.size() <= MOST_TERMS)
                .limit(1)
                .flatMap(OwnLetters::partialSums)
                .flatMap(part -> LeastSquares.fit(
                        Exprs.minus(part, form.expr()),
                        form.unknowns(),
                        desk.truths().probes())
                        .filter(found -> found.determined()
                                && desk.exact(part)
                                        .against(desk.loose(found.into(form.expr())))
                                        .holds())
                        .stream())
                .findFirst();
        fit.ifPresent(found -> found.values().forEach((unknown, number) -> {
            desk.truths().addValue(number, 0);
            desk.scope().redefine(new Quantity(name(unknown), "", number, Standing.USUAL, 0));
        }));
        return Optional.of(Ruling.INTRODUCES);
    }

    /** The longest first. */
    private static Stream<Expr> partialSums(List<Expr> terms) {
        return IntStream.range(1, 1 << terms.size())
                .boxed()
                .sorted(Comparator.comparing(Integer::bitCount).reversed())
                .map(chosen -> Exprs.sum(IntStream.range(0, terms.size())
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(terms::get)
                        .toList()));
    }

    private boolean wasGivenAValue(String unknown) {
        return !fitted.contains(name(unknown))
                && desk.scope().called(name(unknown)).stream()
                        .anyMatch(known -> known.standing() == Standing.OWN || known.standing() == Standing.ASSUMED);
    }

    /** Whether a letter may be taken for a new constant. That of a given matrix may, in a form that has no value with it. */
    private boolean isSpare(String name, boolean varies, boolean comparable) {
        return desk.scope().called(name).stream().allMatch(known -> switch (known.standing()) {
            case USUAL -> true;
            case OWN, ASSUMED -> varies;
            case CERTAIN -> varies && !comparable && desk.exact(known.value()).size() != 1;
            case MISTAKEN -> false;
        });
    }
}
