package org.ztutor.output.internal.publish;

import java.util.Locale;
import org.ztutor.generator.Student;
import org.ztutor.output.Format;

/** The documents of one sort, which share a folder and are joined into one PDF. */
enum Stack {
    PAPERS,
    KEYS,
    ANSWERS,
    SCHEMES;

    String file(Student student, Format format) {
        return name().toLowerCase(Locale.ROOT) + "/" + student.fileName() + "." + format.extension();
    }

    String joined() {
        return name().toLowerCase(Locale.ROOT) + ".pdf";
    }
}
