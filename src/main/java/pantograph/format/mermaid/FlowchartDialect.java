package pantograph.format.mermaid;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.io.Loss;
import pantograph.model.Resources;
import pantograph.model.link.Arrow;

/** Writes a flowchart. */
final class FlowchartDialect extends Dialect {
    private static final double THICK = 2.5;

    FlowchartDialect(Drawn drawn, Resources resources, Consumer<String> losses) {
        super(drawn, resources, losses);
    }

    @Override
    boolean declaresInline() {
        return true;
    }

    @Override
    List<String> closing(String name) {
        return List.of("end");
    }

    @Override
    List<String> declaration(String name) {
        String text = textOf(name);
        if (isContainer(name)) {
            return List.of("subgraph " + (name.matches("[^\\s\"]+") ? name + "[" + quoted(text) + "]" : quoted(text)));
        }
        Optional<String> known = NodeShapes.theirs(drawn.node(name));
        if (known.isEmpty()) {
            lose("shapes that Mermaid lacks are rectangles");
        }
        String shape = known.orElse("rect");
        if (shape.equals("rect") && text.equals(name) && quoted(text).length() == text.length() + 2) {
            return List.of(name);
        }
        String label = text.matches("[\\p{L}\\p{N}](?:[\\p{L}\\p{N} ?!,']*[\\p{L}\\p{N}?!])?")
                        && quoted(text).length() == text.length() + 2
                        && !text.equals("end")
                ? text
                : quoted(text);
        return List.of(name
                + NodeSyntax.bracketsOf(shape)
                        .map(brackets -> brackets.get(0) + label + brackets.get(1))
                        .orElse("@{ shape: " + shape
                                + (shape.matches("sm-circ|fr-circ|fork") ? "" : ", label: " + quoted(text)) + " }"));
    }

    private String sign(Arrow arrow, String pointed) {
        if (!EnumSet.of(Arrow.NONE, Arrow.FILLED, Arrow.OPEN, Arrow.NOTCHED, Arrow.DOT, Arrow.CROSS)
                .contains(arrow)) {
            lose(Loss.ARROWHEADS);
        }
        return switch (arrow) {
            case NONE -> "";
            case DOT, CIRCLE -> "o";
            case CROSS -> "x";
            default -> pointed;
        };
    }

    @Override
    Optional<String> link(Edge edge, UnaryOperator<String> ends) {
        return link(edge, ends, "");
    }

    @Override
    Optional<String> link(Edge edge, UnaryOperator<String> ends, String id) {
        // A line with one head has it at its end.
        boolean turned = arrow(edge, true) != Arrow.NONE && arrow(edge, false) == Arrow.NONE;
        String head = sign(arrow(edge, turned), ">");
        String tail = turned || arrow(edge, true) == Arrow.NONE ? "" : head.replace('>', '<');
        String stroke = edge.node().style().pen().width() >= THICK ? "=" : "-";
        String line = isDashed(edge) ? "-.-" : stroke.repeat(head.isEmpty() ? 3 : 2);
        String text = allLabels(edge).isEmpty()
                ? ""
                : "|"
                        + (allLabels(edge).matches("[\\p{L}\\p{N}]+(?: [\\p{L}\\p{N}]+){0,20}")
                                ? MermaidText.escaped(allLabels(edge), "")
                                : quoted(allLabels(edge)))
                        + "|";
        boolean lineless = !text.isEmpty() && !edge.node().style().stroke().isVisible();
        return Optional.of(ends.apply(turned ? edge.to() : edge.from()) + " " + (id.isEmpty() ? "" : id + "@")
                + (lineless ? "~~~" : tail + line + head) + text + " " + ends.apply(turned ? edge.from() : edge.to()));
    }
}
