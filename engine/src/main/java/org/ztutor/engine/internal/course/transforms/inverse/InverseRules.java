package org.ztutor.engine.internal.course.transforms.inverse;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the inverse z-transform. */
public final class InverseRules {
    public static final Rule CONVOLVE =
            Rule.working("convolve", "dummy", "sequence", "several").worth(MAJOR);
    public static final Rule CONVOLVE_TERMS = Rule.working(
                    "convolve-terms", "dummy", "first", "index", "second", "sequence", "way")
            .worth(MAJOR);
    public static final Rule SPLIT_INTO_PRODUCT =
            Rule.working("split-into-product").worth(MINOR);
    public static final Rule INVERT_FACTOR = Rule.working("invert-factor", "function");
    public static final Rule INVERT_TRANSFORM =
            Rule.working("invert-transform", "function", "sequence", "way").worth(MAJOR);
    public static final Rule CROSS_MULTIPLY_TO_RECURSION = Rule.working("cross-multiply-to-recursion", "index");
    public static final Rule RUN_RECURSION =
            Rule.working("run-recursion", "index").worth(MAJOR);
    public static final Rule LIST_SAMPLES =
            Rule.working("list-samples", "index", "sequence").worth(NONE);
    public static final Rule POWERS_OF_DELAY =
            Rule.working("powers-of-delay", "asked").worth(MINOR);
    public static final Rule TAKE_OUT_DELAY =
            Rule.working("take-out-delay", "delay", "rest", "several").worth(MINOR);
    public static final Rule DIVIDE_BY_Z =
            Rule.working("divide-by-z", "addsPole", "function", "single").worth(MINOR);
    public static final Rule MULTIPLY_BY_Z = Rule.working("multiply-by-z").worth(MINOR);
    public static final Rule INSERT_DELAY =
            Rule.working("insert-delay", "single").worth(MINOR);
    public static final Rule WRITE_IN_DELAY =
            Rule.working("write-in-delay", "degree", "variable").worth(MINOR);
    public static final Rule BACK_TO_Z = Rule.working("back-to-z", "single").worth(MINOR);
    public static final Rule SPLIT_COMPLEX_PAIR = Rule.working(
                    "split-complex-pair", "cosine", "index", "quadratic", "signed", "sine")
            .worth(MAJOR);
    public static final Rule SPLIT_REPEATED_PAIR = Rule.working("split-repeated-pair", "index", "quadratic", "signed");
    public static final Rule MATCH_TABLE_ENTRIES =
            Rule.working("match-table-entries", "index").worth(MAJOR);
    public static final Rule READ_TABLE =
            Rule.working("read-table", "delayed", "index", "sequence", "terms").worth(MAJOR);
    public static final Rule CHECK_SAMPLES = Rule.check("check-samples", "function");
    public static final Rule SERIES_FORM = Rule.working("series-form", "degree").worth(MINOR);
    public static final Rule LONG_DIVISION =
            Rule.working("long-division", "ends", "last", "rows").worth(MAJOR);
    public static final Rule READ_SAMPLES =
            Rule.working("read-samples", "index", "sequence").worth(NONE);
    public static final Rule CHECK_DIVISION = Rule.check("check-division");

    public static final Rule WARN_INDEX_RENAMED = Rule.remark("warn-index-renamed");

    public static final Rule SEE_TABLE_ENTRIES =
            Rule.working("see-table-entries", "delayed", "several").worth(MINOR);
    public static final Rule INVERSION_INTEGRAL = Rule.working(
                    "inversion-integral", "early", "function", "index", "sequence")
            .worth(MINOR);
    public static final Rule SAMPLES_BEFORE_THE_LAG =
            Rule.working("samples-before-the-lag", "index", "lag").worth(MINOR);
    public static final Rule RESIDUE_AT_ORIGIN = Rule.working("residue-at-origin", "alone", "at", "index", "order");
    public static final Rule ADD_RESIDUES =
            Rule.working("add-residues", "early", "index", "sequence", "terms").worth(MAJOR);

    private InverseRules() {}
}
