package org.ztutor.engine.internal.models.systems;

import static org.ztutor.engine.expr.Exprs.symbol;
import static org.ztutor.engine.expr.Exprs.word;
import static org.ztutor.engine.internal.derivation.moves.Letters.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.engine.expr.Expr;
import org.ztutor.engine.figure.Diagram;

/** Block diagrams of loops and chains. */
public final class LoopDiagram {
    private final List<Diagram.Node> nodes = new ArrayList<>();
    private final List<Diagram.Wire> wires = new ArrayList<>();

    /** A block, and the key of its caption; empty for none. */
    public record Box(Expr label, String caption) {}

    /** Adds a node at the end of the top row, wired to the one before it. */
    private Diagram.Spot append(Diagram.Shape shape, @Nullable Expr label, String caption) {
        Diagram.Spot spot = new Diagram.Spot(nodes.size(), 0);
        if (!nodes.isEmpty()) {
            Diagram.Sign sign = shape == Diagram.Shape.SUMMER ? Diagram.Sign.PLUS : Diagram.Sign.NONE;
            wires.add(new Diagram.Wire(List.of(new Diagram.Spot(nodes.size() - 1, 0), spot), sign, null));
        }
        nodes.add(new Diagram.Node(spot, shape, label, caption.isEmpty() ? null : word(caption)));
        return spot;
    }

    public static Diagram of(List<Box> path, @Nullable Box feedback, boolean sampled, boolean closed) {
        LoopDiagram diagram = new LoopDiagram();
        diagram.append(Diagram.Shape.TERMINAL, symbol("r"), "");
        Diagram.Spot summer = closed ? diagram.append(Diagram.Shape.SUMMER, null, "") : new Diagram.Spot(0, 0);
        if (sampled) {
            diagram.append(Diagram.Shape.SAMPLER, PERIOD, "");
        }
        path.forEach(box -> diagram.append(Diagram.Shape.BOX, box.label(), box.caption()));
        Diagram.Spot branch = closed ? diagram.append(Diagram.Shape.BRANCH, null, "") : summer;
        diagram.append(Diagram.Shape.TERMINAL, symbol("y"), "");
        if (closed) {
            diagram.feedBack(branch, summer, feedback);
        }
        return new Diagram(diagram.nodes, diagram.wires);
    }

    private void feedBack(Diagram.Spot branch, Diagram.Spot summer, @Nullable Box sensor) {
        Diagram.Spot down = new Diagram.Spot(branch.column(), 1);
        Diagram.Spot up = new Diagram.Spot(summer.column(), 1);
        if (sensor == null) {
            wires.add(new Diagram.Wire(List.of(branch, down, up, summer), Diagram.Sign.MINUS, null));
            return;
        }
        Diagram.Spot at = new Diagram.Spot(branch.column() - 1, 1);
        nodes.add(new Diagram.Node(
                at, Diagram.Shape.BOX, sensor.label(), sensor.caption().isEmpty() ? null : word(sensor.caption())));
        wires.add(new Diagram.Wire(List.of(branch, down, at), Diagram.Sign.NONE, null));
        wires.add(new Diagram.Wire(List.of(at, up, summer), Diagram.Sign.MINUS, null));
    }

    public static Diagram digitalControlLoop() {
        return of(words("a-to-d", "computer", "d-to-a", "actuator", "plant"), new Box(word("sensor"), ""), false, true);
    }

    public static Diagram converter() {
        LoopDiagram diagram = new LoopDiagram();
        diagram.append(Diagram.Shape.TERMINAL, word("analog-input"), "");
        words("sample-and-hold", "quantizer", "encoder")
                .forEach(box -> diagram.append(Diagram.Shape.BOX, box.label(), ""));
        diagram.append(Diagram.Shape.TERMINAL, word("code"), "");
        return new Diagram(diagram.nodes, diagram.wires);
    }

    private static List<Box> words(String... keys) {
        return Stream.of(keys).map(key -> new Box(word(key), "")).toList();
    }
}
