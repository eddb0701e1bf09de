package org.ztutor.engine.internal.reading;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.internal.derivation.givens.Entry;
import org.ztutor.engine.internal.derivation.givens.GivenNames;
import org.ztutor.engine.internal.derivation.givens.GivenType;

/** Hands a task the data that its kind takes: by their role, else by the names in its contract, else by their type. */
final class Binding {
    private static final Set<String> LISTS =
            Set.of("poles", "observer-poles", "initial", "outputs", "frequency", "samples", "z", "s", "range");

    private final Task task;
    private final List<Datum> data;
    private final Set<String> facts;
    /** The part from which each key has its value. A nearer part hides a further one. */
    private final Map<String, String> sources = new HashMap<>();

    /** @param data those that the task can see, the nearest first */
    Binding(Task task, List<Datum> data, Set<String> facts) {
        this.task = task;
        this.data = data;
        this.facts = facts;
    }

    void bind() {
        List<Datum> ordered = data.stream()
                .sorted(Comparator.comparing(datum -> !datum.role().matches("T|rate")))
                .toList();
        for (Datum datum : ordered) {
            if (!isLetterOfAFormula(datum) && !bindSpecially(datum)) {
                keyOf(datum).ifPresent(key -> give(key, datum, valueOf(key, datum)));
            }
        }
        ordered.stream().filter(this::isLetterOfAFormula).forEach(this::substitute);
    }

    private boolean isLetterOfAFormula(Datum letter) {
        return letter.shape() == Datum.Shape.NUMBER
                && letter.bareName().matches("(?![TszknteEj]$|Ts$)\\p{L}+\\d?")
                && !letter.role().matches("T|initial")
                && data.stream()
                        .anyMatch(other -> other.shape() != Datum.Shape.NUMBER
                                && !Quantities.substituted(other.value(), letter)
                                        .equals(other.value()));
    }

    private void substitute(Datum letter) {
        task.givens.replaceAll((key, value) -> {
            String filled =
                    task.typeOf(key) instanceof GivenType.Choice || task.typeOf(key) instanceof GivenType.Quantity
                            ? value
                            : Quantities.substituted(value, letter);
            if (!filled.equals(value)) {
                task.used.add(letter);
            }
            return filled;
        });
    }

    private boolean bindSpecially(Datum datum) {
        if (datum.role().equals("rate") && !task.takes("sampling-frequency") && task.takes("T")) {
            give("T", datum, Quantities.periodOf(datum.value()));
        } else if (datum.value().matches("\\|z\\| ?>.*") && Stream.of("X", "G").anyMatch(task::has)) {
            task.givens.computeIfPresent(task.has("X") ? "X" : "G", (key, function) -> function + ", " + datum.value());
            task.used.add(datum);
        } else if (datum.role().equals("step-size")
                && task.takes("input")
                && task.typeOf("input") instanceof GivenType.Signal) {
            give("input", datum, datum.value() + "*u(k)");
        } else if (datum.shape() == Datum.Shape.SIGNAL
                && task.is("aliasing", "frequency-response", "steady-state-error")
                && Quantities.giveSinusoid(task, datum.value())) {
            task.used.add(datum);
        } else if (task.is("pole-placement", "observer")
                && datum.role().endsWith("polynomial")
                && Quantities.rootsOf(datum.value()).isPresent()) {
            give("poles", datum, Quantities.rootsOf(datum.value()).get());
        } else if (task.is("block-diagram")
                && datum.isFunction()
                && datum.role().matches("|plant")) {
            task.givens.merge(
                    "forward",
                    (facts.contains("hold") ? "sampler, hold, " : "sampler, ") + datum.value(),
                    (path, any) -> path + (facts.contains("sampler-between") ? ", sampler, " : ", ") + datum.value());
            task.used.add(datum);
        } else {
            return false;
        }
        return true;
    }

    private void give(String key, Datum datum, String value) {
        if (!sources.computeIfAbsent(key, any -> datum.part()).equals(datum.part())) {
            return;
        }
        boolean listed = LISTS.contains(key) && (!key.equals("frequency") || task.is("aliasing"));
        if (listed && task.has(key)) {
            task.givens.merge(key, value, (earlier, later) -> earlier + ", " + later);
        } else {
            task.give(key, value);
        }
        task.used.add(datum);
    }

