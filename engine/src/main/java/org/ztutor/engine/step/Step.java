package org.ztutor.engine.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ztutor.engine.expr.Expr;

/**
 * One move of a derivation. It is read in this order: the rule's title and explanation, {@code blocks}, {@code
 * substeps}, {@code conclusion}. The brief form of a document leaves out the substeps.
 *
 * @param rule the name under which the wording is found
 * @param results values that a student can work out at this step and have judged
 * @param weight how much it counts among the main steps when marks are shared out
 */
public record Step(
        String rule,
        Role role,
        Map<String, Fact> facts,
        List<Block> blocks,
        List<Step> substeps,
        List<Block> conclusion,
        List<Answer> results,
        Weight weight) {
    public Step {
        facts = Map.copyOf(facts);
        blocks = List.copyOf(blocks);
        substeps = List.copyOf(substeps);
        conclusion = List.copyOf(conclusion);
        results = List.copyOf(results);
    }

    /** A step of the weight that is usual for its role. */
    public Step(
            String rule,
            Role role,
            Map<String, Fact> facts,
            List<Block> blocks,
            List<Step> substeps,
            List<Block> conclusion,
            List<Answer> results) {
        this(rule, role, facts, blocks, substeps, conclusion, results, Weight.usualFor(role));
    }

    /** A step of the working, or a check if its rule starts with {@code check-}. */
    public Step(
            String rule,
            Map<String, Fact> facts,
            List<Block> blocks,
            List<Step> substeps,
            List<Block> conclusion,
            List<Answer> results) {
        this(rule, usualRole(rule), facts, blocks, substeps, conclusion, results);
    }

    /** What a step is for. */
    public enum Role {
        WORKING,
        /** Confirms an answer already found. */
        CHECK,
        /** Teaches, but a perfect script may leave it out. */
        REMARK,
        /** Draws what the question asks for. */
        FIGURE
    }

    /** How much a step's result matters, whatever the length of its working. */
    public enum Weight {
        /** Restates, copies or checks. */
        NONE,
        /** Prepares or tidies. */
        MINOR,
        USUAL,
        /** The idea that the question tests. */
        MAJOR;

        static Weight usualFor(Role role) {
            return role == Role.CHECK || role == Role.REMARK ? NONE : USUAL;
        }
    }

    private static Role usualRole(String rule) {
        return rule.startsWith("check-") ? Role.CHECK : Role.WORKING;
    }

    public static Builder of(String rule) {
        return new Builder(rule, usualRole(rule), Weight.usualFor(usualRole(rule)), fact -> true);
    }

    /** The same move with other contents. */
    public Step with(List<Block> newBlocks, List<Step> newSubsteps, List<Block> newConclusion) {
        return new Step(rule, role, facts, newBlocks, newSubsteps, newConclusion, results, weight);
    }

    /** The same move with other results. */
    public Step withResults(List<Answer> newResults) {
        return new Step(rule, role, facts, blocks, substeps, conclusion, newResults, weight);
    }

    /** A builder that holds all of this step, to add more at its end. */
    public Builder reopened() {
        Builder builder =
                new Builder(rule, role, weight, fact -> true).show(blocks).substeps(substeps);
        facts.forEach(builder::fact);
        results.forEach(builder::result);
        return builder.show(conclusion);
    }

    /** Whether this step only confirms an answer already found, and so earns no marks. */
    public boolean isCheck() {
        return role == Role.CHECK;
    }

    /** This step and all beneath it, in reading order. */
    public Stream<Step> flatten() {
        return Stream.concat(Stream.of(this), substeps.stream().flatMap(Step::flatten));
    }

    /** The blocks and then the conclusion, without those of substeps. */
    public List<Block> shown() {
        List<Block> shown = new ArrayList<>(blocks);
        shown.addAll(conclusion);
        return shown;
    }

    /** The lines among {@link #shown}, those inside rows included. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (Block block : shown()) {
            if (block instanceof Line line) {
                lines.add(line);
            } else if (block instanceof Block.Row row) {
                lines.addAll(row.lines());
            }
        }
        return lines;
    }

    /** Collects a step in reading order: what is shown after a substep becomes the conclusion. */
    public static final class Builder {
        private final String rule;
        private final Role role;
        private final Weight weight;
        private final Predicate<String> declared;
        private final Map<String, Fact> facts = new HashMap<>();
        private final List<Block> blocks = new ArrayList<>();
        private final List<Step> substeps = new ArrayList<>();
        private final List<Block> conclusion = new ArrayList<>();
        private final List<Answer> results = new ArrayList<>();

        Builder(String rule, Role role, Weight weight, Predicate<String> declared) {
            this.weight = weight;
            this.rule = rule;
            this.role = role;
            this.declared = declared;
        }

        public Builder fact(String name, Expr value) {
            return fact(name, new Fact.Formula(value));
        }

        public Builder fact(String name, int value) {
            return fact(name, new Fact.Count(value));
        }

        public Builder fact(String name, boolean value) {
            return fact(name, new Fact.Flag(value));
        }

        public Builder fact(String name, String keyword) {
            return fact(name, new Fact.Keyword(keyword));
        }

        public Builder fact(String name, List<Expr> values) {
            return fact(name, new Fact.Formulas(values));
        }

        public Builder fact(String name, Fact fact) {
            // A fact too many harms no page, so it fails the tests and not a user's run.
            assert declared.test(name) : "the rule " + rule + " declares no fact " + name;
            facts.put(name, fact);
            return this;
        }

        public Builder show(Block block) {
            (substeps.isEmpty() ? blocks : conclusion).add(block);
            return this;
        }

        public Builder show(Collection<? extends Block> several) {
            several.forEach(this::show);
            return this;
        }

        public Builder substep(Step step) {
            substeps.add(step);
            return this;
        }

        public Builder substeps(Collection<Step> steps) {
            substeps.addAll(steps);
            return this;
        }

        public Builder result(Answer result) {
            results.add(result);
            return this;
        }

        public Step build() {
            return new Step(rule, role, facts, blocks, substeps, conclusion, results, weight);
        }
    }
}
