package org.ztutor.engine.step;

import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.engine.expr.Expr;

/** The value of an {@link Answer}. Its type says when another value means the same. */
public sealed interface Value {
    /** What does not exist, such as the final value of an oscillation. */
    Value NONE = new Keyword("none");

    /** A number, infinity, or a function of its symbols. */
    record Formula(Expr expr) implements Value {}

    /** A closed form for every whole {@code index} from 0 on. */
    record Sequence(Expr expr, Expr.Symbol index) implements Value {}

    /** An equation between signals, the same after a shift or a scaling. */
    record Equation(Expr left, Expr right) implements Value {}

    /** Values whose order matters, such as samples or the rows of a table. */
    record Ordered(List<Value> items) implements Value {
        public Ordered {
            items = List.copyOf(items);
        }

        public static Ordered of(List<Expr> items) {
            return new Ordered(items.stream().<Value>map(Formula::new).toList());
        }
    }

    /** Values in any order, each as often as it occurs, such as poles. */
    record Unordered(List<Value> items) implements Value {
        public Unordered {
            items = List.copyOf(items);
        }

        public static Unordered of(List<Expr> items) {
            return new Unordered(items.stream().<Value>map(Formula::new).toList());
        }
    }

    /** A matrix, or a state or gain vector. */
    record Matrix(List<List<Value>> rows) implements Value {
        public Matrix {
            rows = rows.stream().map(List::copyOf).toList();
        }

        public static Matrix of(Expr.Matrix matrix) {
            return new Matrix(
                    matrix.rows().stream().map(row -> Ordered.of(row).items()).toList());
        }
    }

    /** The values of {@code variable} in any of these open intervals, which are in rising order. */
    record Range(Expr.Symbol variable, List<Interval> intervals) implements Value {
        public Range {
            intervals = List.copyOf(intervals);
        }
    }

    /** Inequalities of two sides each, which hold together. An empty list stands for no solution. */
    record Inequalities(List<Line> lines) implements Value {
        public Inequalities {
            lines = List.copyOf(lines);
        }
    }

    /** An open interval; either end may be infinite. */
    record Interval(Expr low, Expr high) {}

    /** A verdict, a binary code, or {@code none}. */
    record Keyword(String word) implements Value {}

    /** Yes or no. */
    record Truth(boolean value) implements Value {}

    /** The right options of a choice, or a model answer, which may be left out. */
    record Words(List<Block.Passage> passages) implements Value {
        public Words {
            passages = List.copyOf(passages);
        }

        /** The letters of the options, as in "A, C", or else the text. */
        public String brief() {
            return passages.stream()
                    .map(passage -> passage.letter().isEmpty() ? passage.text() : passage.letter())
                    .collect(Collectors.joining(", "));
        }
    }
}
