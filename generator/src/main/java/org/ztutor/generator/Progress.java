package org.ztutor.generator;

/** Hears how a long job is going. Calls come from one thread. */
public interface Progress {
    /** Hears nothing. */
    Progress SILENT = new Progress() {};

    /** A stage of so many units begins. */
    default void start(String stage, int units) {}

    /** One unit is done. */
    default void step() {}

    /** A choice that was made for the user, such as the columns that a roster was read by. */
    default void note(String message) {}

    /** Something that the user should know, though the job goes on. */
    default void warn(String message) {}
}
