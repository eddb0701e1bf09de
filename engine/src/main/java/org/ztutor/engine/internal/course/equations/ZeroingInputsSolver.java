package org.ztutor.engine.internal.course.equations;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.shifted;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Meanings;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.Mode;
import org.ztutor.engine.internal.models.systems.DifferenceEquation;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Relation;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code zeroing-inputs}. */
final class ZeroingInputsSolver {
    private ZeroingInputsSolver() {}

    static Derivation solve(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens);
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        if (transfer.value().isZero()) {
            throw givens.refusal(system.key(), "the transfer function is zero, so every input gives no output");
        }
        Poly top = transfer.value().top();
        Poly weights = top.withoutOrigin();
        Poles zeros = Poles.of(transfer.value().numerator().over(Poly.monomial(Rational.ONE, top.lowestPower())));
        Line equation = DifferenceEquation.of(transfer.value(), system.output(), system.input(), system.index())
                .typed();
        List<Mode> basis = ModeBasis.of(zeros);
        Expr general = ModeBasis.combination(
                ModeBasis.names("c_", basis.size(), 0, transfer.value().symbols()), basis, system.index());
        Meanings silent = Meanings.NONE.function(system.input(), system.index(), general);
        Answer roots = Answer.of("zeros", word("zeros"), zeros.value());
        List<Step> steps = new ArrayList<>(system.key().equals("equation") ? List.of() : system.summary(transfer));
        steps.add(EquationRules.SET_OUTPUT_TO_ZERO
                .step()
                .fact("index", system.index())
                .fact("derived", !system.key().equals("equation"))
                .show(system.key().equals("equation") ? List.of() : List.of(system.asserting(equation)))
                .show(silent.asserting(Line.of(equation.last()).then(Relation.EQUAL, Exprs.ZERO)))
                .fact("rootless", basis.isEmpty())
                .show(basis.isEmpty() ? List.of() : List.of(zeros.vanishing(weights.toExpr(Z))))
                .build());
        steps.add(EquationRules.FIND_ZEROS
                .step()
                .substeps(zeros.steps())
                .show(zeros.listed(word("zeros")))
                .result(roots)
                .build());

        Step.Builder check = EquationRules.CHECK_ZEROING.step();
        for (Mode mode : basis) {

            check.show(Line.equal(
                    WrittenValues.weighted(weights, i -> mode.toExpr(shifted(system.index(), i))), Exprs.ZERO));
        }
        steps.add(EquationRules.ZEROING_BASIS
                .step()
                .fact("count", basis.size())
                .fact("index", system.index())
                .show(ModeBasis.polarForms(zeros))
                .show(silent.asserting(Line.equal(apply(system.input(), system.index()), general))
                        .box())
                .build());
        if (!basis.isEmpty()) {
            steps.add(check.build());
        }
        List<Value> sequences = basis.stream()
                .<Value>map(mode -> new Value.Sequence(mode.toExpr(system.index()), system.index()))
                .toList();
        return new Derivation(steps, List.of(roots, Answer.of("basis", word("basis"), new Value.Unordered(sequences))));
    }
}
