package org.ztutor.engine.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenSpec;
import org.ztutor.engine.internal.derivation.givens.GivenType;
import org.ztutor.engine.internal.derivation.givens.Givens;
import org.ztutor.engine.internal.derivation.givens.Signature;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.print.Answers;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Step;
import org.ztutor.engine.step.Value;

/** What one part takes from the answers of earlier ones. */
final class Uses {
    private static final String CONTROLLER = "controller";
    private static final List<String> PLANTS = List.of("plant", "L");
    private static final List<String> BLOCKS = List.of(CONTROLLER, "sensor");

    private final Signature kind;
    private final Map<String, Source> sources;
    private final List<Use> uses;

    /**
     * A part that is solved.
     *
     * @param absorbed the names of the shared givens that have gone into its answers
     */
    record Source(Solving.Outcome outcome, Set<String> absorbed) {
        List<Answer> answers() {
            return outcome.offered();
        }

        /** With the matrices that its working does not show, lest a model be completed from elsewhere or left incomplete. */
        List<Answer> byName() {
            List<Answer> shown = answers();
            return outcome.found().stream()
                    .filter(answer -> shown.contains(answer) || answer.value() instanceof Value.Matrix)
                    .toList();
        }

        Optional<Answer> answer(String name) {
            return answers().stream()
                    .filter(answer -> answer.name().equals(name))
                    .findFirst();
        }

        boolean closesALoop() {
            Givens givens = outcome.givens();
            return givens.signature().takes(CONTROLLER)
                    && !Given.of("open").equals(givens.asRead().get("feedback"));
        }
    }

    /** @param entry the given that it names; null if the names of the answers decide */
    private record Use(String part, Source source, @Nullable Entry entry) {}

    Uses(Signature kind, List<String> typed, Map<String, Source> sources) {
        this.kind = kind;
        this.sources = sources;
        this.uses = typed.stream().distinct().map(this::read).toList();
    }

    private Use read(String typed) {
        int colon = typed.indexOf(':');
        if (sources.containsKey(typed) || colon < 0) {
            int dot = typed.lastIndexOf('.');
            if (!sources.containsKey(typed) && dot > 0 && sources.containsKey(typed.substring(0, dot))) {
                throw refusal("say which given " + typed + " is, as in "
                        + mapping(typed.substring(0, dot), typed.substring(dot + 1)::equals, Set.of())
                                .orElse("use: {G: " + typed + "}"));
            }
            Source source = source(typed);
            return new Use(
                    typed,
                    source,
                    source.answer(CONTROLLER)
                            .filter(any -> kind.takes(CONTROLLER))
                            .map(answer -> entry(CONTROLLER, answer))
                            .orElse(null));
        }
        String name = typed.substring(0, colon).strip();
        String path = typed.substring(colon + 1).strip();
        int dot = sources.containsKey(path) ? -1 : path.lastIndexOf('.');
        String part = dot < 0 ? path : path.substring(0, dot);
        Source source = source(part);
        if (dot < 0) {
            throw refusal("name the answer as well, as in use: {" + name + ": " + part + "."
                    + source.answers().get(0).name() + "}; " + gives(part));
        }
        String wanted = path.substring(dot + 1);
        Answer answer = Signature.resolve(wanted, source.answers(), Answer::name, any -> List.of())
                .flatMap(source::answer)
                .orElseThrow(() -> refusal("there is no answer " + path + "; " + gives(part)));
        return new Use(part, source, entry(name, answer));
    }

    private Source source(String id) {
        Source source = sources.get(id);
        if (source == null) {
            throw refusal("use names '" + id + "', which is not an earlier part; "
                    + (sources.isEmpty()
                            ? "this part is the first"
                            : "those are " + String.join(", ", sources.keySet())));
        }
        return source;
    }

    List<String> parts() {
        return uses.stream().map(Use::part).distinct().toList();
    }

    boolean inDecimals() {
        return uses.stream()
                .anyMatch(use -> use.source().outcome().solution().notation().decimals());
    }

    /** The givens that are supplied by name. */
    List<Entry> named() {
        return uses.stream().flatMap(use -> Stream.ofNullable(use.entry())).toList();
    }

