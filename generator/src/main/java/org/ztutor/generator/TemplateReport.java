package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ztutor.bank.Template;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.SelfCheckException;
import org.ztutor.engine.Solution;

/**
 * What a stress test finds out about a template.
 *
 * @param draws how many variants were solved and accepted
 * @param complete whether those were all that it has
 * @param distinct how many of them differ as they are read
 * @param work the lengths of their workings, rising
 * @param alike how many are worked by the commonest set of rules for their verdict
 * @param verdicts how often each value of the balanced answer came up
 * @param examples the first few problems
 * @param cautions what a lecturer should look at, though no draw failed
 */
public record TemplateReport(
        Template template,
        int draws,
        boolean complete,
        int distinct,
        List<Integer> work,
        int alike,
        SortedMap<String, Integer> verdicts,
        List<Problem> examples,
        List<Failure> failures,
        List<String> cautions) {
    private static final int ENOUGH_VARIANTS = 50;
    private static final int MOST_FAILURES = 50;

    /** @param ours whether the fault is ztutor's and not the template's */
    public record Failure(String message, boolean ours) {}

    public static TemplateReport of(Template template, int draws, long seed, int examples) {
        List<Traits> traits = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        List<Problem> warned = new ArrayList<>();
        boolean complete = false;
        int rejected = 0;
        try {
            Search search = new Search(new Variants(template), RandomStream.of(seed, "check", template.id()));
            while (traits.size() < draws && search.failures().size() < MOST_FAILURES) {
                Optional<Variants.Solved> found = search.next();
                if (found.isEmpty()) {
                    break;
                }
                traits.add(found.get().traits());
                Solution solution = found.get().drawn().solution();
                if (Stream.concat(Stream.of(solution), solution.parts().stream())
                        .anyMatch(each -> !each.warnings().isEmpty())) {
                    warned.add(solution.problem());
                }
                if (problems.size() < examples) {
                    problems.add(found.get().drawn().solution().problem());
                }
            }
            search.failures()
                    .forEach(failed -> failures.add(new Failure(
                            "seed " + failed.seed() + ": " + failed.message() + ", in "
                                    + ProblemText.of(failed.problem()),
                            failed.ours())));
            if (traits.isEmpty() && failures.isEmpty()) {
                throw search.nothingFound();
            }
            complete = search.isComplete();
            rejected = search.rejectedAfterSolving();
        } catch (InputException | SelfCheckException fault) {
            failures.add(new Failure(String.valueOf(fault.getMessage()), fault instanceof SelfCheckException));
        }
        Set<String> identities = new HashSet<>();
        SortedMap<String, Integer> verdicts = new TreeMap<>();
        Map<String, Map<String, Integer>> shapes = new HashMap<>();
        for (Traits variant : traits) {
            identities.add(variant.identity());
            verdicts.merge(variant.verdict(), 1, Integer::sum);
            shapes.computeIfAbsent(variant.verdict(), verdict -> new HashMap<>())
                    .merge(variant.shape(), 1, Integer::sum);
        }
        verdicts.remove("");
        TemplateReport report = new TemplateReport(
                template,
                traits.size(),
                complete,
                identities.size(),
                traits.stream().map(Traits::work).sorted().toList(),
                shapes.values().stream()
                        .mapToInt(counts -> Collections.max(counts.values()))
                        .sum(),
                verdicts,
                problems,
                List.copyOf(failures),
                List.of());
        return traits.isEmpty() ? report : report.withCautions(draws, rejected, warned);
    }

    private TemplateReport withCautions(int asked, int rejected, List<Problem> warned) {
        List<String> found = new ArrayList<>();
        if (!warned.isEmpty()) {
            found.add(
                    warned.size() + " of the draws get a warning; to read it, solve " + ProblemText.of(warned.get(0)));
        }
        if (distinct < ENOUGH_VARIANTS && (complete || asked >= 2 * ENOUGH_VARIANTS)) {
            found.add("only " + distinct + " distinct variants; a class needs " + ENOUGH_VARIANTS + " or more");
        }
        if (work.get(draws * 9 / 10) > 2 * work.get(draws / 10) + 2) {
            found.add("some workings are more than twice as long as others");
        }
        if (2 * alike < draws) {
            found.add(
                    "most variants are worked by other rules than the commonest ones, so an exam can use few of them");
        }
        boolean meantToVary = template.balance() != null || verdicts.size() > 1;
        if (meantToVary && !verdicts.isEmpty() && draws >= 20 && 5 * Collections.max(verdicts.values()) > 4 * draws) {
            found.add("the verdicts are lopsided: one of them comes up in more than 4 draws of 5");
        }
        if (rejected > 10 * draws) {
            found.add("accept rejects more than 9 solved draws of 10, which is slow; move what you can to require");
        }
        return new TemplateReport(
                template, draws, complete, distinct, work, alike, verdicts, examples, failures, List.copyOf(found));
    }
}
