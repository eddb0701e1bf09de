package org.ztutor.engine.internal.course.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Asked;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.matrices.Eigenvalues;
import org.ztutor.engine.internal.derivation.moves.AlgebraRules;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.RootLocation;
import org.ztutor.engine.internal.derivation.moves.StabilityVerdict;
import org.ztutor.engine.internal.derivation.moves.Steps;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.derivation.verification.Verifier;
import org.ztutor.engine.internal.derivation.verification.Witness;
import org.ztutor.engine.internal.mathematics.algebra.Factor;
import org.ztutor.engine.internal.mathematics.algebra.Factored;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** Works the kind {@code stability}. */
final class StabilitySolver {
    private StabilitySolver() {}

    static Derivation solve(Givens givens) {
        String key = subjectKey(givens);
        return key.equals(PulseResponse.KEY)
                ? PulseResponse.solve(givens)
                : byRoots(givens, CharacteristicPolynomial.read(givens, key));
    }

    private static Derivation byRoots(Givens givens, CharacteristicPolynomial subject) {
        String method = givens.choice("method");
        Poly poly = subject.characteristic().expand().map(WrittenValues::decimal);
        if (!poly.symbols().isEmpty() && (!method.equals("poles") || !Poles.canBePlaced(subject.characteristic()))) {
            throw new InputException("the verdict depends on " + String.join(" and ", poly.symbols())
                    + "; give a number in its place, or use the kind gain-range");
        }
        givens.statement()
                .facts()
                .fact("subject", subject.what())
                .fact("bibo", !subject.transfers().isEmpty() && !subject.what().equals("loop"));
        Poles poles = Poles.of(subject.characteristic());
        List<Step> steps = new ArrayList<>(subject.steps());
        List<Answer> answers = new ArrayList<>();
        boolean byPoles = method.equals("poles") || poly.degree() < 1;
        Worked<RootLocation> test = byPoles ? byPoles(poles, subject) : byTable(givens, method, poly, poles, answers);
        // The check of the verdict cannot tell the two reasons for "unstable" apart.
        Verifier.confirm(test.value() == poles.location(), "where the roots lie");
        steps.addAll(test.steps());
        StabilityVerdict verdict = test.value().verdict();
        String reason = test.value().word();
        Matrix matrix = subject.matrix();
        if (matrix != null && test.value() == RootLocation.REPEATED_ON_CIRCLE) {
            Worked<Boolean> semisimple = Eigenvalues.semisimpleOnCircle(matrix, poles);
            steps.addAll(semisimple.steps());
            verdict = semisimple.value() ? StabilityVerdict.MARGINAL : StabilityVerdict.UNSTABLE;
            reason = semisimple.value() ? "semisimple" : "defective";
        }
        boolean hidden = verdict != StabilityVerdict.STABLE
                && !subject.transfers().isEmpty()
                && Poles.of(RationalFunction.commonDenominator(subject.transfers()))
                        .areInside();
        steps.add(StabilityRules.STABILITY_VERDICT
                .step()
                .fact("internal", hidden)
                .fact("reason", reason)
                .fact("method", byPoles ? "poles" : method)
                .fact("subject", subject.what())
                .show(verdict.line())
                .build());
        answers.add(
                0,
                hidden
                        ? verdict.answerInternally()
                        : subject.what().equals("loop") ? verdict.answerOfLoop() : verdict.answer());
        if (!subject.transfers().isEmpty()) {
            Answer bibo = bibo(subject, verdict, givens.asked(), steps);
            answers.add(1, subject.what().equals("loop") ? bibo.aside() : bibo);
        }
        // Roots that were read off their factors leave nothing to check.
        if (byPoles ? !poles.steps().isEmpty() : poly.degree() > 0) {
            steps.add(byPoles ? checkSum(poles, poly) : checkRoots(poles));
        }
        return new Derivation(steps, answers, subject.lostDigits());
    }