    /** Adds the answers that go by their own names to a part's other givens, which hold the {@link #named} ones. */
    void supply(Map<String, Entry> entries) {
        entries.forEach((key, entry) -> {
            if (entry.known() != null && !fits(entry.known(), kind.given(key))) {
                throw refusal("the answer " + entry.known().name() + " cannot be " + key + ", which is to be this: "
                        + kind.given(key).type().description());
            }
        });
        Map<String, String> suppliers = new HashMap<>();
        for (Use use : uses) {
            if (use.entry() == null) {
                supply(use, entries, suppliers);
            }
            Entry period = use.source().outcome().givens().entries().get("T");
            if (period != null && kind.takes("T")) {
                entries.putIfAbsent("T", new Entry(period.name(), period.given(), Entry.Origin.USED, period.known()));
            }
        }
    }

    private void supply(Use use, Map<String, Entry> entries, Map<String, String> suppliers) {
        for (Answer answer : use.source().byName()) {
            String key = kind.exactKeyFor(answer.name())
                    .filter(named -> fits(answer, kind.given(named)))
                    .map(named -> place(use, answer, named, entries))
                    .orElse("");
            Entry rival = entries.get(key);
            if (key.isEmpty()
                    || (rival != null && rival.origin() != Entry.Origin.INHERITED && !suppliers.containsKey(key))) {
                continue;
            }
            String first = suppliers.putIfAbsent(key, use.part());
            if (first == null) {
                entries.put(key, entry(key, answer));
            } else if (!first.equals(use.part())) {
                String other = kind.takes(CONTROLLER) && answer.value() instanceof Value.Formula
                        ? "{plant: " + first + "." + answer.name() + ", controller: "
                        : "{" + key + ": ";
                throw refusal("parts " + first + " and " + use.part() + " both give " + answer.name()
                        + "; say which is which, as in use: " + other + use.part() + "." + answer.name() + "}");
            }
        }
        if (!suppliers.containsValue(use.part())) {
            throw nothingTaken(use.part(), entries);
        }
    }

    /** The key of an answer. In a loop a transfer function is the plant, provided that it can be nothing else. */
    private String place(Use use, Answer answer, String key, Map<String, Entry> entries) {
        if (!kind.takes(CONTROLLER) || !List.of("G", "L").contains(key)) {
            return key;
        }
        // What has gone into the answer must not go into the loop again.
        entries.entrySet()
                .removeIf(given -> (PLANTS.contains(given.getKey()) || BLOCKS.contains(given.getKey()))
                        && given.getValue().origin() == Entry.Origin.INHERITED
                        && use.source().absorbed().contains(given.getValue().name()));
        String path = use.part() + "." + answer.name();
        String placed = key.equals("G") && BLOCKS.stream().anyMatch(entries::containsKey) ? "plant" : key;
        if (PLANTS.stream().map(entries::get).anyMatch(plant -> plant != null && plant.known() == null)) {
            throw refusal("the loop has a plant already, so " + path
                    + " could be its controller or its sensor, or take the plant's place; say which, as in use: {controller: "
                    + path + "}");
        } else if (!placed.equals("G") && use.source().closesALoop()) {
            throw refusal(path
                    + " is a closed loop, which would be closed a second time. For the same loop, give its blocks above the parts and leave use out; for an outer loop, write use: {plant: "
                    + path + "}");
        }
        return placed;
    }

    /** A warning for each used part whose answers were found at another period. */
    List<Step> warnings(Solving.Outcome outcome) {
        return parts().stream()
                .flatMap(part -> period(source(part).outcome()).stream()
                        .flatMap(there -> period(outcome)
                                .filter(here -> !here.sameAs(there))
                                .map(here -> PartRules.OTHER_PERIOD
                                        .step()
                                        .fact("part", part)
                                        .fact("there", there.toExpr())
                                        .fact("here", here.toExpr())
                                        .build())
                                .stream()))
                .toList();
    }

    private static Optional<Scalar> period(Solving.Outcome outcome) {
        return outcome.usage().reads("T") ? outcome.givens().period() : Optional.empty();
    }

