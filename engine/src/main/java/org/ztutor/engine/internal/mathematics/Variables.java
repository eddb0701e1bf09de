package org.ztutor.engine.internal.mathematics;

import java.util.List;

/** The letters that stand for variables. Any other is a constant. */
public final class Variables {
    /** Those of transforms, which are complex. */
    public static final List<String> COMPLEX = List.of("z", "s", "w");

    public static final List<String> INDICES = List.of("n", "k");

    /** What a signal is a function of. */
    public static final List<String> OF_SIGNALS = List.of("n", "k", "t");

    public static final List<String> ALL = List.of("z", "s", "w", "n", "k", "t");

    /** Those that no given may use for a constant, as it may w and k. */
    public static final List<String> RESERVED = List.of("z", "s", "n", "t");

    private Variables() {}
}
