package pantograph.format.mermaid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.format.graph.Boxes;
import pantograph.model.Kind;
import pantograph.model.Node;

/** Pairs Mermaid's node shapes with the editor's. */
final class NodeShapes {
    /** Each is one of the editor's shapes, and then Mermaid's names for it. The first of those is written. */
    private static final List<List<String>> NAMES = Stream.of(
                    "rect rect proc process rectangle text square",
                    "rounded rounded event",
                    "ellipse circle circ ellipse",
                    "er.multivalued dbl-circ double-circle",
                    "uml.initial sm-circ small-circle start f-circ filled-circle junction",
                    "uml.final fr-circ framed-circle stop",
                    "uml.fork fork join",
                    "uml.fork-upright fork",
                    "flow.terminator stadium pill terminal",
                    "flow.subprocess subproc subprocess subroutine fr-rect framed-rectangle",
                    "flow.database cyl cylinder database db",
                    "flow.queue h-cyl das horizontal-cylinder",
                    "diamond diamond diam decision question choice",
                    "hexagon hex hexagon prepare",
                    "flow.data lean-r lean-right in-out",
                    "flow.data-left lean-l lean-left out-in",
                    "flow.manual-operation trap-t manual trapezoid-top inv-trapezoid",
                    "trapezoid trap-b priority trapezoid trapezoid-bottom",
                    "uml.receive odd",
                    "flow.document doc document",
                    "flow.documents docs documents st-doc stacked-document",
                    "flow.delay delay half-rounded-rectangle",
                    "flow.display curv-trap display curved-trapezoid",
                    "flow.card notch-rect card notched-rectangle",
                    "flow.loop-limit notch-pent loop-limit notched-pentagon",
                    "flow.manual-input sl-rect manual-input sloped-rectangle",
                    "flow.stored-data bow-rect stored-data bow-tie-rectangle",
                    "flow.internal-storage win-pane internal-storage window-pane",
                    "flow.tape flag paper-tape",
                    "triangle tri triangle extract",
                    "flow.merge flip-tri manual-file flipped-triangle",
                    "flow.collate hourglass collate",
                    "flow.sum cross-circ summary crossed-circle",
                    "cloud cloud")
            .map(line -> List.of(line.split(" ", -1)))
            .toList();

    private NodeShapes() {}

    /** As {@link Boxes#content} takes it. */
    static Optional<String> ours(String theirs) {
        return NAMES.stream()
                .filter(names -> names.lastIndexOf(theirs) > 0)
                .map(names -> names.get(0))
                .findFirst();
    }

    /** For one that the library lacks. */
    static String nearest(String theirs) {
        return switch (theirs) {
            case "lin-cyl", "disk", "lined-cylinder", "datastore", "data-store", "bucket" -> "flow.database";
            case "lin-doc", "lined-document", "tag-doc", "tagged-document" -> "flow.document";
            case "lin-rect", "lined-rectangle", "lined-process", "lin-proc", "shaded-process" -> "flow.subprocess";
            case "bang" -> "cloud";
            default -> "rect";
        };
    }

    static Optional<String> theirs(Node shape) {
        boolean bare = shape.content().kind() == Kind.RECT
                && !shape.style().fill().isVisible()
                && !shape.style().hasStroke();
        return bare || shape.content().isFreeText()
                ? Optional.of("text")
                : NAMES.stream()
                        .filter(names -> names.get(0).equals(Boxes.kindOf(shape.content())))
                        .map(names -> names.get(1))
                        .findFirst();
    }
}
