package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.internal.derivation.moves.Letters.Z;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Keyword;
import org.ztutor.engine.internal.derivation.givens.TypedFunction;
import org.ztutor.engine.internal.derivation.moves.Worked;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;

/** How a problem wants its transform inverted, be that the whole question or a part of the working. */
public record InversionRoute(Method method, InverseZ.Expand expand) {
    public static final InversionRoute SHORTEST =
            new InversionRoute(Method.PARTIAL_FRACTIONS, InverseZ.Expand.SHORTEST);

    static final Keyword PARTIAL_FRACTIONS = Keyword.of("partial-fractions");
    public static final Keyword RESIDUES = Keyword.of("residues", "residue", "inversion-integral", "contour-integral");
    public static final Keyword CONVOLUTION = Keyword.of("convolution");
    public static final Keyword LONG_DIVISION = Keyword.of("long-division", "division", "power-series");

    /** The methods that end in a closed form. */
    public static final GivenSpec FORMULA_METHOD = GivenSpec.choice("method", PARTIAL_FRACTIONS, RESIDUES, CONVOLUTION);

    public static final GivenSpec METHOD = GivenSpec.choice(
            "method", PARTIAL_FRACTIONS, LONG_DIVISION, CONVOLUTION, Keyword.of("recursion"), RESIDUES);

    public static final GivenSpec EXPAND = GivenSpec.choice(
            "expand",
            Keyword.of("shortest"),
            Keyword.of("over-z").titled("X(z)/z"),
            Keyword.of("direct"),
            Keyword.of("negative-powers"));

    /** The ways of inverting. */
    public enum Method {
        PARTIAL_FRACTIONS,
        RESIDUES,
        CONVOLUTION,
        LONG_DIVISION,
        RECURSION
    }

    /** Reads {@code method} and {@code expand} where they are given. A method that is the kind's own leaves partial fractions. */
    public static InversionRoute read(Givens givens) {
        Method method = Method.PARTIAL_FRACTIONS;
        if (givens.has("method") && !isMeantForAnotherPart(givens)) {
            String word = constant(givens.choice("method"));
            method = Stream.of(Method.values())
                    .filter(each -> each.name().equals(word))
                    .findFirst()
                    .orElse(method);
        }
        boolean expands = method == Method.PARTIAL_FRACTIONS && givens.has("expand");
        return new InversionRoute(
                method,
                expands ? InverseZ.Expand.valueOf(constant(givens.choice("expand"))) : InverseZ.Expand.SHORTEST);
    }

    /** A method above the parts may be that of a part of another kind, such as jury. */
    static boolean isMeantForAnotherPart(Givens givens) {
        return givens.isInherited("method")
                && !givens.asRead().containsKey("method")
                && !Spelling.normal(givens.text("method")).equals(RESIDUES.word());
    }

    private static String constant(String keyword) {
        return keyword.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    public boolean givesFormula() {
        return method != Method.LONG_DIVISION && method != Method.RECURSION;
    }

    /** Refuses a problem that asks for the closed form, by this name, from a method that gives only samples. */
    public void requireFormulaIfAsked(Givens givens, String answer) {
        if (!givesFormula() && givens.asked().namesAny(answer)) {
            throw givens.refusal(
                    "method",
                    givens.choice("method").replace('-', ' ') + " gives samples, and not the closed form " + answer
                            + "; ask for samples, or choose another method");
        }
    }

    /**
     * The working. A method that gives only samples lists them, and the closed form is then found unseen.
     *
     * @param taken symbols that must not name the constants of an expansion
     */
    public InverseZ.Inversion invert(TypedFunction x, Samples samples, Set<String> taken) {
        InverseZ.requireCausal(x.value());
        Supplier<InverseZ.Inversion> byTable =
                () -> new InverseZ(x.label(), samples.index(), expand, taken, expand != InverseZ.Expand.SHORTEST)
                        .invert(x.shown(), x.value());
        return switch (method) {
            case PARTIAL_FRACTIONS -> byTable.get();
            case RESIDUES -> InversionIntegral.invert(x, samples);
            case CONVOLUTION -> ProductInversion.invert(x, samples);
            case LONG_DIVISION, RECURSION ->
                new InverseZ.Inversion(byTable.get().sequence(), sampled(x, samples));
        };
    }

    /** The steps of a method that gives only samples. */
    List<Step> sampled(TypedFunction x, Samples samples) {
        return method == Method.RECURSION
                ? SeriesInversion.byRecursion(x, samples)
                : SeriesInversion.byDivision(x, samples);
    }

    /**
     * The inversion within a longer working: one step with the detail beneath it, and then the samples if they are all that it gives.
     *
     * @param letter what the transform is called
     */
    public Worked<Expr> nested(String letter, RationalFunction transform, Samples samples) {
        TypedFunction x = new TypedFunction(letter, Z, transform.toExpr(Z), transform);
        InverseZ.Inversion inversion = invert(x, samples, Set.of());
        List<Step> detail = inversion.steps();
        boolean direct = detail.size() == 1 && InverseRules.READ_TABLE.isRuleOf(detail.get(0));
        Step.Builder step = InverseRules.INVERT_TRANSFORM
                .step()
                .fact("function", x.label())
                .fact("way", direct ? "table" : method.name().toLowerCase(Locale.ROOT));
        if (givesFormula()) {
            Step whole = (direct ? step.show(detail.get(0).blocks()) : step.substeps(detail)).build();
            return new Worked<>(inversion.sequence(), List.of(samples.stating(whole, inversion.sequence())));
        }
        Map<Boolean, List<Step>> listing = detail.stream()
                .filter(each -> !each.isCheck())
                .collect(Collectors.partitioningBy(
                        each -> InverseRules.READ_SAMPLES.isRuleOf(each) || InverseRules.LIST_SAMPLES.isRuleOf(each)));
        return new Worked<>(
                inversion.sequence(),
                Stream.concat(
                                Stream.of(step.substeps(listing.getOrDefault(false, List.of()))
                                        .build()),
                                listing.getOrDefault(true, List.of()).stream())
                        .toList());
    }

    /** The closed form and the samples, with the one that the method does not lead to as a by-product. */
    public List<Answer> answers(String name, Samples samples, Expr sequence) {
        Answer closed = samples.closedForm(name, sequence);
        return givesFormula() ? List.of(closed, samples.answer().aside()) : List.of(closed.aside(), samples.answer());
    }
}
