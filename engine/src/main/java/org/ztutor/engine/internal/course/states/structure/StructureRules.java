package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the structure of state models. */
public final class StructureRules {
    public static final Rule SIMILARITY_FORMULA = Rule.working(
                    "similarity-formula", "continuous", "input", "output", "index")
            .worth(NONE);
    public static final Rule TRANSFORM_STATE_MATRIX =
            Rule.working("transform-state-matrix").worth(MAJOR);
    public static final Rule TRANSFORM_PORTS = Rule.working("transform-ports", "input", "output");
    public static final Rule SIMILARITY_RESULT =
            Rule.working("similarity-result", "direct", "symbolic").worth(NONE);
    public static final Rule CHECK_INVARIANTS = Rule.check("check-invariants", "ports");
    public static final Rule FIND_EIGENVECTORS = Rule.working(
                    "find-eigenvectors", "count", "eigenvalue", "multiplicity", "order", "rank", "lambda")
            .worth(MAJOR);
    public static final Rule SOLVE_FOR_EIGENVECTORS =
            Rule.working("solve-for-eigenvectors", "count", "free", "plain", "lambda", "entry");
    public static final Rule BLOCK_SIZES = Rule.working("block-sizes", "least", "multiplicity", "sizes", "lambda");
    public static final Rule JORDAN_CHAIN =
            Rule.working("jordan-chain", "killing", "later", "length", "sparing", "top", "lambda");
    public static final Rule ASSEMBLE_JORDAN =
            Rule.working("assemble-jordan", "diagonal", "pairs").worth(MAJOR);
    public static final Rule INVERT_EIGENVECTORS = Rule.working("invert-eigenvectors", "symbolic");
    public static final Rule CHECK_JORDAN = Rule.check("check-jordan");
    public static final Rule MULTIPLY_BLOCKS = Rule.working("multiply-blocks", "input", "last", "order", "property")
            .worth(MINOR);
    public static final Rule ASSEMBLE_BLOCKS = Rule.working("assemble-blocks", "input", "order", "property");
    public static final Rule HAUTUS_TEST = Rule.working(
                    "hautus-test", "complex", "input", "order", "property", "lambda")
            .worth(MAJOR);
    public static final Rule HAUTUS_EIGENVALUE =
            Rule.working("hautus-eigenvalue", "eigenvalue", "full", "input", "property", "lambda");
    public static final Rule DIAGONAL_CONDITIONS =
            Rule.working("diagonal-conditions", "input", "property").worth(NONE);
    public static final Rule DIAGONAL_ZEROS = Rule.working("diagonal-zeros", "input", "property", "single", "stuck")
            .worth(MAJOR);
    public static final Rule DIAGONAL_TEST_FAILS =
            Rule.working("diagonal-test-fails", "input", "property", "repeated").worth(NONE);
    public static final Rule RANK_PROVISO = Rule.working(
                    "rank-proviso", "input", "order", "property", "solved", "square", "minor")
            .worth(NONE);
    public static final Rule STRUCTURE_VERDICT = Rule.working(
            "structure-verdict", "full", "input", "method", "order", "property", "proviso", "rank", "exactly");
    public static final Rule CHECK_EXCEPTIONS = Rule.check("check-exceptions");
    public static final Rule CHECK_RANK = Rule.check("check-rank", "full", "input", "property");
    // No solution runs on into this check now, but users' wording files may hold its section.
    public static final Rule CHECK_HAUTUS = Rule.check("check-hautus", "input", "order", "property", "stuck", "lambda");
    public static final Rule FIND_SUBSPACE = Rule.working(
                    "find-subspace", "dimension", "input", "order", "property", "symbolic")
            .worth(MAJOR);
    public static final Rule PICK_PIVOT_COLUMNS = Rule.working("pick-pivot-columns", "count", "simplified");
    public static final Rule SOLVE_FOR_UNSEEN = Rule.working("solve-for-unseen");
    public static final Rule CHOOSE_KALMAN_BASIS = Rule.working("choose-kalman-basis", "unchanged");
    public static final Rule CHANGE_TO_KALMAN_BASIS =
            Rule.working("change-to-kalman-basis").worth(MAJOR);
    public static final Rule READ_KALMAN_PARTS = Rule.working("read-kalman-parts");
    public static final Rule KEEP_MINIMAL_PART =
            Rule.working("keep-minimal-part", "order", "whole").worth(MINOR);
    public static final Rule NO_MINIMAL_PART = Rule.working("no-minimal-part");
    public static final Rule MINIMAL_TRANSFER_FUNCTION = Rule.working("minimal-transfer-function");
    public static final Rule LYAPUNOV_UNKNOWNS =
            Rule.working("lyapunov-unknowns", "count").worth(NONE);
    public static final Rule LYAPUNOV_PRODUCTS =
            Rule.working("lyapunov-products", "whole").worth(MINOR);
    public static final Rule LYAPUNOV_EQUATIONS =
            Rule.working("lyapunov-equations").worth(MAJOR);
    public static final Rule SOLVE_MANY_EQUATIONS = Rule.working("solve-many-equations", "count");
    public static final Rule LYAPUNOV_SINGULAR = Rule.working("lyapunov-singular", "contradiction", "listed", "single");
    public static final Rule SYLVESTER_TEST = Rule.working("sylvester-test");
    public static final Rule WEIGHT_NOT_DEFINITE = Rule.working("weight-not-definite");
    public static final Rule LYAPUNOV_CONDITIONS = Rule.working("lyapunov-conditions");
    public static final Rule LYAPUNOV_VERDICT = Rule.working("lyapunov-verdict", "reason", "stable");
    public static final Rule CHECK_EIGENVALUES = Rule.check("check-eigenvalues", "stable");
    public static final Rule CHECK_LYAPUNOV = Rule.check("check-lyapunov");

    public static final Rule MODE_EIGENVALUES =
            Rule.working("mode-eigenvalues", "triangular").worth(MINOR);
    public static final Rule TEST_LASTING_MODES = Rule.working(
                    "test-lasting-modes", "input", "property", "lambda", "order", "origin", "tested")
            .worth(MAJOR);
    public static final Rule STABILIZABLE_VERDICT =
            Rule.working("stabilizable-verdict", "input", "property", "full", "stuck", "symbolic");
    public static final Rule TO_ORIGIN_VERDICT =
            Rule.working("to-origin-verdict", "input", "property", "full", "stuck", "symbolic");

    public static final Rule MATRIX_OF_FORM = Rule.working("matrix-of-form");
    public static final Rule SYMMETRIC_PART = Rule.working("symmetric-part").worth(MINOR);
    public static final Rule LEADING_MINORS =
            Rule.working("leading-minors", "lettered").worth(MAJOR);
    public static final Rule OTHER_MINORS = Rule.working("other-minors", "letter");
    public static final Rule DEFINITENESS_VERDICT = Rule.working("definiteness-verdict", "reason", "verdict");
    public static final Rule CHECK_SIGNS = Rule.check("check-signs", "verdict");
    public static final Rule DEFINITE_WHERE = Rule.working("definite-where");

    private StructureRules() {}
}
