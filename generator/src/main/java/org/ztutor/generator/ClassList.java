package org.ztutor.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The students of a roster, with how they were read. */
public final class ClassList {
    private final List<Entry> entries;
    private final String columns;
    private final boolean numbered;
    private final RegisterColumns identifying;

    /** @param cells all that the student's row holds, any of which may once have been taken for the id */
    record Entry(Student student, List<String> cells) {}

    /** @param numbered whether a column other than that of the ids counts the rows */
    ClassList(List<Entry> entries, String columns, boolean numbered, RegisterColumns identifying) {
        this.identifying = identifying;
        this.entries = List.copyOf(entries);
        this.columns = columns;
        this.numbered = numbered;
    }

    /** The students in the order that the exam file asks for. */
    public List<Student> students() {
        return entries.stream().map(Entry::student).toList();
    }

    /** A sentence that says which columns gave the ids and the names. */
    public String columns() {
        return columns;
    }

    /** The students, of whom any whose paper was issued under an id from another column keeps that id. */
    public List<Student> students(Exam issued, Consumer<String> warnings) {
        Map<String, Student> unclaimed = new LinkedHashMap<>();
        issued.papers().forEach(paper -> unclaimed.put(paper.student().key(), paper.student()));
        Map<Entry, Student> renamed = new HashMap<>();
        List<Entry> waiting = new ArrayList<>();
        for (Entry entry : entries) {
            if (unclaimed.remove(entry.student().key()) == null) {
                waiting.add(entry);
            }
        }
        List<String> kept = new ArrayList<>();
        for (Student holder : unclaimed.values()) {
            rowOf(holder, waiting).ifPresent(entry -> {
                waiting.remove(entry);
                renamed.put(entry, new Student(holder.id(), entry.student().name()));
                kept.add(holder.id() + " for " + entry.student().id());
            });
        }
        if (!kept.isEmpty()) {
            warnings.accept("these papers were issued under ids from another column of the roster, and keep them: "
                    + Phrases.some(kept));
        }
        return entries.stream()
                .map(entry -> renamed.getOrDefault(entry, entry.student()))
                .toList();
    }

    /** The exam with this roster's {@link Register}. A paper whose student has left the roster has no row in it. */
    public Exam registered(Exam exam) {
        Map<String, Entry> waiting = new LinkedHashMap<>();
        entries.forEach(entry -> waiting.put(entry.student().key(), entry));
        Map<String, List<String>> rows = new HashMap<>();
        List<Student> others = new ArrayList<>();
        for (Exam.Paper paper : exam.papers()) {
            Entry entry = waiting.remove(paper.student().key());
            if (entry == null) {
                others.add(paper.student());
            } else {
                rows.put(paper.student().id(), entry.cells());
            }
        }
        others.forEach(holder ->
                rowOf(holder, List.copyOf(waiting.values())).ifPresent(entry -> rows.put(holder.id(), entry.cells())));
        return new Exam(
                exam.cover(),
                exam.seed(),
                exam.fingerprint(),
                exam.answerSpaces(),
                exam.papers(),
                exam.recipes(),
                exam.followThrough(),
                identifying.register(rows));
    }

    /** A short number may be a score, or a row's number that has since moved, so there the name must agree. */
    private Optional<Entry> rowOf(Student holder, List<Entry> waiting) {
        boolean small = holder.id().matches("\\d{1,4}");
        Predicate<Entry> inRow = entry -> entry.cells().stream().anyMatch(holder.id()::equalsIgnoreCase);
        Predicate<Entry> named = entry -> holder.name().equals(holder.id())
                || holder.name().startsWith(entry.student().name());
        return Stream.<Predicate<Entry>>of(
                        inRow.and(entry -> !small || named.test(entry)),
                        entry -> (small ? numbered : !holder.hasOwnId())
                                && entry.student().name().equals(holder.name()))
                .map(test -> waiting.stream().filter(test).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }
}
