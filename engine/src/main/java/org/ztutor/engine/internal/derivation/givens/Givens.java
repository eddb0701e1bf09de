package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.mathematics.algebra.Rational;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.mathematics.evaluation.NoValue;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/**
 * A problem's givens, read on demand. It remembers how each was read, and places every fault at its key and line.
 * {@link NumberReader}, {@link FunctionReader} and {@link ListReader} build on it for each type of given.
 */
public final class Givens {
    public static final int MOST_TERMS = 200;

    static final int USUAL_TERMS = 8;
    private static final double SHORTEST_PERIOD = 1e-12;

    private final Signature kind;
    private final Map<String, Entry> entries;
    private final Map<String, Given> read = new LinkedHashMap<>();
    private final Statement statement;
    private final Asked asked;
    private final Set<Step> warnings = new LinkedHashSet<>();
    private boolean decimals;
    private Period period;
    private final Map<String, Value> typed = new LinkedHashMap<>();
    private final Map<String, Value> meanings = new LinkedHashMap<>();
    private final Set<String> constants = new TreeSet<>();

    /** What becomes of the letter T in an expression when no number is given for it. */
    private enum Period {
        AS_GIVEN,
        LEFT_AS_LETTER,
        ASSUMED
    }

    public Givens(Signature kind, Map<String, Entry> entries) {
        this(kind, PeriodName.replaced(kind, ImpliedGivens.added(kind, entries)), Period.AS_GIVEN, Asked.USUAL);
    }

    private Givens(Signature kind, Map<String, Entry> entries, Period period, Asked asked) {
        this.asked = asked;
        this.kind = kind;
        this.entries = entries;
        this.statement = new Statement(kind, entries);
        this.period = period;
    }

    /** The same givens, unread, with 1 for T wherever it stands. */
    public Givens assumingPeriod() {
        return new Givens(kind, entries, Period.ASSUMED, asked);
    }

    /** The same givens, unread, for a problem that asks for these answers. */
    public Givens asking(Asked answers) {
        return new Givens(kind, entries, Period.AS_GIVEN, answers);
    }

    public Asked asked() {
        return asked;
    }

    /** The same givens, unread, with another value for one. */
    public Givens with(String key, Given other) {
        Map<String, Entry> changed = new LinkedHashMap<>(entries);
        changed.put(key, entry(key).with(other));
        return new Givens(kind, changed, Period.AS_GIVEN, asked);
    }

    public Map<String, Entry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    /** The key as it was typed. */
    public String name(String key) {
        return entry(key).name();
    }

    public Signature signature() {
        return kind;
    }

    public Statement statement() {
        return statement;
    }

    /** What was read, in the order of the kind's keys. */
    public Map<String, Given> asRead() {
        Map<String, Given> ordered = new LinkedHashMap<>();
        kind.keys().stream().filter(read::containsKey).forEach(key -> ordered.put(key, read.get(key)));
        return ordered;
    }

    public boolean decimals() {
        return decimals;
    }

    /** For working that is in decimals whatever was typed, such as that with a numeric sampling period. */
    public void preferDecimals() {
        decimals = true;
    }

    /** Notes the letters of a given in which none is an index. */
    public void noteConstants(Expr typed) {
        constants.addAll(Trees.symbols(typed));
    }

    /** The letters that may stand for an index in this problem: n and k, unless a given holds k as a constant. */
    public Set<String> indices() {
        return constants.contains("k") ? Set.of("n") : Set.of("n", "k");
    }

    /** The letter for the index of a sequence: the usual one, unless the givens read so far hold it as a constant. */
    public Expr.Symbol index(Expr.Symbol usual) {
        return indices().contains(usual.name()) ? usual : Exprs.symbol("n");
    }

    /** The declared type of a given, which a reader states that it expects. */
    public <T extends GivenType> T typeOf(String key, Class<T> expected) {
        return expected.cast(kind.given(key).type());
    }

    /** The givens that were read, as parsed and before any working. The checks start from these. */
    public Map<String, Value> meanings() {
        return Collections.unmodifiableMap(meanings);
    }

    /** Notes what a given means to the checks, where its echo does not say it. */
    public void noteMeaning(String key, Value value) {
        meanings.put(key, value);
    }

    /** Tells the author of something that was solved as typed, but may not be what was meant. */
    public void warn(Step warning) {
        warnings.add(warning);
    }

    public List<Step> warnings() {
        return List.copyOf(warnings);
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Whether it stands above the parts of a problem, and so may be meant for another part. */
    public boolean isInherited(String key) {
        return has(key) && entry(key).origin() == Entry.Origin.INHERITED;
    }

    /** Whether the key is given at least as directly as another: a part's own, then used, then inherited. */
    public boolean goesWith(String key, String other) {
        return has(key) && entry(key).origin().compareTo(entry(other).origin()) >= 0;
    }

    /** Which of several alternative keys is given. A part's own beats one that it uses, and that an inherited one. */
    public String oneOf(String... keys) {
        List<String> given = new ArrayList<>(List.of(keys));
        given.removeIf(key -> !has(key));
        if (given.isEmpty()) {
            throw new InputException(kind.kind() + " needs one of " + String.join(", ", keys) + "; " + example());
        }
        given.sort(Comparator.comparing((String key) -> entry(key).origin()).reversed());
        if (given.size() > 1
                && entry(given.get(0)).origin() != Entry.Origin.USED
                && goesWith(given.get(1), given.get(0))) {
            throw refusal(given.get(1), given.get(0) + " and " + given.get(1) + " both describe the problem; keep one");
        }
        return given.get(0);
    }

    private Entry entry(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw new InputException(kind.kind() + " needs " + key + "; " + example(), key, 0, 0);
        }
        return entry;
    }