    private static String subjectKey(Givens givens) {
        String[] systems = {"P", "L", "plant", "G", "equation", "A"};
        List<String> given = Stream.of(systems).filter(givens::has).toList();
        if (given.isEmpty() && givens.has("T") && givens.name("T").equals("h") && !givens.has(PulseResponse.KEY)) {
            throw givens.refusal(
                    "T",
                    "a number under h is the sampling period, so there is no system; give one, or write a pulse response in n, such as h: 0.5 u(n)");
        }
        // Beside a system, an h above the parts may be meant for a convolution.
        boolean meant = givens.has(PulseResponse.KEY) && (given.isEmpty() || !givens.isInherited(PulseResponse.KEY));
        return givens.oneOf(Stream.concat(Stream.of(systems), meant ? Stream.of(PulseResponse.KEY) : Stream.empty())
                .toArray(String[]::new));
    }

    private static Worked<RootLocation> byPoles(Poles poles, CharacteristicPolynomial subject) {
        String names =
                subject.matrix() != null ? "eigenvalues" : subject.what().equals("polynomial") ? "roots" : "poles";
        Expr name = word(names);
        Step find = StabilityRules.FIND_POLES
                .step()
                .fact("names", names)
                .substeps(poles.steps())
                .show(poles.listed(name))
                .result(Answer.of("poles", name, poles.value()))
                .build();
        Step compare = AlgebraRules.COMPARE_WITH_CIRCLE
                .step()
                .show(poles.sizes())
                .show(poles.map().stream().toList())
                .build();
        return new Worked<>(poles.location(), poles.roots().isEmpty() ? List.of(find) : List.of(find, compare));
    }

    private static Worked<RootLocation> byTable(
            Givens givens, String method, Poly poly, Poles poles, List<Answer> answers) {
        if (method.equals("routh")) {
            Routh routh = Routh.of(poly, poles.countOutside());
            answers.add(routh.table());
            return routh.worked();
        }
        Jury jury = new Jury(
                poly,
                Exprs.symbol("P"),
                givens.choice("layout").equals("normalized"),
                givens.asked().namesAny("table"));
        answers.add(jury.table());
        return jury.worked();
    }

    private static Answer bibo(
            CharacteristicPolynomial subject, StabilityVerdict verdict, Asked asked, List<Step> steps) {
        Factored seen = RationalFunction.commonDenominator(subject.transfers());
        Poles visible = Poles.of(seen);
        Answer answer = Answer.of("bibo", word("bibo-stable"), new Value.Truth(visible.areInside()));
        boolean differs = visible.areInside() != (verdict == StabilityVerdict.STABLE);
        if (differs || asked.namesAny("bibo") || !subject.what().equals("loop")) {
            List<Scalar> hidden = Poles.of(subject.characteristic().over(seen)).all();
            Step.Builder step = StabilityRules.BIBO_STABILITY
                    .step()
                    .fact("bibo", visible.areInside())
                    .fact("differs", differs)
                    .fact("resonates", visible.verdict() == StabilityVerdict.MARGINAL)
                    .fact("verdict", verdict.word())
                    .fact("hidden", WrittenValues.all(hidden));
            if (!hidden.isEmpty() && subject.transfers().size() == 1) {
                step.show(Line.equal(
                        Witness.of(apply(subject.what().equals("loop") ? "G_c" : "G", Z), subject.uncancelled()),
                        subject.transfers().get(0).toExpr(Z)));
            }
            steps.add(step.show(Steps.boxed(answer)).build());
        }
        return answer;
    }

    private static Step checkRoots(Poles poles) {
        return StabilityRules.CHECK_ROOTS
                .step()
                .show(poles.listed(word("roots")))
                .show(poles.sizes())
                .show(poles.map().stream().toList())
                .build();
    }

    private static Step checkSum(Poles poles, Poly poly) {
        boolean inFactors =
                poles.polynomial().factors().stream().mapToInt(Factor::power).sum() > 1;
        Expr total = new Expr.Sum(poles.all().stream()
                .map(root -> root.toExpr() instanceof Expr.Sum ? group(root.toExpr()) : root.toExpr())
                .toList());
        Scalar expected = poly.coefficient(poly.degree() - 1).over(poly.lead()).negate();
        return StabilityRules.CHECK_ROOT_SUM
                .step()
                .show(inFactors ? List.of(Line.equal(poles.polynomial().toExpr(Z), poly.toExpr(Z))) : List.of())
                .show(Line.equal(total, expected.toExpr()))
                .build();
    }
}
