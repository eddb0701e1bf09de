package org.ztutor.engine.internal.working;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.Variables;

/** A chain of equalities, which may go on over several lines. Each side is tested against the one before it. */
final class Chain {

    private final Desk desk;
    private final OwnLetters letters;
    private final Clause.Side head;
    private Clause.Side last;
    private List<Scope.Reading> readings;
    private @Nullable Chain passedOver;
    private @Nullable Expr truth;
    private boolean astray;
    private boolean unplaced;
    private int step;

    Chain(Desk desk, OwnLetters letters, Clause.Side head, Clause clause) {
        this.desk = desk;
        this.letters = letters;
        this.head = head;
        last = head;
        readings = desk.readings(head.first(), clause);
    }

    /** The latest side. */
    Scope.Reading latest() {
        return passedOver == null ? value() : passedOver.latest();
    }

    private Scope.Reading value() {
        return readings.get(0);
    }

    boolean isAstray() {
        return astray;
    }

    private boolean isAtLabel() {
        return last.equals(head)
                && (head.first() instanceof Expr.Word
                        || Quantity.named(head.first(), Exprs.ZERO, Standing.OWN, 0)
                                .isPresent());
    }

    /** A side that cannot be compared with the one before it is passed over, and the next is tried against both. */
    Ruling then(Clause.Side side, Clause clause) {
        Ruling ruling = next(side, clause);
        Chain other = passedOver;
        if (ruling.equals(Ruling.UNDECIDED) && !last.equals(side) && side.isSingle()) {
            Ruling beside = other == null ? ruling : other.then(side, clause);
            // Sound arithmetic does not show that the name in front of it has that value.
            ruling = beside.isFalse() || !isAtLabel() ? beside : ruling;
            passedOver = other == null ? new Chain(desk, letters, side, clause) : other;
        } else {
            passedOver = null;
        }
        return ruling;
    }

    private Ruling next(Clause.Side typed, Clause clause) {
        Clause.Side side = typed.items().size() > 1 ? asRow(typed, clause) : typed;
        if (side.items().isEmpty()) {
            return Ruling.UNREAD;
        }
        if (isAtLabel() && FeedbackGains.nameEntries(desk, readings, side.first())) {
            return Ruling.INTRODUCES;
        }
        Comparing comparing = new Comparing(desk, clause, last, side);
        List<Scope.Reading> next = desk.readings(side.first(), clause);
        List<Scope.Reading> pairs = Scope.combined(readings, next, (one, other) -> Exprs.list(List.of(one, other)));
        Scope.Reading clash = null;
        for (Scope.Reading pair : pairs) {
            Sampled.Agreement agreement =
                    comparing.of(pair.left(), pair.right(), !pair.names().isEmpty());
            if (agreement.holds()) {
                if (isAtLabel()
                        && head.first() instanceof Expr.Word word
                        && desk.scope().isVariable(Exprs.symbol(word.key()))) {
                    desk.scope().redefine(new Quantity(word.key(), "", pair.right(), Standing.OWN, 0));
                }
                return accepted(side, pair, agreement);
            }
            clash = clash == null
                            && agreement == Sampled.Agreement.DIFFERENT
                            && comparing.areAlike(pair.left(), pair.right())
                    ? pair
                    : clash;
        }
        Naming naming = new Naming(desk, head.first(), readings, clause);
        if (astray
                && truth != null
                && comparing.of(truth, next.get(0).expr(), true).holds()) {
            astray = false;
            return moved(side, next.get(0), Ruling.RIGHT);
        } else if (isAtLabel() && (clash == null || !naming.isBinding(clash) || choosesInput(clash))) {
            Optional<Ruling> defined = defined(naming, side, next.get(0));
            if (defined.isPresent()) {
                return defined.get();
            }
        }
        Optional<OwnLetters.Found> found = letters.found(comparing, value(), isAtLabel(), clash != null, astray);
        if (found.isPresent()) {
            astray |= found.get().mark().isFalse();
            return moved(side, found.get().value(), found.get().mark());
        }
        RootClaims roots = new RootClaims(desk);
        if (clash == null && !astray && pairs.stream().anyMatch(comparing::holdsAtLatestPoint)) {
            return moved(side, next.get(0), Ruling.RIGHT);
        }
        if (clash == null && !astray && isAtLabel() && pairs.stream().anyMatch(comparing::holdsInTheLimit)) {
            return Ruling.RIGHT;
        }
        Scope.Reading known = readings.stream()
                .filter(one -> one.standing() != Standing.MISTAKEN
                        && readings.size() > 1
                        && roots.isKnown(Exprs.minus(one.expr(), next.get(0).expr())))
                .findFirst()
                .orElse(value());
        Optional<Ruling> equation =
                isAtLabel() && clash != null ? Optional.empty() : roots.judge(known, next.get(0), side, clause, astray);
        return equation.isPresent()
                ? equation.get()
                : clash == null ? Ruling.UNDECIDED : rejected(comparing, side, clash);
    }

