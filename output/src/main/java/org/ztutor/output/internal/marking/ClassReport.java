package org.ztutor.output.internal.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.bank.Cover;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Judgement;
import org.ztutor.engine.Solution;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Plot;
import org.ztutor.engine.figure.Point;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Block;
import org.ztutor.engine.step.Step;
import org.ztutor.generator.Slot;
import org.ztutor.output.Grades;
import org.ztutor.output.internal.Csv;
import org.ztutor.output.internal.page.ReportPages;
import org.ztutor.templates.Document;
import org.ztutor.templates.Item;
import org.ztutor.templates.Templates;
import org.ztutor.templates.View;

/** Gathers how the class fared in each slot, and lays that out: the marks, the slips, and whether variants differed. */
final class ClassReport {
    static final String NAME = "report.html";
    private static final int MOST_SLIPS = 5;
    private static final int MOST_STEMS = 20;
    private static final int MOST_GROUPS_SHOWN = 12;

    private final Templates templates;
    private final List<Slot> slots;
    private final Map<String, Tally> bySlot = new HashMap<>();
    private final Tally totals = new Tally();
    private final Map<Grades.Standing, Integer> standings = new EnumMap<>(Grades.Standing.class);

    /** The marks in one slot, grouped in the two ways that mean something, and what was typed there. */
    private static final class Tally {
        final List<Double> marks = new ArrayList<>();
        final Map<String, List<Double>> byVariant = new HashMap<>();
        final Map<String, List<Double>> byVerdict = new HashMap<>();

        /** The code of the first paper that has each variant. */
        final Map<String, String> codes = new HashMap<>();

        final Map<String, Integer> slips = new TreeMap<>();
        int typed;
        int followed;
        int unexplained;

        void add(BigDecimal mark, String variant, String code, String verdict) {
            marks.add(mark.doubleValue());
            byVariant
                    .computeIfAbsent(codes.computeIfAbsent(variant, first -> code), none -> new ArrayList<>())
                    .add(mark.doubleValue());
            byVerdict.computeIfAbsent(verdict, none -> new ArrayList<>()).add(mark.doubleValue());
        }
    }

    private record Compared(Comparison comparison, boolean byVerdict) {}

    ClassReport(List<Slot> slots, Templates templates) {
        this.slots = slots;
        this.templates = templates;
    }

    void add(Examiner.Marked marked) {
        String code = marked.paper().code();
        standings.merge(marked.grade().standing(), 1, Integer::sum);
        marked.grade().total().ifPresent(total -> totals.add(total, code, code, ""));
        for (Outcome outcome : marked.outcomes()) {
            Tally tally = tallyOf(outcome.slot());
            Solution leaf = marked.leafOf(outcome.slot());
            // A choice is one question, in whatever order its options stand.
            outcome.mark()
                    .ifPresent(mark -> tally.add(
                            mark,
                            leaf.options().isEmpty()
                                    ? outcome.slot().identityOn(marked.paper())
                                    : leaf.options().stream()
                                                    .map(Block.Passage::text)
                                                    .sorted()
                                                    .toList()
                                            + leaf.problem().text(),
                            code,
                            verdictOf(leaf)));
            List<Judgement> judgements = outcome.answers().stream()
                    .flatMap(judged -> judged.judgement().stream())
                    .filter(judgement -> judgement.verdict() != Judgement.Verdict.UNCHECKED)
                    .toList();
            tally.typed += judgements.isEmpty() ? 0 : 1;
            tally.followed += judgements.stream().anyMatch(Judgement::follows) ? 1 : 0;
            tally.unexplained += judgements.stream()
                            .anyMatch(judgement -> judgement.verdict() == Judgement.Verdict.INCORRECT
                                    && !judgement.follows()
                                    && !judgement.recognised())
                    ? 1
                    : 0;
            judgements.stream()
                    .flatMap(judgement -> judgement.mistake().stream())
                    .distinct()
                    .forEach(slip -> tally.slips.merge(slip, 1, Integer::sum));
        }
    }

    /** The first asked answer that is one of a few words, as it is printed. */
    private String verdictOf(Solution leaf) {
        return leaf.answers().stream()
                .filter(answer -> answer.asked()
                        && leaf.options().isEmpty()
                        && !Judge.prompt(leaf, answer).choices().isEmpty())
                .flatMap(answer -> Answers.lines(answer).stream())
                .findFirst()
                .map(line -> templates.wording(leaf.notation()).textPrinter().print(line))
                .orElse("");
    }

    private Tally tallyOf(Slot slot) {
        return bySlot.computeIfAbsent(slot.name(), none -> new Tally());
    }

