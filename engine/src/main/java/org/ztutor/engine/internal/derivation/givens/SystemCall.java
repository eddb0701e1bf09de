package org.ztutor.engine.internal.derivation.givens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.expr.Notation;
import org.ztutor.engine.internal.mathematics.algebra.Adjugate;
import org.ztutor.engine.internal.mathematics.algebra.Matrix;
import org.ztutor.engine.internal.mathematics.algebra.Poly;
import org.ztutor.engine.internal.mathematics.algebra.Scalar;
import org.ztutor.engine.internal.syntax.parsing.Lists;
import org.ztutor.engine.internal.syntax.parsing.Parser;
import org.ztutor.engine.internal.syntax.parsing.ProgramCall;
import org.ztutor.engine.internal.syntax.parsing.Reading;
import org.ztutor.engine.print.PlainSyntax;

/** A system as MATLAB, python-control or SciPy make it: by tf, zpk or ss, and continuous unless it has a sample time. */
record SystemCall(ProgramCall call) {
    private static final Set<String> BY_MATRICES = Set.of("ss", "StateSpace");
    private static final Set<String> NAMES =
            Set.of("tf", "TransferFunction", "filt", "zpk", "ZerosPolesGain", "ss", "StateSpace", "lti", "dlti");
    static final List<String> MATRICES = List.of("A", "B", "C", "D");

    SystemCall {
        int count = systemArguments(call);
        call.require(
                count,
                count + 1,
                call.name()
                        + (count == 2 ? "(num, den, T)" : count == 3 ? "(zeros, poles, gain, T)" : "(A, B, C, D, T)"),
                "dt",
                "ts",
                "variable",
                "inputdelay",
                "iodelay",
                "outputdelay");
    }

    private static int systemArguments(ProgramCall call) {
        if (call.name().endsWith("lti")) {
            return Math.max(2, Math.min(4, call.arguments().size()));
        }
        return BY_MATRICES.contains(call.name()) ? 4 : call.name().matches("zpk|ZerosPolesGain") ? 3 : 2;
    }

    /** The calls in a text, from left to right. The place of each counts from the end of the one before. */
    static List<SystemCall> in(String text) {
        List<SystemCall> calls = new ArrayList<>();
        String rest = text;
        for (Optional<ProgramCall> next = ProgramCall.first(rest, NAMES);
                next.isPresent();
                next = ProgramCall.first(rest, NAMES)) {
            calls.add(new SystemCall(next.get()));
            rest = rest.substring(next.get().end());
        }
        return calls;
    }

    /** The call, if the given is one call of ss and no more. */
    static Optional<SystemCall> ofMatrices(Given given) {
        return given instanceof Given.Text text
                ? ProgramCall.whole(Lists.bare(text.text()), BY_MATRICES).map(SystemCall::new)
                : Optional.empty();
    }

    /** The text with each call written as the function that it makes, so that calls may be added and multiplied. */
    static String writtenOut(String text) {
        Notation notation = text.matches("(?s).*\\.\\d.*") ? Notation.DECIMALS : Notation.FRACTIONS;
        StringBuilder written = new StringBuilder();
        int at = 0;
        for (SystemCall system : in(text)) {
            written.append(text, at, at + system.call.start())
                    .append('(')
                    .append(PlainSyntax.of(system.function(), notation))
                    .append(')');
            at += system.call.end();
        }
        return written + text.substring(at);
    }

    private Optional<String> sampleTime() {
        List<String> times = Stream.concat(
                        call.arguments().stream().skip(systemArguments(call)),
                        Stream.of("dt", "ts")
                                .filter(call.options()::containsKey)
                                .map(call.options()::get))
                .toList();
        if (times.size() > 1) {
            throw new InputException("the call of " + call.name() + " has two sample times; keep one");
        }
        return times.stream().findFirst().filter(time -> !time.matches("0(\\.0*)?|None|False"));
    }

    boolean isSampled() {
        return sampleTime().isPresent() || call.name().matches("filt|dlti");
    }