    /** Where the problem has no input, Y(z) may be the response to one of the student's choice. */
    private static boolean choosesInput(Scope.Reading clash) {
        return !clash.names().isEmpty()
                && clash.names().get(0).isGeneric()
                && clash.names().stream().filter(Quantity::isGeneric).count() == 1
                && !Trees.any(
                        clash.right(),
                        node -> node.equals(Conventions.ANY_INPUT) || node.equals(Conventions.ANY_SEQUENCE));
    }

    /** A list is compared with the first samples of a sequence, or entry by entry. */
    private Clause.Side asRow(Clause.Side list, Clause clause) {
        Expr label = head.first() instanceof Expr.Symbol name
                        && name.name().matches("[xy]")
                        && desk.scope().called(name.name()).stream()
                                .anyMatch(known -> known.variable().equals("n")
                                        && desk.exact(known.value()).size() == 1)
                ? new Expr.Apply(name, Transforms.N)
                : head.first();
        if (last.equals(head)
                && label instanceof Expr.Apply sequence
                && Trees.symbols(sequence.argument()).stream().anyMatch(index -> Variables.INDICES.contains(index))) {
            List<Expr> samples = IntStream.range(0, list.items().size())
                    .<Expr>mapToObj(n -> new Expr.Apply(sequence.name(), Exprs.integer(n + (long) clause.from())))
                    .toList();
            last = Clause.Side.of(new Expr.Matrix(List.of(samples)));
            readings = desk.readings(last.first(), clause);
        }
        return new Clause.Side(List.of(new Expr.Matrix(List.of(list.items()))), list.guessed(), false, list.unit());
    }

    private Ruling moved(Clause.Side side, Scope.Reading value, Ruling mark) {
        last = side;
        readings = List.of(value);
        return mark;
    }

    private Ruling accepted(Clause.Side side, Scope.Reading pair, Sampled.Agreement agreement) {
        if (agreement == Sampled.Agreement.EXACT
                && !Trees.any(
                        pair.left(),
                        node -> node instanceof Expr.Literal number
                                && desk.digits().used(number.value()) > 0)) {
            desk.digits().noteExact(side.first());
        } else if (agreement == Sampled.Agreement.ROUNDED) {
            desk.digits().noteRounded(side.first(), desk.exact(pair.left()).gap(desk.exact(pair.right())));
        }
        if (agreement == Sampled.Agreement.ROUNDED
                && !astray
                && pair.standing() == Standing.CERTAIN
                && head.first() instanceof Expr.Apply) {
            // Later lines work on from the rounded form.
            Quantity.named(head.first(), pair.right(), Standing.OWN, 0)
                    .filter(function -> function.variable().equals("z"))
                    .ifPresent(desk.scope()::add);
        }
        if (isAtLabel() && head.first() instanceof Expr.Symbol && readings.size() > 1) {
            // The value shows which book's numbering is meant.
            pair.names().stream().limit(1).filter(this::isOnlyCustomary).forEach(desk.scope()::redefine);
        }
        step = step > 0 ? step : stepOf(pair);
        if (!desk.exact(pair.left()).isConstant()) {
            letters.adopt(pair, desk.exact(pair.left()));
        }
        astray |= pair.standing() == Standing.MISTAKEN
                || (pair.names().isEmpty() && last.equals(head) && isEarlierMistake(pair.left()));
        if (astray) {
            noteAstray(pair.right());
        } else if (unplaced) {
            desk.mistakes().suspect(head.first(), pair.right());
        }
        return moved(
                side,
                new Scope.Reading(
                        pair.right(),
                        side.first() instanceof Expr.Symbol
                                        || side.first() instanceof Expr.Apply
                                        || Trees.symbols(side.first()).stream()
                                                .anyMatch(name -> !Variables.ALL.contains(name))
                                ? pair.names()
                                : List.of()),
                astray ? Ruling.FOLLOWS : Ruling.RIGHT);
    }

