package org.ztutor.engine.internal.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.LineJudgement;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.step.Relation;

/** Walks along the sides of each clause, and keeps the chain that the next line may go on with. */
final class Chains {
    private final Desk desk;
    private final OwnLetters letters;
    private final InequalityClaims inequalities;
    private @Nullable Chain chain;

    Chains(Desk desk) {
        this.desk = desk;
        letters = new OwnLetters(desk);
        inequalities = new InequalityClaims(desk);
    }

    void breakOff() {
        chain = null;
    }

    /** An expression with no sign claims nothing, unless it is a line on its own. */
    Ruling alone(Clause.Side side, Clause clause) {
        if (side.items().isEmpty()) {
            return clause.words().isEmpty() ? Ruling.UNREAD : Ruling.WORDS;
        }
        Optional<Scope.Reading> value = desk.known(side.first(), clause)
                .filter(found -> side.isSingle()
                        && !(side.first() instanceof Expr.Symbol)
                        && !(side.first() instanceof Expr.Apply));
        if (value.isPresent()
                && !Trees.symbols(side.first()).isEmpty()
                && (desk.isOfProblem(value.get().expr())
                        || new RootClaims(desk).isKnown(value.get().expr()))) {
            // A value that is mentioned in passing is not what the next line goes on from.
            boolean inPassing = chain != null && !clause.words().matches("(.*:)?|so|then|gives");
            chain = inPassing ? null : new Chain(desk, letters, side, clause);
            return Ruling.RIGHT;
        } else if (clause.words().isEmpty()) {
            chain = side.isSingle() ? new Chain(desk, letters, side, clause) : null;
        }
        return !clause.words().isEmpty()
                ? Ruling.WORDS
                : value.isPresent() && desk.mistakes().includeFormOf(value.get().expr())
                        ? Ruling.FOLLOWS
                        : Ruling.UNDECIDED;
    }

    Ruling along(Clause clause, Clause words) {
        List<Relation> relations = new ArrayList<>(clause.relations());
        relations.add(0, Relation.EQUAL);
        Chain current = clause.continues() ? chain : null;
        // The sides of an inequality are known only once the equalities after it have been read.
        List<Supplier<InequalityClaims.Link>> links = new ArrayList<>();
        Ruling sure = Ruling.WORDS;
        Ruling latest = clause.continues() ? Ruling.UNDECIDED : Ruling.WORDS;
        boolean astray = false;
        for (int i = 0; i < clause.sides().size(); i++) {
            Clause.Side side = clause.sides().get(i);
            if (current != null && relations.get(i) == Relation.EQUAL) {
                latest = current.then(side, clause);
                sure = latest.is(LineJudgement.Verdict.UNCHECKED) && !latest.isFalse() ? sure : sure.and(latest);
            } else {
                Chain before = current;
                current = side.items().isEmpty()
                        ? null
                        : new Chain(
                                desk,
                                letters,
                                side.isSingle() ? side : Clause.Side.of(new Expr.Matrix(List.of(side.items()))),
                                clause);
                if (before != null && current != null) {
                    Chain after = current;
                    Relation sign = relations.get(i);
                    links.add(() -> new InequalityClaims.Link(
                            before.latest().expr(), sign, after.latest().expr()));
                }
                latest = current == null || (before == null && i > 0) ? Ruling.UNREAD : latest;
            }
            astray |= current != null && current.isAstray();
        }
        chain = links.isEmpty() ? current : null;
        Ruling equalities = sure.isFalse() ? sure : sure.and(latest);
        return links.isEmpty()
                ? equalities
                : equalities.and(
                        inequalities.judge(links.stream().map(Supplier::get).toList(), clause, words, astray));
    }
}