    private String valueOf(String key, Datum datum) {
        String value =
                datum.shape() == Datum.Shape.MATRIX ? datum.value().replaceFirst("^\\{(.*)}$", "[$1]") : datum.value();
        if (key.equals("initial")) {
            return datum.name().replaceFirst("^([a-zA-Z])_?\\{?(-?\\d+)}?$", "$1($2)") + " = " + value;
        } else if (key.equals("outputs")
                && datum.role().equals("initial")
                && !datum.bareName()
                        .matches("y\\(?"
                                + task.used.stream()
                                        .filter(other -> other.role().equals("initial"))
                                        .count() + "\\)?")) {
            throw new InputException(
                    "the outputs must be given in order from y(0) on, and " + datum.quoted() + " is not");
        }
        return key.matches("phase-margin|allowance") ? value.replaceFirst(" ?°$", "") : value;
    }

    private Optional<String> keyOf(Datum datum) {
        if (datum.isFunction() || datum.shape() == Datum.Shape.POLYNOMIAL) {
            return keyOfFunction(datum);
        } else if (datum.shape() == Datum.Shape.EQUATION || datum.shape() == Datum.Shape.DIFFERENTIAL) {
            return first("equation");
        } else if (datum.shape() == Datum.Shape.MATRIX
                && datum.bareName().matches("[A-HJΦΓ]|Phi|Gamma")
                && task.takes("A")) {
            return keyOfMatrix(datum);
        }
        return switch (startsTheEquation(datum) ? "initial" : datum.role()) {
            case "", "matrix" -> byName(datum).or(() -> byType(datum));
            case "rate" -> first("sampling-frequency");
            case "initial" ->
                task.is("initial-state")
                        ? first(datum.name().startsWith("y") ? "outputs" : "")
                        : datum.bareName().matches("x\\(?0\\)?")
                                ? first("x0", "initial")
                                : datum.bareName().matches("P\\(?0\\)?") ? first("P0") : first("initial");
            case "poles" ->
                task.is("pole-mapping")
                        ? first(
                                datum.name().startsWith("s") || (datum.name().isEmpty() && facts.contains("from-s"))
                                        ? "s"
                                        : "z")
                        : datum.name().startsWith("s")
                                        || facts.contains("from-s")
                                        || (task.is("observer") && isForTheFeedback(datum))
                                ? Optional.empty()
                                : first("poles", "pole");
            case "observer-poles" -> task.is("observer") ? first("poles") : first("observer-poles");
            case "terms" -> task.is("z-transform") ? Optional.empty() : first("terms", "steps");
            case "steps" -> first("steps", "horizon");
            case "gain" ->
                task.is("pid")
                        ? first("Kp")
                        : task.takes("K")
                                ? first("K")
                                : facts.contains("controller") || task.is("gain-range", "gain-for", "root-locus")
                                        ? Optional.empty()
                                        : first("controller");
            case "input" -> task.is("z-transform", "convolution") ? first("x") : first("input");
            case "h" -> first("h", "pulse-response").or(() -> first(task.is("z-transform") ? "x" : ""));

            case "frequency" -> first("frequency").or(() -> byName(datum));
            default -> first(datum.role());
        };
    }

    /** The engine tells the textbooks' letters apart, and prints them, unless the question's equations say otherwise. */
    private Optional<String> keyOfMatrix(Datum matrix) {
        Map<String, Given> typed = new LinkedHashMap<>();
        data.stream()
                .filter(other ->
                        other.shape() == Datum.Shape.MATRIX && !other.name().isEmpty())
                .forEach(other -> typed.put(other.bareName(), Given.of(other.value())));
        List<Entry> entries = Entry.all(typed, Entry.Origin.OWN);
        Optional<String> usual = entries.stream()
                .filter(entry -> entry.name().equals(matrix.bareName()))
                .findFirst()
                .flatMap(new GivenNames(task.kind.signature(), entries)::keyOf);
        Optional<String> key = matrix.role().matches("|matrix") ? usual : first(matrix.role());
        if (key.isPresent() && key.equals(usual)) {
            task.letters.put(key.get(), matrix.bareName());
        }
        return key;
    }

