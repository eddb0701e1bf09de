package org.ztutor.engine.internal.course.states.structure;

import static org.ztutor.engine.step.Step.Weight.MAJOR;
import static org.ztutor.engine.step.Step.Weight.MINOR;
import static org.ztutor.engine.step.Step.Weight.NONE;

import org.ztutor.engine.step.Rule;

/** The rules of the structure of state models. */
final class StructureRules {
    static final Rule SIMILARITY_FORMULA = Rule.working("similarity-formula", "continuous", "input", "output", "index")
            .worth(NONE);
    static final Rule TRANSFORM_STATE_MATRIX =
            Rule.working("transform-state-matrix").worth(MAJOR);
    static final Rule TRANSFORM_PORTS = Rule.working("transform-ports", "input", "output");
    static final Rule SIMILARITY_RESULT =
            Rule.working("similarity-result", "direct", "symbolic").worth(NONE);
    static final Rule CHECK_INVARIANTS = Rule.check("check-invariants", "ports");
    static final Rule FIND_EIGENVECTORS = Rule.working(
                    "find-eigenvectors", "count", "eigenvalue", "multiplicity", "order", "rank", "lambda")
            .worth(MAJOR);
    static final Rule SOLVE_FOR_EIGENVECTORS =
            Rule.working("solve-for-eigenvectors", "count", "free", "plain", "lambda", "entry");
    static final Rule BLOCK_SIZES = Rule.working("block-sizes", "least", "multiplicity", "sizes", "lambda");
    static final Rule JORDAN_CHAIN =
            Rule.working("jordan-chain", "killing", "later", "length", "sparing", "top", "lambda");
    static final Rule ASSEMBLE_JORDAN =
            Rule.working("assemble-jordan", "diagonal", "pairs").worth(MAJOR);
    static final Rule INVERT_EIGENVECTORS = Rule.working("invert-eigenvectors", "symbolic");
    static final Rule CHECK_JORDAN = Rule.check("check-jordan");
    static final Rule MULTIPLY_BLOCKS = Rule.working("multiply-blocks", "input", "last", "order", "property")
            .worth(MINOR);
    static final Rule ASSEMBLE_BLOCKS = Rule.working("assemble-blocks", "input", "order", "property");
    static final Rule HAUTUS_TEST = Rule.working("hautus-test", "complex", "input", "order", "property", "lambda")
            .worth(MAJOR);
    static final Rule HAUTUS_EIGENVALUE =
            Rule.working("hautus-eigenvalue", "eigenvalue", "full", "input", "property", "lambda");
    static final Rule DIAGONAL_CONDITIONS =
            Rule.working("diagonal-conditions", "input", "property").worth(NONE);
    static final Rule DIAGONAL_ZEROS = Rule.working("diagonal-zeros", "input", "property", "single", "stuck")
            .worth(MAJOR);
    static final Rule DIAGONAL_TEST_FAILS =
            Rule.working("diagonal-test-fails", "input", "property", "repeated").worth(NONE);
    static final Rule RANK_PROVISO = Rule.working(
                    "rank-proviso", "input", "order", "property", "solved", "square", "minor")
            .worth(NONE);
    static final Rule STRUCTURE_VERDICT = Rule.working(
            "structure-verdict", "full", "input", "method", "order", "property", "proviso", "rank", "exactly");
    static final Rule CHECK_EXCEPTIONS = Rule.check("check-exceptions");
    static final Rule CHECK_RANK = Rule.check("check-rank", "full", "input", "property");
    // No solution runs on into this check now, but users' wording files may hold its section.
    static final Rule CHECK_HAUTUS = Rule.check("check-hautus", "input", "order", "property", "stuck", "lambda");
    static final Rule FIND_SUBSPACE = Rule.working(
                    "find-subspace", "dimension", "input", "order", "property", "symbolic")
            .worth(MAJOR);
    static final Rule PICK_PIVOT_COLUMNS = Rule.working("pick-pivot-columns", "count", "simplified");
    static final Rule SOLVE_FOR_UNSEEN = Rule.working("solve-for-unseen");
    static final Rule CHOOSE_KALMAN_BASIS = Rule.working("choose-kalman-basis", "unchanged");
    static final Rule CHANGE_TO_KALMAN_BASIS =
            Rule.working("change-to-kalman-basis").worth(MAJOR);
    static final Rule READ_KALMAN_PARTS = Rule.working("read-kalman-parts");
    static final Rule KEEP_MINIMAL_PART =
            Rule.working("keep-minimal-part", "order", "whole").worth(MINOR);
    static final Rule NO_MINIMAL_PART = Rule.working("no-minimal-part");
    static final Rule MINIMAL_TRANSFER_FUNCTION = Rule.working("minimal-transfer-function");
    static final Rule LYAPUNOV_UNKNOWNS =
            Rule.working("lyapunov-unknowns", "count").worth(NONE);
    static final Rule LYAPUNOV_PRODUCTS =
            Rule.working("lyapunov-products", "whole").worth(MINOR);
    static final Rule LYAPUNOV_EQUATIONS = Rule.working("lyapunov-equations").worth(MAJOR);
    static final Rule SOLVE_MANY_EQUATIONS = Rule.working("solve-many-equations", "count");
    static final Rule LYAPUNOV_SINGULAR = Rule.working("lyapunov-singular", "contradiction", "listed", "single");
    static final Rule SYLVESTER_TEST = Rule.working("sylvester-test");
    static final Rule WEIGHT_NOT_DEFINITE = Rule.working("weight-not-definite");
    static final Rule LYAPUNOV_CONDITIONS = Rule.working("lyapunov-conditions");
    static final Rule LYAPUNOV_VERDICT = Rule.working("lyapunov-verdict", "reason", "stable");
    static final Rule CHECK_EIGENVALUES = Rule.check("check-eigenvalues", "stable");
    static final Rule CHECK_LYAPUNOV = Rule.check("check-lyapunov");

    static final Rule MODE_EIGENVALUES =
            Rule.working("mode-eigenvalues", "triangular").worth(MINOR);
    static final Rule TEST_LASTING_MODES = Rule.working(
                    "test-lasting-modes", "input", "property", "lambda", "order", "origin", "tested")
            .worth(MAJOR);
    static final Rule STABILIZABLE_VERDICT =
            Rule.working("stabilizable-verdict", "input", "property", "full", "stuck", "symbolic");
    static final Rule TO_ORIGIN_VERDICT =
            Rule.working("to-origin-verdict", "input", "property", "full", "stuck", "symbolic");

    static final Rule MATRIX_OF_FORM = Rule.working("matrix-of-form");
    static final Rule SYMMETRIC_PART = Rule.working("symmetric-part").worth(MINOR);
    static final Rule LEADING_MINORS =
            Rule.working("leading-minors", "lettered").worth(MAJOR);
    static final Rule OTHER_MINORS = Rule.working("other-minors", "letter");
    static final Rule DEFINITENESS_VERDICT = Rule.working("definiteness-verdict", "reason", "verdict");
    static final Rule CHECK_SIGNS = Rule.check("check-signs", "verdict");
    static final Rule DEFINITE_WHERE = Rule.working("definite-where");

    private StructureRules() {}
}
