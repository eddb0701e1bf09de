package org.ztutor.engine.internal.course.states.structure;

import java.util.List;
import java.util.function.BiFunction;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.internal.derivation.matrices.NamedMatrix;
import org.ztutor.engine.internal.derivation.matrices.WrittenMatrices;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.models.systems.StateSpace;
import org.ztutor.engine.step.Line;
import org.ztutor.engine.step.Rule;
import org.ztutor.engine.step.Step;

/** The two dual halves of the theory. Whatever holds for inputs holds for outputs, with every matrix transposed. */
public enum DualSide {
    INPUT("B", "M", "K", "controllable", StateSpace.Needs.INPUT),
    OUTPUT("C", "N", "L", "observable", StateSpace.Needs.OUTPUT);

    private final String port;
    private final String test;
    private final String gain;
    private final String property;
    private final StateSpace.Needs needs;

    DualSide(String port, String test, String gain, String property, StateSpace.Needs needs) {
        this.port = port;
        this.test = test;
        this.gain = gain;
        this.property = property;
        this.needs = needs;
    }

    /** The letter of the input or the output matrix. */
    public String port() {
        return port;
    }

    /** The letter of the controllability or the observability matrix. */
    public String test() {
        return test;
    }

    public String gain() {
        return gain;
    }

    public String property() {
        return property;
    }

    /** The weaker property, which asks it only of the modes that do not die away. */
    String weaker() {
        return this == INPUT ? "stabilizable" : "detectable";
    }

    public StateSpace.Needs needs() {
        return needs;
    }

    /** The matrix as the input side has it, or back again. */
    public Matrix oriented(Matrix matrix) {
        return this == INPUT ? matrix : matrix.transpose();
    }

    /** Two factors in the order that this side multiplies them, given that of the input side. */
    public <T, R> R ordered(T left, T right, BiFunction<T, T, R> multiply) {
        return this == INPUT ? multiply.apply(left, right) : multiply.apply(right, left);
    }

    public Expr product(Expr left, Expr right) {
        return ordered(left, right, Exprs::product);
    }

    /** Goes on from a line to such a product, worked out. */
    public Line multiplied(Line start, Matrix left, Matrix right) {
        return ordered(left, right, (first, second) -> WrittenMatrices.multiplied(start, first, second));
    }

    public Line multiplied(NamedMatrix result, NamedMatrix left, NamedMatrix right) {
        return ordered(left, right, (first, second) -> WrittenMatrices.multiplied(result, first, second));
    }

    /** Blocks side by side, or above one another. */
    public Expr.Matrix joined(List<Expr> blocks) {
        return this == INPUT ? WrittenMatrices.row(blocks) : WrittenMatrices.column(blocks);
    }

    /** A step whose wording depends on the side. */
    public Step.Builder step(Rule rule) {
        return rule.step().fact("input", this == INPUT).fact("property", property);
    }
}
