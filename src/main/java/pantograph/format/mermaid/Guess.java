package pantograph.format.mermaid;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.graph.Member;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Kind;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;

/** Tells which kind of Mermaid diagram a drawing is, and which way it runs. */
final class Guess {
    private static final Set<Arrow> CROWS_FEET = EnumSet.range(Arrow.ONE, Arrow.ZERO_OR_MANY);
    private static final Set<Arrow> OF_CLASSES = EnumSet.of(Arrow.TRIANGLE, Arrow.DIAMOND, Arrow.FILLED_DIAMOND);

    private Guess() {}

    /** The first line of its text. */
    static String header(Drawn drawn, Page page) {
        List<String> kinds = drawn.members().values().stream()
                .map(Member::node)
                .filter(node -> !node.isContainer())
                .map(node -> Boxes.kindOf(node.content()))
                .toList();
        Predicate<String> mostly = pattern ->
                2 * kinds.stream().filter(kind -> kind.matches(pattern)).count() > kinds.size();
        Set<Arrow> arrows = drawn.edges().stream()
                .flatMap(edge -> Stream.of(Dialect.arrow(edge, true), Dialect.arrow(edge, false)))
                .collect(Collectors.toSet());
        String direction = direction(drawn, page);
        String stated = direction.equals("TD") ? "" : Dialect.INDENT + "direction " + direction + "\n";
        if (kinds.contains(Kind.SEQUENCE.name().toLowerCase(Locale.ROOT))) {
            return "sequenceDiagram\n";
        }
        if (mostly.test("uml\\.(class|interface|note)")
                || (mostly.test("table") && !Collections.disjoint(arrows, OF_CLASSES))) {
            return "classDiagram\n" + stated;
        }
        if (mostly.test("(er\\.)?table") || !Collections.disjoint(arrows, CROWS_FEET)) {
            return "erDiagram\n" + stated;
        }
        if (kinds.contains("uml.state")
                || (kinds.contains("uml.initial")
                        && kinds.stream().allMatch(kind -> kind.matches("uml\\..*|rounded|diamond")))) {
            return "stateDiagram-v2\n" + stated;
        }
        return isMindMap(drawn, arrows) ? "mindmap\n" : "flowchart " + direction + "\n";
    }

    /** A tree of plain curves. */
    private static boolean isMindMap(Drawn drawn, Set<Arrow> arrows) {
        return arrows.equals(Set.of(Arrow.NONE))
                && drawn.edges().stream().map(Edge::to).distinct().count()
                        == drawn.edges().size()
                && drawn.edges().size() + 1 == drawn.members().size()
                && drawn.edges().stream()
                        .allMatch(edge -> edge.node().connector().routing() == Routing.CURVED
                                && edge.node().label().isEmpty());
    }

    private static String direction(Drawn drawn, Page page) {
        Function<String, Point> middle = id -> page.localToPage(id)
                .map(
                        drawn.node(id).content().box().isEmpty()
                                ? Point.ORIGIN
                                : drawn.node(id).content().box().centre());
        Vec sum = drawn.edges().stream()
                .map(edge ->
                        middle.apply(edge.to()).minus(middle.apply(edge.from())).unit())
                .reduce(new Vec(0, 0.5), Vec::plus);
        return switch (Side.facing(sum)) {
            case BOTTOM -> "TD";
            case RIGHT -> "LR";
            case TOP -> "BT";
            case LEFT -> "RL";
        };
    }
}
