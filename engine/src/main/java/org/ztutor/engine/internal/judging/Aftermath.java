package org.ztutor.engine.internal.judging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.engine.Given;
import org.ztutor.engine.Prompt;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Trees;
import org.ztutor.engine.internal.derivation.Shapes;
import org.ztutor.engine.internal.judging.Script.Held;
import org.ztutor.engine.step.Answer;
import org.ztutor.engine.step.Value;

/**
 * Works one part forward from a single wrong value, for a marker to read. Judging may try every reading of a script and see
 * if one fits. Here a value is stated, so it is derived only from what is settled, and only if the routes to it agree.
 */
public final class Aftermath {
    /** In significant digits. */
    private static final int SHORT = 2;

    private final Script script;
    private final Trail trail;
    /** In the order of the working. */
    private final List<Answer> results;

    private final List<Sequel> restarts = new ArrayList<>();
    private final Map<Answer, Held> settled = new HashMap<>();

    private Aftermath(Script script) {
        this.script = script;
        trail = script.trail();
        script.sequels().stream().filter(sequel -> sequel.targets().isEmpty()).forEach(restarts::add);
        results = inOrder(trail);
    }

    /** For each part from this one on, what its later results come to; nothing where that is not certain. */
    public static Map<Integer, Map<Answer, Optional<Value>>> of(
            List<Script> scripts, int part, Answer result, Given typed) {
        Map<Integer, Map<Answer, Optional<Value>>> found = new LinkedHashMap<>();
        Optional<Trial> wrong = scripts.get(part).judging().mistaken(result, typed);
        List<Aftermath> earlier = new ArrayList<>();
        for (int place = part; wrong.isPresent() && place < scripts.size(); place++) {
            Aftermath own = new Aftermath(scripts.get(place));
            List<Answer> shown = own.shown();
            if (place == part) {
                own.workFrom(wrong.get());
            } else {
                own.workFrom(earlier);
            }
            Map<Answer, Optional<Value>> stated = new LinkedHashMap<>();
            shown.subList(place == part ? shown.indexOf(wrong.get().target()) + 1 : 0, shown.size())
                    .forEach(later -> stated.put(later, own.stated(later)));
            found.put(place, stated);
            earlier.add(own);
        }
        return found;
    }

    private static List<Answer> inOrder(Trail trail) {
        return trail.results().stream()
                .sorted(Comparator.comparingInt(result -> {
                    int step = trail.stepOf(result) > 0 ? trail.stepOf(result) : trail.stepBoxing(result);
                    return step > 0 ? step : Integer.MAX_VALUE;
                }))
                .toList();
    }

    /** Works from a wrong value in this part. */
    private void workFrom(Trial wrong) {
        int at = inTrail(wrong.target()).map(results::indexOf).orElse(results.size());
        if (at == results.size()) {
            results.forEach(script::withhold);
            return;
        }
        Answer source = results.get(at);
        script.enter(
                new Trial(wrong.problem(), source, wrong.type(), wrong.typed(), wrong.others(), wrong.match()), true);
        results.subList(0, at).forEach(result -> settle(result, Script.right(result)));
        DeadEnds.tried(() -> Optional.of(script.held(source))).ifPresent(held -> settled.put(source, held));
        results.subList(at, results.size()).forEach(result -> restarts.addAll(0, asGiven(result)));
        List<Answer> later = results.subList(at + 1, results.size());
        later.forEach(script::withhold);
        later.stream()
                .filter(result ->
                        trail.areSideBySide(source, result) && routesTo(result).isEmpty())
                .forEach(result -> settle(result, Script.right(result)));
        work(later, false);
    }

