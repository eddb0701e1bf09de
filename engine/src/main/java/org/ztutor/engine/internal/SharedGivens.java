package org.ztutor.engine.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Spelling;
import org.ztutor.engine.internal.contract.Contract;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.derivation.givens.CommonGivens;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenNames;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.LooseGiven;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.derivation.givens.Unit;
import org.ztutor.engine.internal.models.systems.StateSpaceReader;
import org.ztutor.engine.step.Step;

/** The givens above the parts of a problem. */
final class SharedGivens {
    private static final int SHORTEST_WORD = 4;
    private static final Set<String> SYSTEMS = Set.of("G", "equation", "A");
    private static final Pattern LETTER = Pattern.compile("[A-Za-z]");

    private final List<Entry> entries;
    private final List<Problem> parts;
    private final List<Signature> kinds;

    /** @throws InputException if a key is misspelt */
    SharedGivens(Problem whole, List<Problem> parts) {
        this.entries = Directions.entries(whole.givens(), Entry.Origin.INHERITED);
        this.parts = parts;
        this.kinds = parts.stream().map(Parts::kindOf).toList();
        List<String> keys =
                kinds.stream().flatMap(kind -> kind.keys().stream()).distinct().toList();
        for (Entry entry : entries) {
            String name = entry.name();
            boolean taken = kinds.stream().anyMatch(kind -> kind.keyFor(name).isPresent());
            if (!taken
                    && !name.equals(StateSpaceReader.TIME_BASE.key())
                    && (declared(entry).isEmpty()
                            || (name.length() >= SHORTEST_WORD
                                    && Spelling.suggest(name, keys).isPresent()))) {
                throw Solving.unknownKey(name, entry.given(), "this problem", keys);
            }
        }
    }

    Map<String, Given> asTyped() {
        Map<String, Given> typed = new LinkedHashMap<>();
        entries.forEach(entry -> typed.put(entry.name(), entry.given()));
        return typed;
    }

    List<Entry> entries() {
        return entries;
    }

    /** Those that a part takes, by its keys. Of two names for one key, the key itself wins. */
    Map<String, Entry> inheritedBy(GivenNames names) {
        Map<String, Entry> taken = new LinkedHashMap<>();
        for (Entry entry : entries) {
            names.keyOf(entry)
                    .filter(key -> !isMeantForAnother(entry.name(), key, names.kind())
                            && !givesWay(entry, key, names)
                            && !namesOutputOfEquation(entry, names.kind()))
                    .ifPresent(key -> taken.merge(
                            key, entry, (first, second) -> first.name().equals(key) ? first : second));
        }
        return taken;
    }

    /** Beside an equation, {@code output} names a signal of that equation, and none of a loop. */
    private boolean namesOutputOfEquation(Entry entry, Signature kind) {
        return entry.name().equals("output")
                && !kind.takes("equation")
                && entries.stream().anyMatch(other -> other.name().equals("equation"));
    }

    /** A loop's controller is the system of a part without a loop only if nothing else above the parts can be. */
    private boolean givesWay(Entry entry, String key, GivenNames names) {
        return entry.name().equals("controller")
                && !key.equals(entry.name())
                && entries.stream()
                        .filter(other -> !other.equals(entry))
                        .flatMap(other -> names.keyOf(other).stream())
                        .anyMatch(SYSTEMS::contains);
    }

    /** A key that another part takes as it is spelt, such as X beside x or a convolution's h, is not respelt for this one. */
    private boolean isMeantForAnother(String typed, String key, Signature kind) {
        boolean period = key.equals(CommonGivens.PERIOD.key());
        boolean spelt = kind.exactKeyFor(typed).isPresent()
                || (!period && kind.given(key).symbols().contains(typed));
        return !spelt
                && IntStream.range(0, parts.size())
                        .anyMatch(i -> kinds.get(i).takes(typed)
                                && !(period && parts.get(i).givens().containsKey(typed)));
    }

    /** Those on which no part's solution rests. */
    List<Entry> unneeded(List<Solving.Outcome> outcomes) {
        for (Entry entry : entries) {
            if (kinds.stream().allMatch(kind -> kind.keyFor(entry.name()).isEmpty())
                    && outcomes.stream()
                            .flatMap(outcome -> outcome.givens().typed().values().stream())
                            .anyMatch(typed -> Shapes.symbols(typed).contains(entry.name()))) {
                throw new InputException(
                        "this problem takes no '" + entry.name()
                                + "', and would keep it as a letter; type its value in the letter's place",
                        entry.name(),
                        entry.given().line(),
                        0);
            }
        }
        // The cheap test goes first, over all parts.
        return entries.stream()
                .filter(entry -> !isTaken(entry, outcomes, Usage::shows) && !isTaken(entry, outcomes, Usage::needs))
                .toList();
    }