    private Optional<String> keyOfFunction(Datum function) {
        String role =
                function.shape() == Datum.Shape.POLYNOMIAL && function.role().isEmpty()
                        ? "polynomial"
                        : function.role();
        boolean alone = data.stream()
                .filter(Datum::isFunction)
                .allMatch(other -> other.equals(function)
                        || other.role().equals("input")
                        || !other.part().equals(function.part()) && task.used.isEmpty());
        if (role.equals("polynomial")
                || (role.isEmpty() && task.takes("P") && !function.value().matches(".*(/|\\^[({]?-).*"))) {
            return first("P", "polynomial");
        } else if (role.matches("observer-polynomial|model") || (role.equals("input") && task.takes("input"))) {
            return first(role);
        } else if (task.takes("plant") && (facts.contains("loop") || !task.takes("G"))) {
            return keyInLoop(function, role, alone);
        } else if ((!alone && !isMeant(function)) || (task.is("discretize") && function.shape() == Datum.Shape.Z)) {
            return Optional.empty();
        }
        return task.is("z-transform") ? first(function.shape() == Datum.Shape.S ? "x" : "") : first("X", "G");
    }

    private Optional<String> keyInLoop(Datum function, String role, boolean alone) {
        if (role.equals("closed")) {
            return first("model");
        } else if (role.equals("controller")
                || (role.equals("sensor") && !(alone && function.name().startsWith("H")))) {
            return task.is("pid", "direct-design", "polynomial-design") ? Optional.empty() : first(role);
        }
        boolean whole = alone
                && function.shape() == Datum.Shape.Z
                && !role.equals("plant")
                && !facts.contains("gain")
                && !facts.contains("after-design");
        return whole ? first("L", "plant") : first("plant");
    }

    /** Of several functions, the one that the request names, or else the one that such a kind is usually about. */
    private boolean isMeant(Datum function) {
        List<Datum> named = data.stream()
                .filter(Datum::isFunction)
                .filter(other -> (!other.role().isEmpty() && task.request.contains(other.role()))
                        || (!other.name().isEmpty() && task.request.contains(" " + other.bareName())))
                .toList();
        if (!named.isEmpty()) {
            return named.contains(function);
        }
        return task.is("discretize")
                ? function.shape() == Datum.Shape.S
                : !task.is("to-difference-equation") || function.role().equals("controller");
    }

    private Optional<String> byName(Datum datum) {
        String name = datum.bareName();
        return Stream.of(datum.name(), name, name.replaceFirst("\\([knt]\\)$", ""))
                .filter(typed -> !typed.isEmpty())
                .flatMap(typed -> task.kind.signature().exactKeyFor(typed).stream())
                .filter(key -> fits(task.typeOf(key), datum))
                .findFirst();
    }

    /** A signal goes to the first signal that the kind lacks, and a lone matrix to its square one. */
    private Optional<String> byType(Datum datum) {
        boolean list = datum.shape() == Datum.Shape.MATRIX
                && !datum.value().contains(";")
                && !datum.value().startsWith("[[");
        if (datum.shape() == Datum.Shape.SIGNAL || list) {
            return Stream.of("x", "h", "samples", "input")
                    .filter(key -> task.takes(key)
                            && !task.has(key)
                            && !(key.equals("input") && (list || datum.name().startsWith("y"))))
                    .findFirst();
        } else if (datum.shape() == Datum.Shape.MATRIX && (datum.name().isEmpty() || task.is("definiteness"))) {
            return first("A", "P");
        }
        return first(datum.value().matches(".*x_?\\{?1.*") ? "V" : "");
    }

    private static boolean fits(GivenType type, Datum datum) {
        return switch (datum.shape()) {
            case NUMBER, OTHER ->
                type instanceof GivenType.Quantity
                        || type instanceof GivenType.Count
                        || type instanceof GivenType.Numbers
                        || type instanceof GivenType.Grid;
            case MATRIX ->
                type instanceof GivenType.Grid || type instanceof GivenType.Numbers || type instanceof GivenType.Signal;
            case SIGNAL -> type instanceof GivenType.Signal;
            default -> false;
        };
    }

    private Optional<String> first(String... keys) {
        return Stream.of(keys).filter(task::takes).findFirst();
    }

    private boolean isForTheFeedback(Datum pole) {
        return facts.contains("observer-poles")
                || (facts.contains("after-pole-placement")
                        && (pole.part().isEmpty() || !pole.part().equals(task.passage.part())));
    }

    /** Whether it is a_0 beside an equation in a_n. */
    private boolean startsTheEquation(Datum datum) {
        return datum.bareName().matches("[a-z]-?\\d")
                && data.stream()
                        .anyMatch(other -> other.shape() == Datum.Shape.EQUATION
                                && other.value().matches(".*" + datum.name().charAt(0) + "_[{(]?[kn].*"));
    }
}
