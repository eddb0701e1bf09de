package org.ztutor.engine.internal.contract;

import org.ztutor.engine.Spelling;

/** A part of the course, by which kinds are listed. */
public enum Topic {
    TRANSFORMS("Transforms"),
    DIFFERENCE_EQUATIONS("Difference equations"),
    SAMPLED_DATA("Sampled-data systems"),
    SAMPLING("Sampling"),
    STABILITY("Stability"),
    LOOP_ANALYSIS("Loop analysis"),
    CONTROLLER_DESIGN("Controller design"),
    STATE_SPACE("State space"),
    STATE_DESIGN("State design"),
    QUESTIONS("Written and choice questions");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Its name in files and on the command line. */
    String key() {
        return Spelling.normal(name());
    }
}
