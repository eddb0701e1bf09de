package org.ztutor.output.internal.marking;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ztutor.bank.Place;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Phrases;
import org.ztutor.generator.Progress;
import org.ztutor.generator.Renumbering;
import org.ztutor.generator.Slot;
import org.ztutor.output.internal.Csv;
import org.ztutor.output.internal.publish.Manifest;
import org.ztutor.output.internal.publish.Staging;

/** The sheet of marks in an exam's folder: marks.csv, or marks.xlsx if a spreadsheet has saved it so. */
public final class SheetFiles {
    private final Path folder;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    SheetFiles(Path folder) {
        this.folder = folder;
        Stream.of(MarkSheet.NAME, MarkSheet.WORKBOOK)
                .filter(name -> Files.exists(folder.resolve(name)))
                .forEach(name -> files.put(name, TextFile.bytesOf(folder.resolve(name))));
    }

    /**
     * Gives an exam that is being written its sheet, with the marks that were typed for the papers already issued.
     *
     * @param earlier the exam that the folder holds
     * @param fresh whether the papers are new ones, which keep marks only if they all came out as before
     */
    public static void carry(Staging staging, Optional<Exam> earlier, Exam exam, boolean fresh, Progress progress) {
        Map<Slot, Slot> became = new LinkedHashMap<>(
                earlier.map(then -> Renumbering.between(then, exam)).orElse(Map.of()));
        List<Slot> slots = earlier.map(Slot::of).orElse(List.of());
        // Another class may have the same ids, and so the same problems.
        if (fresh
                && (became.size() < slots.size()
                        || !earlier.map(then -> Manifest.keepsStudents(then, exam))
                                .orElse(false))) {
            became.clear();
        }
        boolean inPlace = earlier.isPresent()
                && became.size() == slots.size()
                && became.entrySet().stream()
                        .allMatch(slot ->
                                slot.getKey().name().equals(slot.getValue().name()));
        if (!inPlace) {
            MarkingRecord.retireAnswers(staging, progress);
        }
        if (Files.exists(staging.folder().resolve(MarkingRecord.NAME))
                && earlier.filter(then -> inPlace
                                && then.followThrough().compareTo(exam.followThrough()) == 0
                                && Manifest.keepsQuestions(then, exam))
                        .isEmpty()) {
            progress.warn(
                    "the grades, the feedback and the report are of the exam as it was; run mark again before you use them");
        }
        SheetFiles found = new SheetFiles(staging.folder());
        try {
            MarkSheet sheet = found.read(earlier.orElse(exam), new Roll(earlier.orElse(exam)), warning -> {});
            found.carry(
                    sheet,
                    earlier.isPresent() ? changes(slots, became) : List.of("no manifest says which papers it is for"),
                    became,
                    exam,
                    staging,
                    progress);
        } catch (InputException unreadable) {
            if (inPlace) {
                progress.warn(unreadable.getMessage()
                        + ". The sheet is left as it is, so new students have no row in it yet");
            } else {
                progress.warn(unreadable.getMessage() + ". The questions have changed, so " + MarkSheet.NAME
                        + " starts empty, and the old sheet is kept as "
                        + found.replace(MarkSheet.blank(exam), true, staging));
            }
        }
    }

    private void carry(
            MarkSheet sheet,
            List<String> ofSlots,
            Map<Slot, Slot> became,
            Exam exam,
            Staging staging,
            Progress progress) {
        Map<String, String> sources = new HashMap<>();
        became.forEach((then, now) -> sources.put(now.name(), then.name()));
        List<String> changes = new ArrayList<>(ofSlots);
        sheet.displacedBy(exam)
                .forEach(head ->
                        changes.add("your column " + head + " is taken out, since a question now has that name"));
        boolean typed = !sheet.typed().isEmpty();
        MarkSheet carried = became.isEmpty() ? MarkSheet.blank(exam) : sheet.carriedTo(exam, sources);
        boolean changed = typed && !changes.isEmpty();
        if (changed || files.isEmpty() || !Arrays.equals(carried.bytes(), sheet.bytes())) {
            String copies = replace(carried, changed, staging);
            if (changed) {
                progress.warn("in " + MarkSheet.NAME + ", "
                        + (became.isEmpty() ? "no marks are carried over to these papers" : Phrases.some(changes))
                        + "; the sheet as it was is kept as " + copies
                        + ". If it is open in a spreadsheet, close it without saving");
            } else if (!copies.isEmpty()) {
                progress.warn("the marks are now in " + MarkSheet.NAME
                        + ", in UTF-8, with a row for every student; the sheet as it was is kept as " + copies);
            }
        }
    }

    private static List<String> changes(List<Slot> slots, Map<Slot, Slot> became) {
        List<String> changes = new ArrayList<>();
        for (Slot then : slots) {
            Slot now = became.get(then);
            if (now == null) {
                changes.add(
                        "the marks of " + then.name() + " are taken out, since that question is gone or drawn anew");
                continue;
            }
            if (!now.name().equals(then.name())) {
                changes.add("the marks of " + then.name() + " are now under " + now.name());
            }
            if (now.most().compareTo(then.most()) != 0) {
                changes.add("the marks of " + now.name() + " were given out of " + Csv.number(then.most())
                        + " and are not rescaled to " + Csv.number(now.most()));
            }
        }
        return changes;
    }

    boolean isMissing() {
        return files.isEmpty();
    }

    /** A blank sheet if there is none. Of two, the one counts that holds all that the other does. */
    MarkSheet read(Exam exam, Roll roll, Consumer<String> warnings) {
        List<MarkSheet> sheets = files.entrySet().stream()
                .map(file ->
                        MarkSheet.read(folder.resolve(file.getKey()).toString(), file.getValue(), exam, roll, warnings))
                .toList();
        if (sheets.size() < 2) {
            return sheets.isEmpty()
                    ? MarkSheet.read(MarkSheet.NAME, MarkSheet.blank(exam).bytes(), exam, roll, warnings)
                    : sheets.get(0);
        }
        Set<List<String>> onlyInText = sheets.get(0).typed();
        onlyInText.removeAll(sheets.get(1).typed());
        if (onlyInText.isEmpty()
                || sheets.get(0).typed().containsAll(sheets.get(1).typed())) {
            if (!onlyInText.isEmpty()) {
                warnings.accept(MarkSheet.WORKBOOK + " is not read, since " + MarkSheet.NAME
                        + " holds all its marks and more; delete the one that does not count");
            }
            return sheets.get(onlyInText.isEmpty() ? 1 : 0);
        }
        List<String> cell = onlyInText.iterator().next();
        throw new Place(folder.toString(), 0)
                .fault(MarkSheet.NAME + " and " + MarkSheet.WORKBOOK + " both hold marks, and they differ, as for "
                        + cell.get(0) + " under " + cell.get(1) + "; put all the marks into one, and delete the other");
    }

    /**
     * Writes the sheet in place of what was read. A workbook, or text that was not UTF-8, is always kept as a copy.
     *
     * @return the names of the copies, or nothing
     */
    String replace(MarkSheet sheet, boolean keeping, Staging staging) {
        List<String> copies = new ArrayList<>();
        files.forEach((name, bytes) -> {
            if (keeping
                    || !Arrays.equals(
                            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)) {
                copies.add(staging.keepCopy(name, bytes));
            }
            staging.supersede(name, bytes);
        });
        staging.put(MarkSheet.NAME, out -> out.write(sheet.bytes()));
        return String.join(" and ", copies);
    }
}
