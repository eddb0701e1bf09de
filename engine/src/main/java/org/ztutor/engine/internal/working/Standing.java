package org.ztutor.engine.internal.working;

/** How sure it is that a name means a quantity, and that its value is true. The surest is first. */
enum Standing {
    /** The question says so, or the student did. */
    CERTAIN,
    /** The worked solution or a textbook uses the name so, but the student need not. */
    USUAL,
    /** The student's own name for something that the problem has. */
    OWN,
    /** The student's own name for something that could not be placed. */
    ASSUMED,
    /** What the student found for it in a false line. */
    MISTAKEN
}
