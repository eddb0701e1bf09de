package org.ztutor.output.internal.page;

import java.util.List;
import org.ztutor.templates.Heading;
import org.ztutor.templates.Markup;

/**
 * A document as a layout sees it: worded, typeset, and holding only what its view may show.
 *
 * @param view solutions, sheet, study, paper, key, answers or formulas; scheme, scheme-by-question or sign-in
 * @param title the heading's title, or else the view's usual one
 * @param marks the total as a number, or empty
 * @param worth the total in words, such as "60 marks", or empty
 * @param sections what follows the heading, in order, among questions, hints, answers and working
 * @param transforms the rows of the table of transforms, head first; empty if it is not wanted
 * @param cards each card that a step has, once
 * @param scripts the students and their marking schemes, in the last three views alone
 */
public record Page(
        String view,
        String title,
        Heading heading,
        Markup logo,
        Markup instructions,
        String marks,
        String worth,
        boolean letter,
        List<String> sections,
        List<Task> tasks,
        List<List<Markup>> transforms,
        List<Theory> cards,
        List<SetScheme> scripts) {
    /** A scheme with more points and slips than this would have to be set too small to fit one sheet. */
    private static final int MOST_ON_A_SHEET = 130;

    /** The file that lays this page out. A scheme has its own, of which a user's layout of papers need know nothing. */
    public String layout(String ofProblems) {
        return scripts.isEmpty() ? ofProblems : "scheme-" + ofProblems;
    }

    /** What a marker keeps beside the scripts shrinks to fit: the answers one page, and a scheme one sheet. */
    public int mostPages() {
        boolean sheet = view.equals("scheme") && scripts.get(0).entries() <= MOST_ON_A_SHEET;
        return view.equals("answers") ? 1 : sheet ? 2 : Integer.MAX_VALUE;
    }

    /** A theory card, which is the second hint of each step that has it. */
    public record Theory(String name, String title, Markup statement, Markup conditions, Markup why) {}

    /**
     * A problem, or a part of one.
     *
     * @param number its number, or a part's id
     * @param label its heading, such as "Problem 2" or "(b)"
     * @param marks its marks as a number, or empty
     * @param worth its marks in words, such as "3 marks", or empty
     * @param failure why it was not solved, or empty
     * @param warnings what the author should look at, which only a view with working has
     * @param answerBoxed whether the working ends by boxing the answers, so that they need no repeating
     * @param blanks the answer boxes, which only the study view has
     * @param space centimetres to leave for the student's answer
     */
    public record Task(
            String number,
            String label,
            String marks,
            String worth,
            String origin,
            String failure,
            Markup text,
            List<Markup> givens,
            Markup after,
            List<Markup> warnings,
            List<Move> steps,
            List<Markup> answers,
            boolean answerBoxed,
            List<Blank> blanks,
            double space,
            List<Task> parts) {}

    /**
     * A box of the study page in which an answer is typed.
     *
     * @param shape how to type it, such as "matrix", or empty if that needs no saying
     * @param expected the answer as JSON for the page's script
     */
    public record Blank(Markup label, String shape, String expected) {}

    /**
     * A step.
     *
     * @param number such as 2.1
     * @param level 1 for a top-level step
     * @param card the name of its theory card among those of the page, or empty
     */
    public record Move(
            String number,
            int level,
            String worth,
            Markup title,
            Markup hint,
            String card,
            Markup text,
            List<Markup> blocks,
            List<Move> steps,
            Markup after,
            List<Markup> conclusion) {}
}
