package org.ztutor.engine.internal.derivation.givens;

import java.util.List;

/** What a given must be. The readers take their terms from it, and refuse anything else. */
public sealed interface GivenType {
    GivenType SIGNAL = new Signal();
    GivenType SIGNAL_NAME = new SignalName();
    GivenType EQUATION = new Equation();
    GivenType INITIAL_VALUES = new InitialSamples();
    GivenType MATRIX = new Grid(false);
    GivenType SQUARE_MATRIX = new Grid(true);
    GivenType FLAG = new Flag();

    /** What to type, in a few words. */
    String description();

    static GivenType function(String letter, String... variables) {
        return new RationalIn(letter, List.of(variables));
    }

    static GivenType real(Unit unit) {
        return new Quantity(unit, false);
    }

    static GivenType positive(Unit unit) {
        return new Quantity(unit, true);
    }

    /**
     * A ratio of polynomials.
     *
     * @param letter what it is called unless the user names it
     * @param variables those that it may be in; the first, if it holds none of them
     */
    record RationalIn(String letter, List<String> variables) implements GivenType {
        @Override
        public String description() {
            return "function of " + String.join(" or ", variables);
        }
    }

    /** A keyword, a list of samples or a formula. */
    record Signal() implements GivenType {
        @Override
        public String description() {
            return "formula or list of samples";
        }
    }

    /** The name of one of the signals of an equation. */
    record SignalName() implements GivenType {
        @Override
        public String description() {
            return "name of a signal";
        }
    }

    /** A linear difference equation. */
    record Equation() implements GivenType {
        @Override
        public String description() {
            return "equation in k or n";
        }
    }

    /** Samples by their index. */
    record InitialSamples() implements GivenType {
        @Override
        public String description() {
            return "values, as y(0) = 1";
        }
    }

    /** A real number. */
    record Quantity(Unit unit, boolean positive) implements GivenType {
        @Override
        public String description() {
            return (positive ? "positive number" : "number") + unit.suffix();
        }
    }

    /** A whole number. */
    record Count(Unit unit, int least, int most) implements GivenType {
        @Override
        public String description() {
            return "whole number, " + least + " to " + most;
        }
    }

    /** One or more values, which may be complex. */
    record Numbers(Unit unit) implements GivenType {
        @Override
        public String description() {
            return "list" + unit.suffix();
        }
    }

    /** The samplers, holds and blocks along a path of a diagram. */
    record Blocks() implements GivenType {
        @Override
        public String description() {
            return "list of sampler, hold and blocks in s or z";
        }
    }

    /** A matrix or a vector. */
    record Grid(boolean square) implements GivenType {
        @Override
        public String description() {
            return square ? "square matrix" : "matrix";
        }
    }

    /** Yes or no. */
    record Flag() implements GivenType {
        @Override
        public String description() {
            return "yes or no";
        }
    }

    /** One of a few keywords, the first by default. */
    record Choice(List<Keyword> keywords) implements GivenType {
        public List<String> words() {
            return keywords.stream().map(Keyword::word).toList();
        }

        @Override
        public String description() {
            return String.join(" | ", words());
        }
    }

    /** An author's own words, with TeX between dollar signs. A template fills them as prose, and not as a formula. */
    record Prose(String description) implements GivenType {}

    /** Yes or no, for whoever deals the problem to a class. It changes nothing in a single solution. */
    record DealingFlag() implements GivenType {
        @Override
        public String description() {
            return FLAG.description();
        }
    }
}
