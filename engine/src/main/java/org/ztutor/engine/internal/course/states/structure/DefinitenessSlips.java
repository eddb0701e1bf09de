package org.ztutor.engine.internal.course.states.structure;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.internal.derivation.matrices.FreeLetters;
import org.ztutor.engine.internal.judging.Slip;
import org.ztutor.engine.internal.judging.Trial;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Value;

/** Mistakes in applying Sylvester's test. */
final class DefinitenessSlips {
    static final Slip NOT_SYMMETRIZED = verdict(
            "not-symmetrized",
            trial -> trial.problem().matrix("P").filter(p -> !p.sameAs(p.transpose())).stream()
                    .filter(p -> signs(p).allMatch(sign -> sign > 0))
                    .map(p -> "positive-definite"),
            StructureRules.SYMMETRIC_PART);
    static final Slip LEADING_ONLY = verdict(
            "leading-minors-only",
            trial -> symmetric(trial)
                    .filter(p -> signs(p).min().orElseThrow() == 0)
                    .map(p -> "positive-semidefinite"),
            StructureRules.OTHER_MINORS);
    static final Slip ALL_NEGATIVE = verdict(
            "minors-all-negative",
            trial -> symmetric(trial)
                    .flatMap(p -> signs(p).allMatch(sign -> sign < 0)
                            ? Stream.of("negative-definite")
                            : trial.key().equals(new Value.Keyword("negative-definite")) && p.height() > 1
                                    ? Stream.of("indefinite")
                                    : Stream.empty()),
            StructureRules.DEFINITENESS_VERDICT);

    private DefinitenessSlips() {}

    private static Slip verdict(String name, Function<Trial, Stream<String>> words, Rule rule) {
        return Slip.of(name, trial -> words.apply(trial).map(Value.Keyword::new), rule)
                .asking("definiteness")
                .alsoForPlainAnswers();
    }

    private static Stream<Matrix> symmetric(Trial trial) {
        return trial.problem().matrix("P").filter(p -> p.sameAs(p.transpose())).stream();
    }

    private static IntStream signs(Matrix p) {
        return new PrincipalMinors(p, FreeLetters.of(p)).leading().stream().mapToInt(Scalar::signum);
    }
}
