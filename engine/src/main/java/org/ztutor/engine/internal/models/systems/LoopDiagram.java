package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.minus;
import static org.ztutor.engine.expr.Exprs.negate;
import static org.ztutor.engine.expr.Exprs.over;
import static org.ztutor.engine.expr.Exprs.product;
import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;
import static org.ztutor.engine.internal.derivation.moves.Letters.S;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.expr.Exprs;
import org.ztutor.engine.figure.Diagram;

/** Block diagrams of loops and chains. */
public final class LoopDiagram {
    private final List<Diagram.Node> nodes = new ArrayList<>();
    private final List<Diagram.Wire> wires = new ArrayList<>();

    /** The wire that is being laid, and its label. */
    private final List<Diagram.Spot> path = new ArrayList<>();

    private @Nullable Expr signal;

    public static final Box HOLD = new Box(over(minus(Exprs.ONE, Exprs.exp(negate(product(S, PERIOD)))), S), "hold");

    /** A block, and the key of its caption; empty for none. */
    public record Box(Expr label, String caption) {}

    /** A node that has yet to be placed, and the label of the wire that leaves it. */
    public record Stop(Diagram.Shape shape, @Nullable Expr label, String caption, @Nullable Expr signal) {
        public static final Stop SAMPLER = new Stop(Diagram.Shape.SAMPLER, PERIOD, "", null);

        public static Stop of(Box box) {
            return new Stop(Diagram.Shape.BOX, box.label(), box.caption(), null);
        }

        /** A summer at which a signal from outside is added. */
        static Stop adding(String signal) {
            return new Stop(Diagram.Shape.SUMMER, symbol(signal), "", null);
        }

        /** A branch from which a signal is led out. */
        static Stop tapping(String signal) {
            return new Stop(Diagram.Shape.BRANCH, symbol(signal), "", null);
        }

        public Stop giving(@Nullable Expr name) {
            return new Stop(shape, label, caption, name);
        }
    }

    public static Diagram of(List<Box> path, @Nullable Box feedback, boolean sampled, boolean closed) {
        return of(
                Stream.concat(
                                sampled ? Stream.of(Stop.SAMPLER) : Stream.empty(),
                                path.stream().map(Stop::of))
                        .toList(),
                closed ? Optional.of(Stream.ofNullable(feedback).map(Stop::of).toList()) : Optional.empty(),
                null);
    }

    /**
     * @param feedback from the output back to the summer; empty for an open chain
     * @param error the label of the wire that leaves the summer
     */
    public static Diagram of(List<Stop> forward, Optional<List<Stop>> feedback, @Nullable Expr error) {
        LoopDiagram diagram = new LoopDiagram();
        diagram.start(symbol("r"));
        if (feedback.isEmpty()) {
            forward.forEach(diagram::append);
            return diagram.endingIn(symbol("y"));
        }
        Diagram.Spot summer = diagram.append(new Stop(Diagram.Shape.SUMMER, null, "", error));
        forward.forEach(diagram::append);
        Diagram.Spot branch = new Diagram.Spot(
                summer.column() + Math.max(forward.size(), feedback.get().size()) + 1, 0);
        diagram.place(new Stop(Diagram.Shape.BRANCH, null, "", null), branch);
        diagram.path.add(new Diagram.Spot(branch.column(), 1));
        for (int i = 0; i < feedback.get().size(); i++) {
            diagram.place(feedback.get().get(i), new Diagram.Spot(branch.column() - 1 - i, 1));
        }
        diagram.path.add(new Diagram.Spot(summer.column(), 1));
        diagram.wireTo(summer, Diagram.Sign.MINUS);
        diagram.leave(branch, null);
        return diagram.endingIn(symbol("y"));
    }

    private void start(Expr input) {
        Diagram.Spot spot = new Diagram.Spot(0, 0);
        nodes.add(new Diagram.Node(spot, Diagram.Shape.TERMINAL, input, null));
        leave(spot, null);
    }

    private Diagram endingIn(Expr output) {
        append(new Stop(Diagram.Shape.TERMINAL, output, "", null));
        return new Diagram(nodes, wires);
    }

    private Diagram.Spot append(Stop stop) {
        Diagram.Spot spot = new Diagram.Spot(path.get(0).column() + 1, 0);
        place(stop, spot);
        return spot;
    }

    /** The label of a summer or a branch is that of a terminal beside it, outside the loop. */
    private void place(Stop stop, Diagram.Spot spot) {
        boolean summer = stop.shape() == Diagram.Shape.SUMMER;
        boolean side = stop.label() != null && (summer || stop.shape() == Diagram.Shape.BRANCH);
        Diagram.Sign sign = summer ? Diagram.Sign.PLUS : Diagram.Sign.NONE;
        wireTo(spot, sign);
        nodes.add(new Diagram.Node(
                spot,
                stop.shape(),
                side ? null : stop.label(),
                stop.caption().isEmpty() ? null : word(stop.caption())));
        if (side) {
            Diagram.Spot outside = new Diagram.Spot(spot.column(), spot.row() == 0 ? -1 : 2);
            nodes.add(new Diagram.Node(outside, Diagram.Shape.TERMINAL, stop.label(), null));
            wires.add(new Diagram.Wire(summer ? List.of(outside, spot) : List.of(spot, outside), sign, null));
        }
        leave(spot, stop.signal());
    }

    private void wireTo(Diagram.Spot spot, Diagram.Sign sign) {
        path.add(spot);
        wires.add(new Diagram.Wire(path, sign, signal));
    }

    private void leave(Diagram.Spot spot, @Nullable Expr name) {
        path.clear();
        path.add(spot);
        signal = name;
    }

    public static Diagram digitalControlLoop() {
        return of(words("a-to-d", "computer", "d-to-a", "actuator", "plant"), new Box(word("sensor"), ""), false, true);
    }

    public static Diagram converter() {
        LoopDiagram diagram = new LoopDiagram();
        diagram.start(word("analog-input"));
        words("sample-and-hold", "quantizer", "encoder").forEach(box -> diagram.append(Stop.of(box)));
        return diagram.endingIn(word("code"));
    }

    private static List<Box> words(String... keys) {
        return Stream.of(keys).map(key -> new Box(word(key), "")).toList();
    }
}
