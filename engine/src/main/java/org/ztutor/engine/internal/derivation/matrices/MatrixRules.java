package org.ztutor.engine.internal.derivation.matrices;

import org.ztutor.engine.step.Rule;

/** The rules of matrix arithmetic. */
public final class MatrixRules {
    public static final Rule CHARACTERISTIC_POLYNOMIAL =
            Rule.working("characteristic-polynomial", "matrix", "order", "triangular", "variable");
    public static final Rule ADJUGATE = Rule.working("adjugate", "matrix", "order", "variable");
    public static final Rule COUNT_EIGENVECTORS =
            Rule.working("count-eigenvectors", "eigenvalue", "multiplicity", "order", "rank", "lambda");
    public static final Rule FIND_EIGENVALUES = Rule.working("find-eigenvalues", "triangular");
    public static final Rule INVERT_MATRIX = Rule.working("invert-matrix", "identity", "matrix", "order");
    public static final Rule RANK_BY_DETERMINANT =
            Rule.working("rank-by-determinant", "full", "matrix", "order", "symbolic");
    public static final Rule RANK_BY_MINOR = Rule.working("rank-by-minor", "matrix", "rank");
    public static final Rule ROW_REDUCE = Rule.working("row-reduce", "matrix", "operations", "rank", "worked");

    private MatrixRules() {}
}