    /** Works from what this part takes from the earlier ones: its givens, and results that it need not find again. */
    private void workFrom(List<Aftermath> earlier) {
        results.forEach(script::withhold);
        boolean uses = !script.solution().problem().use().isEmpty();
        boolean otherGivens = !script.used().origins().isEmpty();
        boolean carries = false;
        for (Answer result : results) {
            for (Aftermath part : earlier) {
                for (Answer there : part.results.stream()
                        .filter(other -> isFoundAgain(other, result))
                        .toList()) {
                    Held held = part.settled.get(there);
                    if (held == null) {
                        return;
                    } else if (!held.origins().isEmpty() && !settled.containsKey(result)) {
                        settle(result, held);
                        carries = true;
                    }
                }
            }
        }
        if (carries && (otherGivens || !uses)) {
            work(results, otherGivens);
        } else if (otherGivens) {
            Sequel again = Sequel.restarting(own -> own.givens().problem());
            results.forEach(result -> agreed(List.of(again), result).ifPresent(held -> settle(result, held)));
        } else if (!uses) {
            results.forEach(result -> settle(result, Script.right(result)));
        }
    }

    /** A result that is a given in another form, as an expansion is, can take the given's place. */
    private List<Sequel> asGiven(Answer result) {
        return (isFunction(result) ? givensThatAre(result) : List.<String>of())
                .stream()
                        .map(key -> Sequel.restarting(
                                own -> own.givens().problem().with(key, Own.plain(Replay.whole(own.value(result))))))
                        .toList();
    }

    private static boolean isFunction(Answer result) {
        return result.value() instanceof Value.Formula && !Replay.isNumber(result);
    }

    private boolean isFoundAgain(Answer earlier, Answer result) {

        return !script.isGuessable(result)
                && (isFunction(result) || Trail.areNamesakes(earlier, result))
                && Fingerprint.of(earlier.value()).isSame(Fingerprint.of(result.value()));
    }

    /** @param otherGivens whether the working on record is for other numbers, so that only solving again is sound */
    private void work(List<Answer> later, boolean otherGivens) {

        for (int known = -1; known < settled.size(); ) {
            known = settled.size();
            for (Answer result : later) {
                if (!settled.containsKey(result)) {
                    Optional<Held> solved = restarts.stream()
                            .map(restart -> agreed(List.of(restart), result))
                            .flatMap(Optional::stream)
                            .findFirst();
                    (otherGivens ? solved : solved.or(() -> workedOn(result))).ifPresent(held -> settle(result, held));
                }
            }
        }
    }

    /** By the kind's routes or by the line of the working. If both give a value and they differ, neither is stated. */
    private Optional<Held> workedOn(Answer target) {
        Optional<Held> routed = agreed(
                routesTo(target).stream().filter(route -> fits(route, target)).toList(), target);
        Optional<Held> replayed = replayed(target);
        return routed.or(() -> replayed).filter(held -> replayed.stream()
                .allMatch(other -> script.judging().areSame(target, held.value(), other.value())));
    }

    private List<Sequel> routesTo(Answer result) {
        return script.sequels().stream()
                .filter(sequel -> sequel.targets().contains(result.name()))
                .toList();
    }

    /**
     * The line that gives a result is worked again only if it is the first to change, with nothing before it in doubt. Further
     * on, a line may hold numbers that came from the wrong value without being results.
     */
    private Optional<Held> replayed(Answer target) {
        List<Answer> before = results.subList(0, results.indexOf(target));
        List<Answer> sources = before.stream().filter(this::differs).toList();
        if (script.isGuessable(target)
                || sources.size() != 1
                || !settled.keySet().containsAll(before)) {
            return Optional.empty();
        }
        Answer source = sources.get(0);
        return agreed(
                List.of(new Sequel(List.of(), own -> trail.formsOf(target).stream()
                        .flatMap(form -> sitesOf(source, form.expr()).stream())
                        .map(site -> Sites.filled(site, Replay.whole(own.value(source))))
                        .flatMap(reading ->
                                Replay.shaped(reading, Script.right(target).value()).stream()))),
                target);
    }

