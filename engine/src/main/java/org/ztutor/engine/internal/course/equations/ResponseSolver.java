package org.ztutor.engine.internal.course.equations;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.engine.internal.course.transforms.FinalValue;
import org.ztutor.engine.internal.course.transforms.Input;
import org.ztutor.engine.internal.course.transforms.TransformRules;
import org.ztutor.engine.internal.course.transforms.inverse.InversionRoute;
import org.ztutor.engine.internal.derivation.Derivation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.moves.Poles;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** Works the kind {@code response}. */
final class ResponseSolver {
    private ResponseSolver() {}

    static Derivation solve(Givens givens) {
        WorkedSystem system = WorkedSystem.read(givens);
        Input input = Response.input(
                givens, system.input(), system.index(), !system.key().equals("equation"));
        if (system.key().equals("equation") && !input.index().equals(system.index())) {
            Input.renameIndex(givens, "equation");
        }
        Worked<RationalFunction> transfer = system.causalTransfer(givens);
        InversionRoute route = InversionRoute.read(givens);
        route.requireFormulaIfAsked(givens, "y");
        Response response =
                Response.of(system.label(), transfer.value(), input, system.output(), givens.terms(), route);
        givens.statement().facts().fact("sequence", response.samples().label());
        List<Step> steps = new ArrayList<>(system.summary(transfer));
        steps.addAll(response.steps());
        List<Answer> answers = new ArrayList<>(route.answers("y", response.samples(), response.sequence()));
        boolean decidable = Poles.canBePlaced(response.transform().denominator());
        givens.statement().facts().fact("final", decidable);
        boolean inverted = givens.asked().wants("y", "samples");
        givens.statement().facts().fact("terms", givens.terms());
        if (decidable) {
            FinalValue last = FinalValue.of(
                    response.label(), response.transform(), response.samples(), inverted && route.givesFormula());
            steps.addAll(last.steps());
            answers.add(last.answer());
        }
        if (!inverted) {
            steps.add(response.samples().listed(TransformRules.CHECK_TREND, response.transform()));
        } else if (route.givesFormula()) {
            steps.add(response.check());
        }
        return new Derivation(steps, answers);
    }
}
