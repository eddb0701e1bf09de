package org.ztutor.templates;

import org.ztutor.engine.Problem;

/**
 * A definition, theorem or method of the course. In its texts, a newline ends a paragraph or a displayed formula.
 *
 * @param name under which its wording is found, in users' wording files too
 * @param topic the key of its part of the course, as in {@link org.ztutor.engine.Kind#topic}
 * @param why the derivation of the statement
 * @param example a problem that shows it at work, for the engine to solve
 */
public record Card(
        String name,
        String topic,
        String topicTitle,
        String title,
        Prose statement,
        Prose conditions,
        Prose why,
        Problem example) {}
