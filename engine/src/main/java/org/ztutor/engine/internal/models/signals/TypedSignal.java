package org.ztutor.engine.internal.models.signals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.ConvergenceRegion;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.Variables;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.OneSided;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.step.Value;

/** A signal as it was given. */
public sealed interface TypedSignal {
    List<String> KEYWORDS = List.of("step", "impulse", "ramp");

    /** One of the {@link #KEYWORDS}. */
    record Standard(String name) implements TypedSignal {}

    /** A finite sequence, from index 0. */
    record Listed(List<Scalar> samples) implements TypedSignal {}

    /** An expression in n, k, t, z or s. */
    record Formula(Expr expr) implements TypedSignal {}

    static TypedSignal read(Givens givens, String key) {
        Given given = givens.raw(key);
        String text = given instanceof Given.Text typed ? typed.text().strip() : "";
        String word = Spelling.normal(text).replace("unit-", "").replaceFirst("^pulse$", "impulse");
        if (KEYWORDS.contains(word)) {
            givens.note(key, Given.of(word));
            return new Standard(word);
        } else if (word.matches("[a-z]{4,}") && Spelling.suggest(word, KEYWORDS).isPresent()) {
            throw new InputException("there is no input '" + text + "'; did you mean "
                    + Spelling.suggest(word, KEYWORDS).orElseThrow() + "?");
        }
        if (!isList(given)) {
            return formula(givens, key, new FunctionReader(givens).labelled(key, Reading.SIGNAL));
        }
        List<Scalar> samples = new ListReader(givens).list(key);
        if (samples.stream()
                .anyMatch(sample -> !sample.isReal() || !Collections.disjoint(sample.symbols(), Variables.RESERVED))) {
            throw new InputException(
                    "the samples in a list must be real constants, free of j, n, t, z and s; or give one formula, without a list");
        }
        return new Listed(samples);
    }

    private static Formula formula(Givens givens, String key, Parser.Labelled typed) {

        OneSided.require(typed.expr());
        ConvergenceRegion.require(givens, key, typed);
        return new Formula(typed.expr());
    }

    /** One of several signals in a list, which is a keyword or an expression. */
    static TypedSignal of(Givens givens, String text) {
        if (KEYWORDS.contains(Spelling.normal(text))) {
            return new Standard(Spelling.normal(text));
        }
        Parser.Labelled typed = Parser.labelled(text, Reading.SIGNAL);
        givens.noticeDecimals(typed.expr());
        return formula(givens, CommonGivens.INPUT.key(), typed);
    }

    /** As the checks are handed it. */
    default Value value() {
        if (this instanceof Standard standard) {
            return new Value.Keyword(standard.name());
        }
        return this instanceof Listed listed
                ? Value.Ordered.of(WrittenValues.all(listed.samples()))
                : new Value.Formula(((Formula) this).expr());
    }

    /** Whether a signal is given by its samples. */
    static boolean isList(Given given) {
        if (!(given instanceof Given.Text typed)) {
            return true;
        }
        String text = Lists.bare(typed.text());
        String letters = text.replaceAll("sqrt|sin|cos|ln", "");
        return Lists.isBuilt(text)
                || (letters.matches("[^nktzs]*+")
                        && (letters.matches("[\\[{].*[\\]}]'?|.*\\[[^\\]]*[\\d.][\\s,]+-?[\\d.].*")
                                || (text.contains(", ") && !text.matches(".*\\w\\([^()]*,.*"))));
    }

    /** The one variable that an expression is in. The letter k counts only when no other is there. */
    static Optional<Expr.Symbol> variableOf(Expr expr, String... candidates) {
        List<String> found =
                Stream.of(candidates).filter(name -> Trees.mentions(expr, name)).toList();
        if (found.size() > 1) {
            throw new InputException(
                    "the signal holds both " + found.get(0) + " and " + found.get(1) + "; write it in one variable");
        }
        return found.stream().findFirst().map(Exprs::symbol);
    }
}
