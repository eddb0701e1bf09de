package org.ztutor.engine.internal.course.sampling;

import static org.ztutor.engine.expr.Exprs.named;
import static org.ztutor.engine.expr.Exprs.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.ListReader;
import org.ztutor.engine.internal.derivation.givens.NumberReader;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.derivation.moves.WrittenValues;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Value;

/**
 * The frequencies of a signal as they were given, with the unit and the letter that they share with the sampling frequency.
 *
 * @param unit empty if none was typed
 */
record Tones(List<Scalar> frequencies, String unit) {
    static final String RATE = "sampling-frequency";
    private static final String KEY = "frequency";
    private static final String ANGULAR = "rad/s";
    private static final int MOST = 8;
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<![a-z])(?<=[\\d.)\\]\\sπ])([km]?hz|rad/s(ec(ond)?)?)\\s*$|(?<=pi)(hz|rad/s)\\s*$");

    /** Reads them and shows them in the statement. Beside a period in seconds, a bare frequency is in Hz. */
    static Tones read(Givens givens, boolean fromPeriod) {
        List<String> texts = givens.reading(KEY, () -> texts(givens.raw(KEY)));
        if (texts.isEmpty() || texts.size() > MOST) {
            throw givens.refusal(KEY, "give from 1 to " + MOST + " frequencies");
        }
        List<String> units = Stream.concat(
                        texts.stream(), fromPeriod || !givens.has(RATE) ? Stream.empty() : Stream.of(givens.text(RATE)))
                .map(Tones::unitOf)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw givens.refusal(KEY, "the frequencies are in different units; give all in Hz or all in rad/s");
        }
        Tones bare = new Tones(List.of(), !units.isEmpty() ? units.get(0) : fromPeriod ? "Hz" : "");
        List<Scalar> values = new ArrayList<>();
        for (String text : texts) {
            Givens one = texts.size() == 1
                            && givens.raw(KEY) instanceof Given.Text whole
                            && whole.text().equals(text)
                    ? givens
                    : givens.with(KEY, new Given.Text(text, givens.raw(KEY).line()));
            values.add(new NumberReader(one).number(KEY, bare.scale()));
            if (one.decimals()) {
                givens.preferDecimals();
            }
        }
        if (values.stream().anyMatch(value -> value.signum() < 0)) {
            throw givens.refusal(KEY, "the frequency must be zero or positive");
        }
        Tones tones = new Tones(values, bare.unit);
        if (!givens.asRead().containsKey(KEY)) {
            givens.note(KEY, Answers.plain(Value.Ordered.of(WrittenValues.all(values)), Notation.DECIMALS));
        }
        givens.noteMeaning(
                KEY, Value.Ordered.of(values.stream().map(tones::measured).toList()));
        IntStream.range(0, values.size())
                .forEach(i -> givens.statement().show(Line.equal(tones.tone(i), tones.measured(values.get(i))), KEY));
        return tones;
    }

    /** A unit that stands only at the end of a list goes with every entry. */
    private static List<String> texts(Given given) {
        if (given instanceof Given.Text text && !text.text().matches("(?s)\\s*\\[.*|.*(,\\s|;|\\band\\b).*")) {
            return List.of(text.text());
        }
        List<String> texts = given instanceof Given.Text text
                ? Stream.of(text.text()
                                .replaceAll("[\\[\\]]", "")
                                .split(text.text().contains("[") ? "[,;]" : ",\\s*and\\b|,\\s|;|\\band\\b", -1))
                        .map(String::strip)
                        .toList()
                : given instanceof Given.Items list && list.items().size() == 1
                        ? texts(list.items().get(0))
                        : ListReader.texts(given);
        String last = texts.isEmpty()
                ? ""
                : UNIT.matcher(texts.get(texts.size() - 1))
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse("");
        return texts.stream()
                .map(text -> unitOf(text).isEmpty() ? text + " " + last : text)
                .toList();
    }

    private static String unitOf(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        return text.endsWith("hz") ? "Hz" : text.matches(".*rad/s(ec(ond)?)?") ? ANGULAR : "";
    }

    boolean isAngular() {
        return unit.equals(ANGULAR);
    }

    boolean areSeveral() {
        return frequencies.size() > 1;
    }

    Unit scale() {
        return isAngular() ? Unit.RADIANS_A_SECOND : Unit.HERTZ;
    }

    Expr measured(Scalar value) {
        return unit.isEmpty() ? value.toExpr() : new Expr.Measure(value.toExpr(), unit);
    }

    /** The letter f, or ω for rad/s, with a subscript unless that is empty. */
    Expr.Symbol letter(String subscript) {
        return symbol((isAngular() ? "omega" : "f") + (subscript.isEmpty() ? "" : "_" + subscript));
    }

    Expr label(String subscript, Scalar value) {
        return named(letter(subscript), value.toExpr());
    }

    /** The subscript of a tone, which one alone goes without. */
    String number(int i) {
        return areSeveral() ? String.valueOf(i + 1) : "";
    }

    Expr tone(int i) {
        return label(number(i), frequencies.get(i));
    }

    Scalar highest() {
        return Collections.max(frequencies, Scalar::compare);
    }
}
