package org.ztutor.bank;

/**
 * What is the same on every paper of an exam. A text that the exam file leaves out is empty.
 *
 * @param letter whether the paper is US Letter, not A4
 * @param transformTable whether a table of z-transforms is attached
 */
public record Cover(
        String title,
        String institution,
        String course,
        String date,
        String duration,
        String instructions,
        boolean letter,
        boolean transformTable) {}