    Document document(Cover cover, BigDecimal most) {
        Map<Tally, Compared> compared = new HashMap<>();
        Stream.concat(Stream.of(totals), slots.stream().map(this::tallyOf))
                .forEach(tally -> Comparison.of(tally.byVariant)
                        .map(found -> new Compared(found, false))
                        .or(() -> Comparison.of(tally.byVerdict).map(found -> new Compared(found, true)))
                        .ifPresent(found -> compared.put(tally, found)));
        List<Step> whole = new ArrayList<>(List.of(
                Step.of("marking-class")
                        .fact("marked", standings.getOrDefault(Grades.Standing.MARKED, 0))
                        .fact("open", standings.getOrDefault(Grades.Standing.OPEN, 0))
                        .fact("absent", standings.getOrDefault(Grades.Standing.ABSENT, 0))
                        .build(),
                distribution(totals, most)));
        if (compared.containsKey(totals)) {
            whole.add(variants(totals, compared));
        }
        List<Item> items = new ArrayList<>(List.of(ReportPages.section(templates.word("marking-whole-exam"), whole)));
        for (Slot slot : slots) {
            Tally tally = tallyOf(slot);
            List<Step> steps = new ArrayList<>(List.of(distribution(tally, slot.most())));
            if (tally.typed > 0) {
                steps.add(slips(tally));
            }
            if (!tally.marks.isEmpty()) {
                steps.add(variants(tally, compared));
            }
            items.add(ReportPages.section(templates.word("page-question") + " " + slot.name(), steps));
        }
        return new Document(
                FeedbackPage.heading(cover, templates.word("marking-report"), "", "", ""), View.SOLUTIONS, items);
    }

    private static Step distribution(Tally tally, BigDecimal most) {
        List<Double> marks = tally.marks.stream().sorted().toList();
        Step.Builder step =
                Step.of("marking-distribution").fact("count", marks.size()).fact("most", Csv.number(most));
        if (marks.isEmpty() || most.signum() == 0) {
            return step.fact("count", 0).build();
        }
        double top = most.doubleValue();
        double width = marks.stream().distinct().count() <= MOST_STEMS ? 0 : Math.ceil(top / MOST_STEMS);
        Map<Double, Long> counts = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> width == 0 ? mark : Math.floor(mark / width) * width,
                        TreeMap::new,
                        Collectors.counting()));
        Plot plot = new Plot(
                Plot.Axis.of(new Expr.Word("marking-axis-marks"), Plot.Scale.LINEAR)
                        .from(-top / 25, top * 1.04),
                Plot.Axis.of(new Expr.Word("marking-axis-students"), Plot.Scale.WHOLE_NUMBERS),
                false,
                List.of(new Plot.Stems(counts.entrySet().stream()
                        .map(count -> new Point(count.getKey(), count.getValue()))
                        .toList())));
        return step.fact("mean", rounded(new Comparison.Group("", marks).mean()))
                .fact("median", rounded((marks.get(marks.size() / 2) + marks.get((marks.size() - 1) / 2)) / 2))
                .fact("full", (int) marks.stream().filter(mark -> mark >= top).count())
                .fact("none", (int) marks.stream().filter(mark -> mark <= 0).count())
                .fact("width", (int) width)
                .show(new Block.Picture("marking-distribution", plot))
                .build();
    }

    private Step slips(Tally tally) {
        return Step.of("marking-slips")
                .fact("typed", tally.typed)
                .fact("named", tally.slips.size())
                .fact("followed", tally.followed)
                .fact("unexplained", tally.unexplained)
                .substeps(tally.slips.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(MOST_SLIPS)
                        .map(slip -> Step.of("marking-slip")
                                .fact("slip", slip.getKey())
                                .fact("count", slip.getValue())
                                .build())
                        .toList())
                .build();
    }

    private static Step variants(Tally tally, Map<Tally, Compared> all) {
        Compared compared = all.get(tally);
        if (compared == null) {
            return Step.of("marking-uncompared")
                    .fact("variants", tally.byVariant.size())
                    .fact("count", tally.marks.size())
                    .fact("smallest", Comparison.SMALLEST_GROUP)
                    .build();
        }
        Comparison comparison = compared.comparison();
        List<Comparison.Group> groups = comparison.groups();
        List<Comparison.Group> shown = groups.size() <= MOST_GROUPS_SHOWN
                ? groups
                : Stream.concat(
                                groups.stream().limit(MOST_GROUPS_SHOWN / 2),
                                groups.stream().skip(groups.size() - MOST_GROUPS_SHOWN / 2))
                        .toList();
        return Step.of("marking-variants")
                .fact("byVerdict", compared.byVerdict())
                .fact("groups", groups.size())
                .fact("shown", shown.size())
                .fact("differ", comparison.shows(all.size()))
                .fact("hinted", comparison.hints())
                .fact("comparisons", all.size())
                .fact(
                        "gap",
                        rounded(groups.get(groups.size() - 1).mean()
                                - groups.get(0).mean()))
                .fact(
                        "chance",
                        Csv.number(BigDecimal.valueOf(comparison.chance()).round(new MathContext(2))))
                .substeps(shown.stream()
                        .map(group -> Step.of("marking-group")
                                .fact("byVerdict", compared.byVerdict())
                                .fact("group", group.name())
                                .fact("count", group.marks().size())
                                .fact("mean", rounded(group.mean()))
                                .build())
                        .toList())
                .build();
    }

    private static String rounded(double marks) {
        return Csv.number(BigDecimal.valueOf(marks).setScale(2, RoundingMode.HALF_UP));
    }
}