    /** Where a form shows a result whole. A short number, or a given one, may stand there by chance. */
    private List<Expr> sitesOf(Answer source, Expr form) {
        Expr key = Replay.whole(Script.right(source).value());
        if (results.stream().anyMatch(other -> trail.areSideBySide(source, other))) {
            return Sites.asWeight(form, key);
        }
        double number = Replay.isNumber(source) ? Points.real(key) : Double.NaN;
        boolean common = Double.isFinite(number)
                && (BigDecimal.valueOf(number).stripTrailingZeros().precision() <= SHORT
                        || !givensThatAre(source).isEmpty());
        return common
                ? List.of()
                : Sites.of(form, key).stream()
                        .filter(site -> !Trees.unsigned(Shapes.bare(site)).equals(Sites.HOLE))
                        .toList();
    }

    private List<String> givensThatAre(Answer result) {
        return script.solution().given().entrySet().stream()
                .filter(given -> UsedAnswers.states(given.getValue(), result, script))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A route that does not lead from the right values to the key is meant for another sort of problem. */
    private boolean fits(Sequel route, Answer target) {
        List<Value> values = outcomes(route, script.untouched(), target).stream()
                .map(Held::value)
                .toList();
        return values.isEmpty()
                || values.stream().anyMatch(value -> script.judging()
                        .areSame(target, value, Script.right(target).value()));
    }

    private List<Held> outcomes(Sequel route, Script from, Answer target) {
        return new Own(from, target)
                .outcomesOf(route).stream()
                        .map(held -> new Held(asLongAs(target, held.value()), held.origins()))
                        .toList();
    }

    private boolean differs(Answer result) {
        Held held = settled.get(result);
        return held != null && !held.origins().isEmpty();
    }

    /** The one value to which the routes lead that start from the wrong one. */
    private Optional<Held> agreed(List<Sequel> routes, Answer target) {
        List<Held> found = routes.stream()
                .flatMap(route -> outcomes(route, script, target).stream())
                .filter(held -> !held.origins().isEmpty())
                .toList();
        Judging judging = script.judging();
        if (found.isEmpty()
                || !found.stream()
                        .allMatch(other -> judging.areSame(target, found.get(0).value(), other.value()))) {
            return Optional.empty();
        }
        Held first = found.get(0);
        Held right = Script.right(target);
        return Fingerprint.of(first.value()).isSame(Fingerprint.of(right.value()))
                        && judging.areSame(target, first.value(), right.value())
                ? Optional.of(right)
                : judging.written(target, first.value())
                        .map(value -> new Held(Shapes.map(value, Shapes::bare), first.origins()));
    }

    /** A route gives more samples than are asked for, since a student may. */
    private Value asLongAs(Answer target, Value value) {
        int count = Shapes.items(target.value()).size();
        return script.typeOf(target).shape() == Prompt.Shape.SAMPLES
                        && value instanceof Value.Ordered samples
                        && samples.items().size() > count
                ? new Value.Ordered(samples.items().subList(0, count))
                : value;
    }

    private void settle(Answer result, Held held) {
        settled.put(result, held);
        script.settle(result, held);
    }

    /** The results of the part as it is printed, which may cite another part or ask for less than the trail has. */
    private List<Answer> shown() {
        return inOrder(new Trail(script.solution(), script.solution()));
    }

    private Optional<Answer> inTrail(Answer shown) {
        boolean answer = script.solution().answers().contains(shown);
        return results.stream()
                .filter(result -> Script.isSame(shown, result)
                        || (answer
                                && trail.isFinal(result)
                                && result.name().equals(shown.name())
                                && script.judging()
                                        .areSame(
                                                shown,
                                                Script.right(shown).value(),
                                                Script.right(result).value())))
                .findFirst();
    }

    private Optional<Value> stated(Answer shown) {
        return inTrail(shown)
                .map(settled::get)
                .map(held -> held.origins().isEmpty() ? shown.value() : inUnitOf(shown, held.value()));
    }

    private static Value inUnitOf(Answer result, Value value) {
        return result.value() instanceof Value.Formula key && Trees.unnamed(key.expr()) instanceof Expr.Measure measure
                ? Shapes.map(value, number -> new Expr.Measure(number, measure.unit()))
                : value;
    }
}