    /** The sample time, unless the call leaves it open. */
    Optional<String> period() {
        return sampleTime().filter(time -> !time.matches("True|-1|\\[]|T|Ts|T_s|dt|h"));
    }

    /** Refuses a period that is not the one given as T. */
    void requirePeriodOf(Givens givens) {
        period().ifPresent(text -> {
            Scalar own = new NumberReader(givens).measured(text, Unit.SECONDS);
            if (!own.isConstant() || !own.isReal() || own.signum() <= 0) {
                throw new InputException(
                        "the sample time in " + call.name() + " must be a positive number, not " + text);

            } else if (givens.period().filter(own::sameAs).isEmpty()) {
                throw new InputException("the sample time " + text + " in " + call.name()
                        + " is not the period of the problem; make them agree, or give it once");
            }
        });
    }

    /** The text of A, B, C or D. */
    Given matrix(String name) {
        if (!MATRICES.contains(name) || call.options().keySet().stream().anyMatch(option -> option.endsWith("delay"))) {
            throw new InputException(
                    "ss gives the matrices A, B, C and D of a system without delay; write this matrix out");
        }
        return Given.of(call.arguments().get(MATRICES.indexOf(name)));
    }

    private Expr function() {
        List<String> arguments = call.arguments();
        String usual = call.name().equals("filt") ? "z^-1" : isSampled() ? "z" : "s";
        String named = call.options().getOrDefault("variable", usual);
        if (named.matches("[sp]") == isSampled()) {
            throw new InputException("the variable " + named + " does not fit the sample time of " + call.name()
                    + "; only a function of z has one");
        }
        Expr.Symbol variable = Exprs.symbol(isSampled() ? "z" : "s");
        List<Expr> factors = new ArrayList<>();
        factors.add(
                switch (systemArguments(call)) {
                    case 2 ->
                        CoefficientLists.ratio(
                                Given.of(arguments.get(0)), Given.of(arguments.get(1)), isSampled() ? named : "s");
                    case 3 ->
                        Exprs.over(
                                Exprs.term(
                                        CoefficientLists.constant(Parser.expression(arguments.get(2), Reading.VALUE))
                                                .toExpr(),
                                        withRoots(arguments.get(0), variable)),
                                withRoots(arguments.get(1), variable));
                    default -> transfer(variable);
                });
        call.options().forEach((option, value) -> {
            if (option.endsWith("delay")) {
                Expr delay = Parser.expression(value, Reading.VALUE);
                factors.add(
                        isSampled()
                                ? Exprs.power(variable, Exprs.negate(delay))
                                : Exprs.exp(Exprs.negate(Exprs.product(delay, variable))));
            }
        });
        return Exprs.product(factors);
    }

    private static Expr withRoots(String roots, Expr variable) {
        return Exprs.product(ListReader.entries(Given.of(roots)).stream()
                .map(root -> Poly.withRoot(CoefficientLists.constant(root)).toExpr(variable))
                .toList());
    }

    /** With nothing cancelled. */
    private Expr transfer(Expr variable) {
        List<Matrix> matrices = call.arguments().subList(0, 4).stream()
                .map(text -> new Matrix(ListReader.grid(Given.of(text), "a matrix of ss").stream()
                        .map(row -> row.stream().map(CoefficientLists::constant).toList())
                        .toList()))
                .toList();
        Matrix a = matrices.get(0);
        int order = a.height();
        Matrix b = matrices.get(1).height() == order
                ? matrices.get(1)
                : matrices.get(1).transpose();
        Matrix c = matrices.get(2);
        Matrix d = matrices.get(3);
        if (!List.of(a.width(), b.height(), c.width(), b.width(), c.height(), d.height() * d.width())
                .equals(List.of(order, order, order, 1, 1, 1))) {
            throw new InputException(
                    "here ss needs one input and one output: a square A, a column B, a row C and a number D");
        }
        Adjugate adjugate = Adjugate.of(a);
        Poly bottom = adjugate.determinant();
        return Exprs.over(
                adjugate.between(c, b).plus(bottom.times(d.get(0, 0))).toExpr(variable), bottom.toExpr(variable));
    }
}
