package org.ztutor.output;

import java.util.List;
import org.ztutor.generator.Exam;

/**
 * What was published.
 *
 * @param kept how many of the exam's papers had been issued from the folder before
 * @param files all that the folder now holds of the exam, relative to it and with slashes
 */
public record Publication(Exam exam, int kept, List<String> files) {
    public Publication {
        files = List.copyOf(files);
    }
}