    private boolean isEarlierMistake(Expr value) {
        return desk.mistakes().areCarriedBy(value) && !desk.isOfProblem(value);
    }

    private void noteAstray(Expr value) {
        desk.mistakes().note(value, truth);
        Quantity.named(head.first(), value, Standing.MISTAKEN, 0).ifPresent(desk.scope()::add);
    }

    private int stepOf(Scope.Reading pair) {
        return pair.names().stream()
                .mapToInt(Quantity::step)
                .filter(number -> number > 0)
                .findFirst()
                .orElseGet(() -> desk.truths().stepOf(desk.loose(pair.left())));
    }

    private Optional<Ruling> defined(Naming naming, Clause.Side side, Scope.Reading value) {
        if (!value.unknowns().isEmpty()) {
            return naming.isOpen()
                    ? letters.form(head.first(), side.first(), naming.isFree())
                            .map(ruling -> moved(side, value, ruling))
                    : Optional.empty();
        }
        return Optional.of(value)
                .filter(any -> desk.exact(value.expr()).hasValue())
                .flatMap(any -> naming.as(side.first(), value))
                .map(found -> {
                    astray = found.ruling().isFalse();
                    unplaced = found.suspect();
                    step = desk.truths().stepOf(desk.loose(value.expr()));
                    return moved(side, value, found.ruling());
                });
    }

    /** Books number coefficients and gains in different ways, and the student has not said which is meant. */
    private boolean isOnlyCustomary(Quantity quantity) {
        return quantity.standing() == Standing.USUAL
                && quantity.variable().isEmpty()
                && quantity.name().matches("[A-Za-z]+\\d")
                && !desk.scope().isOwn(quantity.name());
    }

    private Ruling rejected(Comparing comparing, Clause.Side side, Scope.Reading clash) {
        if (comparing.isUnsure()) {
            return last.guessed() || side.guessed() ? Ruling.AMBIGUOUS : Ruling.UNDECIDED;
        }
        if (!isAtLabel() && clash.names().stream().anyMatch(this::isOnlyCustomary)) {
            return Ruling.UNDECIDED;
        }
        Expr value = clash.right();
        Optional<Judgement> judged = isAtLabel() ? desk.judged(head.first(), value) : Optional.empty();
        if (judged.filter(answer -> answer.verdict() == Judgement.Verdict.CORRECT
                        || answer.verdict() == Judgement.Verdict.WRONG_FORM)
                .isPresent()) {
            Quantity.named(head.first(), value, Standing.CERTAIN, 0).ifPresent(desk.scope()::add);
            return moved(side, new Scope.Reading(value, List.of()), Ruling.RIGHT);
        } else if (judged.isPresent()
                && value instanceof Expr.Matrix
                && desk.judge().needsOthers()) {
            return Ruling.UNDECIDED;
        }
        step = step > 0 ? step : stepOf(clash);
        Ruling wrong = comparing.withEvidence(
                isAtLabel()
                        ? Ruling.wrong("line-other-value", step).with("label", head.first())
                        : Ruling.wrong(clash.names().isEmpty() ? "line-unequal" : "line-untrue", step)
                                .with("left", last.shown())
                                .with("right", side.shown()),
                clash.left(),
                value);
        Ruling mark = clash.names().isEmpty()
                ? wrong
                : new Tracing(desk).findsCause(comparing, clash)
                        ? Ruling.FOLLOWS
                        : desk.mistakes()
                                .unexplained(judged.filter(Judgement::recognised)
                                        .map(slip -> Ruling.naming(slip, step))
                                        .orElse(wrong));
        truth = astray ? truth : clash.left();
        astray = true;
        if (!isAtLabel()) {
            new Tracing(desk).noteMistaken(comparing, clash);
        }
        noteAstray(value);
        return moved(
                side,
                new Scope.Reading(
                        value,
                        Trees.symbols(side.first()).stream().allMatch(Variables.ALL::contains)
                                ? List.of()
                                : clash.names()),
                mark);
    }
}
