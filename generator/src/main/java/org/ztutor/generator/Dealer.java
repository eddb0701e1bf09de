package org.ztutor.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Solution;

/**
 * Deals one question to a class. Each student tours the template's seeds in an order of their own and takes the first
 * fair variant that nobody earlier in order of id has. The first stops are solved ahead on every core; that only fills a
 * cache, whose content does not depend on the threads.
 */
final class Dealer {
    private static final int MOST_SOLVED_AHEAD = 40;
    private static final int MOST_SOLVED_IN_VAIN = 2000;
    private static final int LONGEST_TOUR = 200_000;

    private final Variants variants;
    private final long seed;
    private final String stream;
    private final int keptStudents;
    private final Avoided avoided;
    private final Search trial;
    private final Norm norm;
    private final Map<Long, Candidate> known = new ConcurrentSkipListMap<>();
    private final Map<Long, Boolean> barren = new ConcurrentHashMap<>();
    private final Map<Long, Variants.Failed> failures = new ConcurrentSkipListMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Set<String> runOut = new HashSet<>();
    private final Map<Norm.Fit, Integer> unfair = new EnumMap<>(Norm.Fit.class);
    private int repeats;

    private record Candidate(Question question, Traits traits) {}

    /** @param elsewhere the identities of what the student has in other questions, and must not get again */
    private record Seat(Student student, String verdict, boolean keep, Set<String> elsewhere) {}

    record Dealt(Question question, Likeness likeness) {}

    /** Makes the trial draw, which takes some time. */
    Dealer(Variants variants, long seed, String stream, int keptStudents, Avoided avoided) {
        this.avoided = avoided;
        this.variants = variants;
        this.seed = seed;
        this.stream = stream;
        this.keptStudents = keptStudents;
        this.trial = new Search(variants, RandomStream.of(seed, "trial", stream));
        this.norm = Norm.of(trial);
    }

    /**
     * @param issued what earlier students hold, which counts towards the balance and is not dealt again
     * @param elsewhere the identities of what a student has in other questions, and must not get again
     */
    List<Dealt> deal(
            List<Student> students,
            List<Likeness> issued,
            Function<Student, Set<String>> elsewhere,
            Progress progress) {
        Map<String, Integer> verdicts = new TreeMap<>();
        norm.typical().keySet().forEach(verdict -> verdicts.put(verdict, 0));
        for (Likeness held : issued) {
            uses.merge(held.identity(), 1, Integer::sum);
            verdicts.computeIfPresent(held.verdict(), (verdict, count) -> count + 1);
        }
        List<Seat> seats = seats(students, verdicts, elsewhere);
        Parallel.stream(seats, seat -> tour(seat, MOST_SOLVED_AHEAD, true, traits -> true), found -> progress.step());
        return seats.stream().map(this::take).toList();
    }

    List<String> warnings() {
        String id = variants.template().id();
        List<String> warnings = new ArrayList<>();
        if (repeats > 0) {
            warnings.add("the template " + id + " ran out of variants after " + uses.size() + ", so " + repeats
                    + " of the papers repeat numbers that another student has; widen its ranges");
        }
        unfair.forEach((fit, count) -> warnings.add("the template " + id + " ran out of variants that are alike, so "
                + count + " of the papers have one that "
                + (fit == Norm.Fit.OTHER_LENGTH
                        ? "is notably longer or shorter"
                        : fit == Norm.Fit.OTHER_VERDICT ? "tips the balance of answers" : "is worked differently")
                + "; widen its ranges"));
        failures.values().stream()
                .findFirst()
                .ifPresent(first -> warnings.add("the template " + id + " gave " + failures.size()
                        + " draws that could not be solved and were left out, such as seed " + first.seed() + ": "
                        + first.message()));
        return warnings;
    }

    /** Evens out the verdicts, then hands them out in a random order, so that a neighbour's answer tells nothing. */
    private List<Seat> seats(
            List<Student> students, Map<String, Integer> verdicts, Function<Student, Set<String>> elsewhere) {
        Comparator<String> order = Comparator.comparingLong(
                verdict -> RandomStream.of(seed, "verdict", stream, verdict).next());
        List<String> choices = verdicts.keySet().stream().sorted(order).toList();
        List<String> wanted = new ArrayList<>();
        while (wanted.size() < students.size()) {
            String rarest =
                    Collections.min(choices, Comparator.comparingInt(verdict -> verdicts.getOrDefault(verdict, 0)));
            verdicts.merge(rarest, 1, Integer::sum);
            wanted.add(rarest);
        }
        wanted.sort(Comparator.comparingInt(choices::indexOf));
        Map<Long, Student> shuffled = new TreeMap<>();
        students.forEach(student ->
                shuffled.put(RandomStream.of(seed, "seat", stream, student.id()).next(), student));
        Map<Student, String> verdictOf = new HashMap<>();
        shuffled.values().forEach(student -> verdictOf.put(student, wanted.get(verdictOf.size())));
        List<Seat> seats = new ArrayList<>();
        students.forEach(student -> seats.add(new Seat(
                student,
                verdictOf.getOrDefault(student, wanted.get(0)),
                seats.size() < keptStudents,
                elsewhere.apply(student))));
        return seats;
    }

