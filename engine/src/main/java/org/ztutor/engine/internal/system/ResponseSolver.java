package org.ztutor.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.algebra.RationalFunction;
import org.ztutor.engine.internal.signal.Input;
import org.ztutor.engine.internal.solve.Derivation;
import org.ztutor.engine.internal.solve.Givens;
import org.ztutor.engine.internal.solve.KindSpec;
import org.ztutor.engine.internal.stability.Poles;
import org.ztutor.engine.internal.transform.FinalValue;
import org.ztutor.engine.internal.working.Worked;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** The kind {@code response}. */
public final class ResponseSolver {
    public static final KindSpec KIND = KindSpec.of("response", "difference-equations", ResponseSolver::solve)
            .takes(SystemModel.KEYS)
            .takes("input", "terms")
            .alias("B", "H")
            .example("G", "(z+1)/(z^2-0.7z+0.1)")
            .example("input", "step");

    private ResponseSolver() {}

    private static Derivation solve(Givens givens) {
        SystemModel system = SystemModel.read(givens);
        Input input = Response.input(
                givens, system.input(), system.index(), !system.key().equals("equation"));
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        Response response = Response.of(system.label(), transfer.value(), input, system.output(), givens.terms());
        givens.statement().facts().fact("sequence", response.samples().label());
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        steps.addAll(response.steps());
        List<Answer> answers = new ArrayList<>(response.answers());
        boolean decidable = Poles.canBePlaced(response.transform().denominator());
        givens.statement().facts().fact("final", decidable);
        if (decidable) {
            FinalValue last = FinalValue.of(response.label(), response.transform(), response.samples(), true);
            steps.addAll(last.steps());
            answers.add(last.answer());
        }
        steps.add(response.check());
        return new Derivation(steps, answers);
    }
}
