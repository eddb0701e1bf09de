package org.ztutor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ztutor.engine.Solution;
import org.ztutor.engine.internal.derivation.verification.Coverage;
import org.ztutor.engine.step.Value;
import org.ztutor.generator.Parallel;

class VerifiedShareTest {
    private static final double LEAST_SHARE = 0.95;

    /** Looser, since a kind may print little. It keeps a new kind from hiding behind the others. */
    private static final double LEAST_SHARE_OF_A_KIND = 0.9;

    @Test
    void theVerifierEvaluatesNearlyAllThatTheBankPrints() {
        Map<String, List<Coverage>> byKind = Parallel.map(BankSamples.ALL, BankSamples.Sample::solution).stream()
                .filter(solution ->
                        solution.answers().stream().noneMatch(answer -> answer.value() instanceof Value.Words))
                .collect(Collectors.groupingBy(Solution::kind, Collectors.mapping(Coverage::of, Collectors.toList())));

        byKind.forEach((kind, solutions) -> assertThat(share(solutions))
                .as(() -> kind + " passes over "
                        + solutions.stream()
                                .flatMap(solution -> solution.passedOver().stream())
                                .toList())
                .isGreaterThanOrEqualTo(LEAST_SHARE_OF_A_KIND));
        assertThat(share(byKind.values().stream().flatMap(List::stream).toList()))
                .isGreaterThanOrEqualTo(LEAST_SHARE);
    }

    private static double share(List<Coverage> solutions) {
        return 1
                - solutions.stream()
                                .mapToDouble(solution -> solution.passedOver().size())
                                .sum()
                        / solutions.stream().mapToInt(Coverage::printed).sum();
    }
}