    private Dealt take(Seat seat) {
        Optional<Candidate> fair = runOut.contains(seat.verdict())
                ? Optional.empty()
                : tour(
                        seat,
                        MOST_SOLVED_IN_VAIN,
                        false,
                        traits -> !uses.containsKey(traits.identity())
                                && !seat.elsewhere().contains(traits.identity()));
        if (fair.isEmpty()) {
            runOut.add(seat.verdict());
        }
        Candidate chosen = fair.orElseGet(() -> nextBest(seat));
        Norm.Fit fit = norm.fit(chosen.traits(), seat.verdict());
        if (fit != Norm.Fit.FAIR) {
            unfair.merge(fit, 1, Integer::sum);
        }
        repeats += uses.merge(chosen.traits().identity(), 1, Integer::sum) > 1 ? 1 : 0;
        return new Dealt(
                chosen.question(),
                new Likeness(chosen.traits().identity(), chosen.traits().verdict()));
    }

    /** An unused variant comes before a repeat, however it fits; repeats are of the best fit, and spread evenly. */
    private Candidate nextBest(Seat seat) {
        long salt = RandomStream.of(seed, "repeat", stream, seat.student().id()).next() | 1;
        return known.values().stream()
                .min(Comparator.<Candidate, Boolean>comparing(candidate ->
                                seat.elsewhere().contains(candidate.traits().identity()))
                        .thenComparing(
                                candidate -> uses.containsKey(candidate.traits().identity()))
                        .thenComparing(candidate -> norm.fit(candidate.traits(), seat.verdict()))
                        .thenComparingInt(candidate ->
                                uses.getOrDefault(candidate.traits().identity(), 0))
                        .thenComparingLong(
                                candidate -> candidate.traits().identity().hashCode() * salt))
                .orElseThrow(
                        () -> avoided.identities().isEmpty()
                                ? trial.nothingFound()
                                : new InputException(
                                        "the template " + variants.template().id()
                                                + " has no variant left that the manifests under avoid do not hold; widen its ranges, or draw from another"));
    }

    /** @param countKnown whether variants in the cache count as solved, as they must while other threads fill it */
    private Optional<Candidate> tour(Seat seat, int mostSolved, boolean countKnown, Predicate<Traits> free) {
        Iterator<Long> stops = RandomStream.of(
                        seed, "student", stream, seat.student().id())
                .tour(variants.size())
                .limit(LONGEST_TOUR)
                .iterator();
        for (int solved = 0; solved < mostSolved && stops.hasNext(); ) {
            long stop = stops.next();
            boolean fresh = !known.containsKey(stop) && !barren.containsKey(stop);
            boolean tookSolving = fresh ? visit(stop, seat) : barren.getOrDefault(stop, true);
            solved += tookSolving && (fresh || countKnown) ? 1 : 0;
            Candidate candidate = known.get(stop);
            if (candidate != null
                    && norm.fit(candidate.traits(), seat.verdict()) == Norm.Fit.FAIR
                    && free.test(candidate.traits())) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** Draws a seed into the cache, and tells whether that took solving. */
    private boolean visit(long stop, Seat seat) {
        Variants.Outcome outcome = variants.draw(stop);
        if (outcome instanceof Variants.Solved found
                && !avoided.holds(found.drawn().origin(), found.traits().identity())) {
            Solution solution = found.drawn().solution();
            boolean keep = seat.keep() && norm.fit(found.traits(), seat.verdict()) == Norm.Fit.FAIR;
            known.put(
                    stop,
                    new Candidate(
                            new Question(solution.problem(), found.drawn().origin(), keep ? solution : null),
                            found.traits()));
            return true;
        } else if (outcome instanceof Variants.Failed failed) {
            failures.put(stop, failed);
        }
        boolean solved = !(outcome instanceof Variants.Unmet unmet) || unmet.solved();
        if (solved || variants.size() <= LONGEST_TOUR) {
            barren.put(stop, solved);
        }
        return solved;
    }
}
