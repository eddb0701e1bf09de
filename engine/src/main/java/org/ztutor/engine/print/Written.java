package org.ztutor.engine.print;

/**
 * A printed expression, with what its neighbours need to know of it.
 *
 * @param tall whether it holds a stacked fraction or a matrix
 */
record Written(String text, Binding binding, Edge start, Edge end, boolean tall) {
    /** How tightly it holds together, loosest first. */
    enum Binding {
        SUM,
        NEGATIVE,
        /** A fraction on one line. */
        SLASHED,
        /** A limit or a sum sign, which reaches over all that follows. */
        OPERATOR,
        PRODUCT,
        POWER,
        ATOM
    }

    /** What stands at one end. */
    enum Edge {
        DIGIT,
        FRACTION,
        LETTER,
        /** The name of a function. */
        NAME,
        BRACKET,
        /** The argument of a function written without brackets, as in cos θ. */
        ARGUMENT,
        /** Something that a following factor could be read into, such as a root sign on one line. */
        OPEN
    }

    static Written atom(String text, Edge edge) {
        return new Written(text, Binding.ATOM, edge, edge, false);
    }

    boolean isLooserThan(Binding other) {
        return binding.compareTo(other) < 0;
    }

    Written bound(Binding newBinding) {
        return new Written(text, newBinding, start, end, tall);
    }
}