    private String example() {
        List<String> pairs = new ArrayList<>();
        kind.example()
                .textAndGivens()
                .forEach((key, given) ->
                        pairs.add(key + ": " + (given instanceof Given.Text text ? text.text() : "...")));
        return "for example " + String.join(", ", pairs);
    }

    public Given raw(String key) {
        return entry(key).given();
    }

    /** The earlier part's answer that the key stands for, if it does. */
    public Optional<Answer> known(String key) {
        return Optional.ofNullable(entry(key).known());
    }

    public InputException refusal(String key, String message) {
        return new InputException(message, key, has(key) ? raw(key).line() : 0, 0);
    }

    /** Runs something that depends on one given, and blames that given for a refusal or an undefined value. */
    public <T> T reading(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw refusal.at(key, has(key) ? raw(key).line() : 0);
        } catch (ArithmeticException undefined) {
            if (String.valueOf(undefined.getMessage()).contains("range")) {
                throw refusal(key, "an exponent is far past the limit; use a smaller one");
            }
            throw refusal(
                    key,
                    "this has no value (" + undefined.getMessage() + "); check the denominators for one that is zero");
        } catch (NoValue label) {
            throw refusal(
                    key, "this is not a finite value that can be worked with; give a number or a rational expression");
        }
    }

    /** Notes how a given was read, for the JSON and for the choice between decimals and fractions. */
    public void note(String key, Value value, List<Expr> parsed) {
        typed.put(key, value);
        note(key, Answers.plain(value, Notation.DECIMALS));
        meanings.put(key, value);
        parsed.forEach(this::noticeDecimals);
    }

    /** The functions, equations and matrices that were read, with their numbers as they were typed. */
    public Map<String, Value> typed() {
        return Collections.unmodifiableMap(typed);
    }

    public void noticeDecimals(Expr typed) {
        decimals |= Trees.any(
                typed,
                node -> node instanceof Expr.Literal literal && literal.value().scale() > 0);
    }

    public void note(String key, Given asRead) {
        read.put(key, asRead);
        if (asRead instanceof Given.Text word) {
            meanings.put(key, new Value.Keyword(word.text()));
        }
    }

    public String text(String key) {
        if (raw(key) instanceof Given.Text text) {
            return text.text();
        }
        throw refusal(
                key,
                "one value is expected here, not a list; if it starts with a bracket or holds a comma, put it in quotes");
    }

    /** One of the kind's keywords for this key, or the first of them. It becomes a fact of the statement. */
    public String choice(String key) {
        return new OptionReader(this).choice(key);
    }

    /** Notes a keyword that other givens have settled, as {@link #choice} notes one that was typed. */
    public String implied(String key, String word) {
        note(key, Given.of(word));
        statement.facts().fact(key, word);
        return word;
    }

    public boolean flag(String key) {
        return new OptionReader(this).flag(key);
    }

    /** How many samples are wanted. */
    public int terms() {
        int terms = has("terms") ? new NumberReader(this).count("terms") : USUAL_TERMS;
        meanings.put("terms", new Value.Formula(Exprs.integer(terms)));
        return terms;
    }

    /** The sampling period, unless it is left out or given as the letter T. */
    public Optional<Scalar> period() {
        Optional<Scalar> given =
                !has("T") || isPeriodALetter() ? Optional.empty() : Optional.of(new NumberReader(this).number("T"));
        if (given.filter(value -> value.toDouble() < SHORTEST_PERIOD).isPresent()) {
            throw refusal("T", "T is past the limit of 1e-12 s, below which poles cannot be told from 1; rescale time");
        }
        return given;
    }

    public boolean isPeriodALetter() {
        return has("T")
                && raw("T") instanceof Given.Text text
                && text.text().strip().equals("T");
    }

    /** Whether the working took 1 for a period that has no number. */
    public boolean isPeriodAssumed() {
        return (!has("T") || isPeriodALetter()) && new Value.Formula(Rational.ONE.toExpr()).equals(meanings.get("T"));
    }

    /** Whether an expression has kept the letter T. */
    public boolean isPeriodLeftAsLetter() {
        return period == Period.LEFT_AS_LETTER;
    }

    /** The expression with the sampling period put in, if one is given or assumed. */
    public Expr withPeriod(Expr expr) {
        if (!Trees.mentions(expr, "T")) {
            return expr;
        }
        Optional<Scalar> value = period == Period.ASSUMED ? Optional.of(Rational.ONE) : period();
        period = value.isEmpty() ? Period.LEFT_AS_LETTER : period;
        return value.map(number -> Trees.substitute(expr, "T", number.toExpr())).orElse(expr);
    }
}
