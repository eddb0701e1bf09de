package org.ztutor.templates;

/** What a document shows of its problems. */
public enum View {
    /** Each problem followed by its worked solution. */
    SOLUTIONS,
    /** The problems alone, for practice. */
    SHEET,
    /** The problems, and on later pages their answers and working. */
    SHEET_WITH_KEY,
    /** The problems with hints. A web page reveals hints and steps one at a time; other formats list them apart. */
    STUDY,
    /** An exam paper, which holds nothing of any answer. */
    PAPER,
    /** The final answers of a paper, and then the working with marks by step. */
    KEY,
    /** The final answers alone. */
    ANSWERS
}
