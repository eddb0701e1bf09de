package org.ztutor.output.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ztutor.engine.figure.Diagram;
import org.ztutor.engine.figure.Diagram.Node;
import org.ztutor.engine.figure.Diagram.Shape;
import org.ztutor.engine.figure.Diagram.Spot;
import org.ztutor.engine.figure.Diagram.Wire;
import org.ztutor.engine.print.Printer;

/** A block diagram wire by wire, for a reader who cannot see it. It uses only signs, so it needs no translation. */
public record DiagramWords(Diagram diagram, Printer text) {
    public String say() {
        return diagram.wires().stream()
                .flatMap(wire -> at(end(wire))
                        .filter(node -> node.shape() != Shape.BRANCH)
                        .map(target -> source(wire, diagram.wires().size()) + " → "
                                + (wire.label() == null ? "" : text.print(wire.label()) + " → ")
                                + switch (wire.sign()) {
                                    case NONE -> "";
                                    case PLUS -> "(+) ";
                                    case MINUS -> "(−) ";
                                } + name(target))
                        .stream())
                .collect(Collectors.joining("; "));
    }

    /** What feeds a wire, back through any branches. */
    private String source(Wire wire, int most) {
        Spot start = wire.path().get(0);
        return at(start)
                .filter(node -> node.shape() != Shape.BRANCH)
                .map(this::name)
                .or(() -> diagram.wires().stream()
                        .filter(other -> most > 0 && reaches(other, start))
                        .findFirst()
                        .map(other -> source(other, most - 1)))
                .orElse("");
    }

    private static boolean reaches(Wire wire, Spot spot) {
        List<Spot> path = wire.path();
        return !path.get(0).equals(spot)
                && IntStream.range(1, path.size())
                        .anyMatch(i -> (spot.column() - path.get(i - 1).column())
                                                * (spot.column() - path.get(i).column())
                                        <= 0
                                && (spot.row() - path.get(i - 1).row())
                                                * (spot.row() - path.get(i).row())
                                        <= 0);
    }

    private static Spot end(Wire wire) {
        return wire.path().get(wire.path().size() - 1);
    }

    private Optional<Node> at(Spot spot) {
        return diagram.nodes().stream().filter(node -> node.at().equals(spot)).findFirst();
    }

    /** Nodes that look alike are numbered. */
    private String name(Node node) {
        List<Node> alike = diagram.nodes().stream()
                .filter(other -> look(other).equals(look(node)))
                .toList();
        return look(node) + (alike.size() > 1 ? " #" + (alike.indexOf(node) + 1) : "");
    }

    private String look(Node node) {
        String label = (node.caption() == null ? "" : text.print(node.caption()) + ": ")
                + (node.label() == null ? "" : text.print(node.label()));
        return switch (node.shape()) {
            case SUMMER -> "Σ";
            case BOX -> "[" + label + "]";
            case SAMPLER -> "*" + label;
            default -> label;
        };
    }
}