    /** The part as a source for later ones. It is refused if it has read nothing of a part that it uses. */
    Source concluded(Solving.Outcome outcome) {
        Map<String, Entry> entries = outcome.givens().entries();
        List<Entry> read = entries.keySet().stream()
                .filter(outcome.usage()::reads)
                .map(entries::get)
                .toList();
        Set<String> absorbed = new HashSet<>();
        read.stream()
                .filter(entry -> entry.origin() == Entry.Origin.INHERITED)
                .forEach(entry -> absorbed.add(entry.name()));
        for (Use use : uses) {
            for (Answer answer : use.source().byName()) {
                if (use.source().answer(answer.name()).isEmpty()
                        && read.stream().anyMatch(entry -> answer.equals(entry.known()))) {
                    throw refusal(kind.kind() + " needs " + answer.name() + " as well, but " + gives(use.part()));
                }
            }
            Entry named = use.entry();
            if (named != null && !read.contains(named)) {
                throw refusal("use supplies " + named.name() + ", which " + kind.kind()
                        + " does not need beside its other givens; leave out one or the other");
            } else if (read.stream().noneMatch(entry -> use.source().answers().stream()
                    .anyMatch(answer -> answer.equals(entry.known())))) {
                throw nothingTaken(use.part(), entries);
            }
            absorbed.addAll(use.source().absorbed());
        }
        return new Source(outcome, absorbed);
    }

    private InputException nothingTaken(String part, Map<String, Entry> entries) {
        Set<String> own = entries.entrySet().stream()
                .filter(given -> given.getValue().origin() == Entry.Origin.OWN)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return refusal(gives(part) + ", and " + kind.kind() + " takes none of these"
                + (own.isEmpty() ? "" : " beside its own givens") + "; "
                + mapping(part, any -> true, own)
                        .map(mapping -> "say which is which given, as in " + mapping)
                        .orElse("use another part")
                + ", or leave use out");
    }

    /** A mapping that could be meant, to a given that is still free. */
    private Optional<String> mapping(String part, Predicate<String> answers, Set<String> taken) {
        return source(part).answers().stream()
                .filter(answer -> answers.test(answer.name()))
                .flatMap(answer -> kind.givens().stream()
                        .filter(given -> !taken.contains(given.key())
                                && fits(answer, given)
                                && given.type() instanceof GivenType.Grid == answer.value() instanceof Value.Matrix)
                        .sorted(Comparator.comparing(given -> !given.key().equals(CONTROLLER)))
                        .map(given -> "use: {" + given.key() + ": " + part + "." + answer.name() + "}"))
                .findFirst();
    }

    private String gives(String part) {
        Source source = source(part);
        List<String> unshown = source.outcome().found().stream()
                .map(Answer::name)
                .filter(name -> source.answer(name).isEmpty())
                .toList();
        return "part " + part + " gives "
                + source.answers().stream().map(Answer::name).collect(Collectors.joining(", "))
                + (unshown.isEmpty()
                        ? ""
                        : " (add to its ask whichever of " + String.join(", ", unshown)
                                + " you need, so that its working shows it)");
    }

    private static boolean fits(Answer answer, GivenSpec given) {
        Value value = answer.value();
        GivenType type = given.type();
        boolean list = value instanceof Value.Ordered || value instanceof Value.Unordered;
        boolean number = value instanceof Value.Formula formula
                && !Trees.mentionsAny(Trees.unnamed(formula.expr()), List.of("z", "s"));
        if (type instanceof GivenType.RationalIn) {
            return value instanceof Value.Formula;
        } else if (type instanceof GivenType.Signal) {
            return value instanceof Value.Formula || value instanceof Value.Sequence || value instanceof Value.Ordered;
        } else if (type instanceof GivenType.Equation) {
            return value instanceof Value.Equation;
        } else if (type instanceof GivenType.Grid) {
            return value instanceof Value.Matrix || value instanceof Value.Ordered || number;
        } else if (type instanceof GivenType.Numbers) {
            return list || number;
        }
        return number && (type instanceof GivenType.Quantity || type instanceof GivenType.Count);
    }

    private static Entry entry(String name, Answer answer) {
        Given given = answer.value() instanceof Value.Ordered
                ? Answers.plain(answer.value(), Notation.DECIMALS)
                : Given.of("");
        return new Entry(name, given, Entry.Origin.USED, answer);
    }

    private static InputException refusal(String message) {
        return new InputException(message, "use", 0, 0);
    }
}
