package org.ztutor.engine.internal.course.sampling.diagrams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.FunctionReader;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.WrittenHold;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.RationalFunction;
import org.ztutor.engine.internal.models.signals.DelayedFunction;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.Reading;

/** Reads the list of samplers, holds and blocks along one path. */
record ElementReader(Givens givens, String key) {
    private static final int MOST_ELEMENTS = 10;
    private static final String NAME = "([A-Za-z])_?\\{?([A-Za-z0-9]{0,3})}?";
    private static final Pattern NAMED =
            Pattern.compile(NAME + "\\s*\\(\\s*([sz])\\s*\\)\\s*(?:=(.+))?", Pattern.DOTALL);
    private static final Pattern NAME_INSIDE = Pattern.compile("(?<![A-Za-z])[A-Z][\\w{}]*\\^?\\*?\\(\\s*[sz]\\s*\\)");
    private static final Pattern NAME_ALONE = Pattern.compile("(?=[CDFGHP])" + NAME);
    private static final Map<String, List<Element>> WORDS = words();

    private static Map<String, List<Element>> words() {
        Map<String, List<Element>> words = new HashMap<>();
        Stream.of("sampler", "sample", "ideal sampler", "switch", "a/d", "adc")
                .forEach(word -> words.put(Spelling.normal(word), List.of(Element.SAMPLER)));
        Stream.of("hold", "zoh", "zero-order hold", "d/a", "dac")
                .forEach(word -> words.put(Spelling.normal(word), List.of(Element.HOLD)));
        words.put(Spelling.normal("sample-and-hold"), List.of(Element.SAMPLER, Element.HOLD));
        words.put("unity", List.of());
        return Map.copyOf(words);
    }

    /** Whether an entry is this word, however it is spelt. */
    static boolean means(String text, String word) {
        return Objects.equals(WORDS.get(Spelling.normal(text)), WORDS.get(word));
    }

    List<Element> read() {
        return givens.reading(key, () -> {
            List<String> texts = texts(givens.raw(key));
            if (texts.size() > MOST_ELEMENTS) {
                throw new InputException("the path is past the limit of " + MOST_ELEMENTS
                        + " entries; multiply neighbouring blocks together");
            }
            givens.note(key, new Given.Items(texts.stream().map(Given::of).toList(), 0));
            return texts.stream().flatMap(text -> entry(text).stream()).toList();
        });
    }

    private static List<String> texts(Given given) {
        if (given instanceof Given.Fields) {
            throw new InputException(
                    "a list is expected here, such as [sampler, hold, 1/(s+1)]; name a block with =, as in G1(s) = 1/s");
        } else if (given instanceof Given.Items list) {
            return list.items().stream().flatMap(item -> texts(item).stream()).toList();
        }
        return Pattern.compile("[,;]")
                .splitAsStream(((Given.Text) given).text().strip().replaceFirst("(?s)^\\[([^\\[]*)]$", "$1"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private List<Element> entry(String text) {
        List<Element> worded = WORDS.get(Spelling.normal(text));
        Matcher named = NAMED.matcher(text);
        if (worded != null) {
            return worded;
        } else if (named.matches()) {
            String name = named.group(1) + (named.group(2).isEmpty() ? "" : "_" + named.group(2));
            Element.Type type = named.group(3).equals("s") ? Element.Type.IN_S : Element.Type.IN_Z;
            return named.group(4) == null
                    ? List.of(new Element(type, name, Optional.empty(), 0))
                    : block(name, named.group(4), Optional.of(type));
        } else if (NAME_ALONE.matcher(text).matches()) {
            throw new InputException("say whether " + text + " is continuous or digital, as " + text + "(s) or " + text
                    + "(z); for a gain write K or a number");
        } else if (text.matches("[A-Za-z][a-z -]{3,}")) {
            throw new InputException("there is no '" + text + "' in a diagram; "
                    + Spelling.advice(
                            text,
                            List.of("sampler", "hold"),
                            "an entry is sampler, hold, a function of s or z, or a name such as G1(s)"));
        }
        return block("", text, Optional.empty());
    }

    /** A formula, with a hold before it if one was written into it. */
    private List<Element> block(String name, String text, Optional<Element.Type> declared) {
        if (NAME_INSIDE.matcher(text).find()) {
            throw new InputException("in '" + text.strip()
                    + "' a name is part of a formula; give each named block an entry of its own, as in [G1(s), G2(s)]");
        }
        Expr typed = Parser.expression(text, Reading.of("s", "z"));
        givens.noticeDecimals(typed);
        Optional<Expr> behindHold = WrittenHold.removed(typed, givens);
        Expr expr = givens.withPeriod(behindHold.orElse(typed));
        Element.Type type = Trees.mentions(expr, "s")
                ? Element.Type.IN_S
                : Trees.mentions(expr, "z") ? Element.Type.IN_Z : Element.Type.GAIN;
        if (type != Element.Type.GAIN && declared.orElse(type) != type) {
            throw new InputException(
                    "the name " + name + " and its formula are in different variables; write both in s, or both in z");
        }
        // A digital gain samples its input, as a plain one does not.
        type = type == Element.Type.GAIN && declared.equals(Optional.of(Element.Type.IN_Z)) ? Element.Type.IN_Z : type;
        DelayedFunction function = type == Element.Type.IN_S
                ? DelayedFunction.of(givens, key, name, expr)
                : new DelayedFunction(new FunctionReader(givens).typed(key, name, expr, "z"), Rational.ZERO, expr);
        RationalFunction value = function.rational().value();
        if (value.isZero() || (type == Element.Type.IN_Z && !value.isProper())) {
            throw new InputException(
                    value.isZero()
                            ? "a block is zero, so nothing passes it; leave it out, or give its value"
                            : "the block " + text.strip()
                                    + " is not causal: its numerator has a higher degree than its denominator");
        }
        List<Element> elements =
                new ArrayList<>(behindHold.map(any -> List.of(Element.HOLD)).orElse(List.of()));
        if (type != Element.Type.GAIN || !value.sameAs(RationalFunction.ONE)) {
            elements.add(new Element(type, type == Element.Type.GAIN ? "" : name, Optional.of(function), 0));
        }
        return elements;
    }
}
