package org.ztutor.output.internal.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ztutor.generator.Exam;
import org.ztutor.generator.Question;
import org.ztutor.output.internal.Checksum;
import org.ztutor.templates.Options;

/** What the last run left in a folder, as far as it is still right for this one. */
final class Standing {
    private final Path folder;
    private final Map<String, String> checksums;
    private final Reuse reuse;
    private final List<String> order;
    private final StoredImages images;
    private final String common;

    /** @param last the folder's manifest, unless the run starts afresh */
    Standing(Path folder, Optional<Manifest> last, Exam exam, StoredImages images, Options options) {
        this.folder = folder;
        this.images = images;
        Optional<String> edition = Edition.of(options);
        checksums = last.map(Manifest::files).orElse(Map.of());
        reuse = last.filter(manifest -> edition.isPresent())
                .map(Manifest::reuse)
                .orElseGet(Reuse::new);
        order = last.map(manifest -> ids(manifest.exam())).orElse(List.of());
        common = Checksum.of(edition.orElse("") + exam.cover() + exam.answerSpaces() + exam.followThrough());
    }

    String inputs(Exam.Paper paper) {
        return Checksum.of(common
                + paper.student()
                + paper.questions().stream().map(Question::origin).toList()
                + Manifest.identity(paper, images));
    }

    /** Empty unless the paper's documents would come out as they did. */
    Optional<Reuse.Share> share(Exam.Paper paper) {
        return reuse.share(paper.student(), inputs(paper));
    }

    /** Whether the files for the whole class would come out as they did. */
    boolean coversAll(Exam exam) {
        return order.equals(ids(exam))
                && exam.papers().stream().allMatch(paper -> share(paper).isPresent());
    }

    /** Whether a file is still as ztutor wrote it. */
    boolean isIntact(String name) {
        try {
            return checksums.containsKey(name)
                    && Checksum.of(folder.resolve(name)).equals(checksums.get(name));
        } catch (IOException gone) {
            return false;
        }
    }

    private static List<String> ids(Exam exam) {
        return exam.papers().stream().map(paper -> paper.student().id()).toList();
    }
}
