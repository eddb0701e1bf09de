package org.ztutor.output;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.bank.Place;
import org.ztutor.generator.Student;

/**
 * What marking an exam came to.
 *
 * @param students in the order of the papers
 * @param queries what a person should look at, those that hold a total back first
 * @param files the names of the files that were written
 */
public record Grades(List<Grade> students, List<Query> queries, List<String> files) {
    public Grades {
        students = List.copyOf(students);
        queries = List.copyOf(queries);
        files = List.copyOf(files);
    }

    /** How far a student's paper is marked. */
    public enum Standing {
        MARKED,
        /** Something waits for a person. */
        OPEN,
        /** There is neither a mark nor an answer. */
        ABSENT
    }

    /** @param marks those that are settled, by their column, such as 2a */
    public record Grade(Student student, Map<String, BigDecimal> marks, Standing standing) {
        public Grade {
            marks = Collections.unmodifiableMap(new LinkedHashMap<>(marks));
        }

        /** Empty unless the paper is wholly marked. */
        public Optional<BigDecimal> total() {
            return standing == Standing.MARKED ? marks.values().stream().reduce(BigDecimal::add) : Optional.empty();
        }
    }

    /**
     * Something for a person to look at.
     *
     * @param student an id, or empty if it is about no known student
     * @param column its header, or empty if it is about the whole row
     * @param open whether a total waits for it; otherwise a mark was given that a person may want to change
     */
    public record Query(String student, Place place, String column, String cause, String remedy, boolean open) {}
}
