package org.ztutor.engine.internal.course.states;

import static org.ztutor.engine.expr.Exprs.group;
import static org.ztutor.engine.expr.Exprs.integer;
import static org.ztutor.engine.expr.Exprs.power;
import static org.ztutor.engine.expr.Exprs.product;

import java.util.List;
import java.util.Optional;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Finding;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.step.Value;

/** Judges A, B or C beside those of the three that were typed with it. */
final class RealizationTrial extends MatrixTrial {
    private static final List<String> MODEL = List.of("A", "B", "C");

    RealizationTrial(Trial trial) {
        super(trial);
    }

    Optional<Finding> judge(String form) {
        boolean fixed = form.equals("controllable") || form.equals("observable");
        List<Value.Matrix> typed =
                MODEL.stream().flatMap(name -> typed(name).stream()).toList();
        boolean usual = trial.is(trial.key());
        boolean usualA = typed("A").map(a -> match.same(a, key("A"))).orElse(true);
        Optional<Value.Matrix> a = typed("A")
                .filter(own -> form.equals("minimal")
                        ? hasTheEigenvalues(own, key("A"))
                        : fixed ? usualA : isModal(own, key("A")));
        if (typed.size() == MODEL.size() && realizes(typed)) {
            if (fixed
                    ? MODEL.stream().allMatch(name -> match.same(typed(name).orElseThrow(), key(name)))
                    : a.isPresent()) {
                return Optional.of(Finding.RIGHT);
            }
            return Optional.of(Finding.wrongForm("other-realization").with("form", form));
        } else if (fixed) {
            return Finding.RIGHT.onlyIf(usual);
        } else if (trial.asks("A")) {
            return a.isPresent()
                    ? Optional.of(Finding.RIGHT)
                    : form.equals("minimal") || !sameSize(typed("A").orElseThrow(), key("A"))
                            ? Optional.of(Finding.wrong("other-poles")
                                    .with("order", !sameSize(typed("A").orElseThrow(), key("A"))))
                            : Optional.empty();
        } else if (usual && typed("A").isPresent() && a.isEmpty()) {
            // The fault is in A, and is not counted again.
            return Optional.of(Finding.RIGHT);
        } else if (usualA
                && (usual
                        || (!form.equals("minimal")
                                && typed(trial.asks("B") ? "C" : "B")
                                        .filter(other -> match.same(other, key(trial.asks("B") ? "C" : "B")))
                                        .isPresent()))) {
            return Finding.RIGHT.onlyIf(usual);
        }
        return Optional.of(Finding.wrong(typed.size() == MODEL.size() ? "other-system" : "needs-whole-model"));
    }

    /** Whether A, B and C have the key's transfer function, apart from D, which no change of state affects. */
    private boolean realizes(List<Value.Matrix> model) {
        int size = model.get(0).rows().size();
        boolean fits = Shapes.width(model.get(0)) == size
                && model.get(1).rows().size() == size
                && Shapes.width(model.get(2)) == size
                && Shapes.width(model.get(1)) == Shapes.width(key("B"))
                && model.get(2).rows().size() == key("C").rows().size();
        return fits
                && agrees(
                        model,
                        MODEL.stream().map(this::key).toList(),
                        m -> List.of(product(
                                m.get(2),
                                power(
                                        group(pencil(
                                                m.get(0),
                                                ((Expr.Matrix) m.get(0)).rows().size())),
                                        integer(-1)),
                                m.get(1))));
    }
}
