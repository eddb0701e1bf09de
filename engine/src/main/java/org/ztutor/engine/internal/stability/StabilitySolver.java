package org.ztutor.engine.internal.stability;

import static org.ztutor.engine.expr.Exprs.apply;
import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.working.Letters.Z;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.algebra.Factored;
import org.ztutor.engine.internal.algebra.Matrix;
import org.ztutor.engine.internal.algebra.Poly;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.algebra.Scalar;
import org.ztutor.engine.internal.sampled.Loop;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.states.Eigenvalues;
import org.ztutor.engine.internal.system.SystemModel;
import org.ztutor.engine.internal.verify.Verifier;
import org.ztutor.engine.internal.working.Tidy;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** The kind {@code stability}. */
public final class StabilitySolver {
    public static final KindSpec KIND = KindSpec.of("stability", "stability", StabilitySolver::solve)
            .takes("P")
            .takes(SystemModel.KEYS)
            .takes(Loop.KEYS)
            .choice("method", "poles", "jury", "routh")
            .choice("layout", "determinant", "normalized")
            .alias("B", "H")
            .alias("poles", "roots", "eigenvalues")
            .alias("routh", "routh-hurwitz", "bilinear")
            .alias("normalized", "normalised")
            .example("P", "z^4 - 1.2z^3 + 0.07z^2 + 0.3z - 0.08")
            .example("method", "jury");

    private StabilitySolver() {}

    private static Derivation solve(Givens givens) {
        Subject subject = Subject.read(givens);
        String method = givens.choice("method");
        Poly poly = subject.characteristic().expand().map(Tidy::decimal);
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
        Worked<Location> test = byPoles ? byPoles(poles, subject) : byTable(givens, method, poly, answers);
        Verifier.confirm(
                !poly.symbols().isEmpty() || test.value() == (byPoles ? Jury.locate(poly) : poles.location()),
                "where the roots lie");
        steps.addAll(test.steps());
        Verdict verdict = test.value().verdict();
        String reason = test.value().word();
        Matrix matrix = subject.matrix();
        if (matrix != null && test.value() == Location.REPEATED_ON_CIRCLE) {
            Worked<Boolean> semisimple = Eigenvalues.semisimpleOnCircle(matrix, poles);
            steps.addAll(semisimple.steps());
            verdict = semisimple.value() ? Verdict.MARGINAL : Verdict.UNSTABLE;
            reason = semisimple.value() ? "semisimple" : "defective";
        }
        steps.add(Step.of("stability-verdict")
                .fact("reason", reason)
                .fact("method", byPoles ? "poles" : method)
                .fact("subject", subject.what())
                .show(verdict.line())
                .build());
        answers.add(0, verdict.answer());
        if (!subject.transfers().isEmpty()) {
            Answer bibo = bibo(subject, verdict, steps);
            answers.add(1, subject.what().equals("loop") ? bibo.aside() : bibo);
        }
        if (poly.degree() > (byPoles ? 1 : 0)) {
            steps.add(
                    byPoles
                            ? checkSum(poles, poly)
                            : Step.of("check-roots")
                                    .show(poles.listed(word("roots")))
                                    .show(poles.sizes())
                                    .show(poles.map().stream().toList())
                                    .build());
        }
        return new Derivation(steps, answers, subject.lostDigits());
    }

    private static Worked<Location> byPoles(Poles poles, Subject subject) {
        String names =
                subject.matrix() != null ? "eigenvalues" : subject.what().equals("polynomial") ? "roots" : "poles";
        Expr name = word(names);
        Step find = Step.of("find-poles")
                .fact("names", names)
                .substeps(poles.steps())
                .show(poles.listed(name))
                .result(Answer.of("poles", name, poles.value()))
                .build();
        Step compare = Step.of("compare-with-circle")
                .show(poles.sizes())
                .show(poles.map().stream().toList())
                .build();
        return new Worked<>(poles.location(), poles.roots().isEmpty() ? List.of(find) : List.of(find, compare));
    }

    private static Worked<Location> byTable(Givens givens, String method, Poly poly, List<Answer> answers) {
        if (method.equals("routh")) {
            Routh routh = Routh.of(poly);
            answers.add(routh.table());
            return routh.worked();
        }
        Jury jury = new Jury(poly, Exprs.symbol("P"), givens.choice("layout").equals("normalized"));
        answers.add(jury.table());
        return jury.worked();
    }

    private static Answer bibo(Subject subject, Verdict verdict, List<Step> steps) {
        Factored seen = RationalFunction.commonDenominator(subject.transfers());
        Poles visible = Poles.of(seen);
        Answer answer = Answer.of("bibo", word("bibo-stable"), new Value.Truth(visible.areInside()));
        boolean differs = visible.areInside() != (verdict == Verdict.STABLE);
        if (differs || !subject.what().equals("loop")) {
            List<Scalar> hidden =
                    Poles.of(subject.characteristic().over(seen.expand())).all();
            Step.Builder step = Step.of("bibo-stability")
                    .fact("bibo", visible.areInside())
                    .fact("differs", differs)
                    .fact("verdict", verdict.word())
                    .fact("hidden", Tidy.all(hidden));
            if (!hidden.isEmpty() && subject.transfers().size() == 1) {
                step.show(Line.equal(
                        apply(subject.what().equals("loop") ? "G_c" : "G", Z),
                        subject.transfers().get(0).toExpr(Z)));
            }
            steps.add(step.show(Answers.lines(answer).get(0).box()).build());
        }
        return answer;
    }

    private static Step checkSum(Poles poles, Poly poly) {
        Expr total = new Expr.Sum(poles.all().stream()
                .map(root -> root.toExpr() instanceof Expr.Sum ? group(root.toExpr()) : root.toExpr())
                .toList());
        Scalar expected = poly.coefficient(poly.degree() - 1).over(poly.lead()).negate();
        return Step.of("check-root-sum")
                .show(Line.equal(total, expected.toExpr()))
                .build();
    }
}