    private static boolean isTaken(Entry entry, List<Solving.Outcome> outcomes, BiPredicate<Usage, String> test) {
        return outcomes.stream().anyMatch(outcome -> outcome.givens().entries().entrySet().stream()
                .anyMatch(given -> given.getValue().origin() == Entry.Origin.INHERITED
                        && given.getValue().name().equals(entry.name())
                        && test.test(outcome.usage(), given.getKey())));
    }

    /** One that no part has shown, read alone and with a statement of its own. An option is no datum, and has no line. */
    Optional<Givens> stated(Entry entry) {
        GivenSpec spec = declared(entry).orElseThrow();
        if (spec.type() instanceof GivenType.Prose) {
            throw new InputException(
                    "no part takes this " + entry.name()
                            + "; put it under the written or choice part that it belongs to",
                    entry.name(),
                    entry.given().line(),
                    0);
        } else if (spec.type() instanceof GivenType.DealingFlag
                || spec.type() instanceof GivenType.Choice
                || spec.type() instanceof GivenType.Flag
                || spec.equals(CommonGivens.TERMS)) {
            return Optional.empty();
        }
        Givens givens = new Givens(new Signature("", List.of(spec), Problem.of("")), Map.of(spec.key(), entry));
        LooseGiven.lines(givens, spec).forEach(line -> givens.statement().show(line, spec.key()));
        return Optional.of(givens);
    }

    /** What the key means to the parts, or else to some other kind. A lone letter may name any number. */
    private Optional<GivenSpec> declared(Entry entry) {
        return Stream.concat(kinds.stream(), Kinds.all().stream().map(Contract::signature))
                .flatMap(kind -> new GivenNames(kind, entries)
                        .keyOf(entry).or(() -> kind.keyFor(entry.name())).map(kind::given).stream())
                .min(Comparator.comparing(spec -> !spec.key().equals(entry.name())
                        && !spec.aliases().contains(entry.name())
                        && !spec.symbols().contains(entry.name())))
                .or(() -> Optional.of(entry.name())
                        .filter(LETTER.asMatchPredicate())
                        .map(letter -> GivenSpec.of(letter, letter, GivenType.real(Unit.NONE))));
    }

    /** Refuses a part that has taken for discrete what is said above the parts to be continuous. */
    void requireSameTime(Givens part) {
        boolean continuous = entries.stream()
                .anyMatch(entry -> entry.name().equalsIgnoreCase(StateSpaceReader.TIME_BASE.key())
                        && entry.given() instanceof Given.Text text
                        && Spelling.normal(text.text()).equals("continuous"));
        if (continuous && takesAsDiscrete(part)) {
            throw new InputException(
                    "the model above the parts is continuous, and "
                            + part.signature().kind()
                            + " needs a discrete one; sample it in an earlier part, of the kind discretize-state-space, and name that part under use",
                    "use",
                    0,
                    0);
        }
    }

    /** A warning if the parts read one model in both times, as happens when a {@code use} is forgotten. */
    Stream<Step> mixedTimes(List<Solving.Outcome> outcomes) {
        List<Givens> read = outcomes.stream().map(Solving.Outcome::givens).toList();
        boolean sampled =
                read.stream().anyMatch(part -> inherits(part, "A") && !StateSpaceReader.isDiscrete(part.signature()));
        return outcomes.stream()
                .filter(outcome -> sampled && takesAsDiscrete(outcome.givens()))
                .map(outcome -> PartRules.BOTH_TIMES
                        .step()
                        .fact("part", outcome.solution().problem().id())
                        .build());
    }

    private static boolean takesAsDiscrete(Givens part) {
        return StateSpaceReader.isDiscrete(part.signature())
                && !part.signature().takes(StateSpaceReader.TIME_BASE.key())
                && Stream.of("A", "B", "G").anyMatch(key -> inherits(part, key));
    }

    private static boolean inherits(Givens part, String key) {
        return part.isInherited(key) && part.asRead().containsKey(key);
    }
}
