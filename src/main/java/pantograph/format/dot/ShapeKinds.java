package pantograph.format.dot;

import java.util.List;
import java.util.Optional;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;

/** Pairs Graphviz's node shapes with the editor's, as {@link Boxes#content} names them. */
final class ShapeKinds {
    private ShapeKinds() {}

    /** A polygon goes by the name for its number of sides, if there is one. */
    static String nameIn(Attributes attributes) {
        String shape = attributes.get("shape", "ellipse");
        return !shape.equals("polygon")
                ? shape
                : switch ((int) attributes.number("sides", 4)) {
                    case 3 -> "triangle";
                    case 4 -> "box";
                    case 5 -> "pentagon";
                    case 6 -> "hexagon";
                    case 8 -> "octagon";
                    default -> shape;
                };
    }

    static String of(String shape, Attributes attributes, Import job) {
        String single = same(shape).orElseGet(() -> {
            NamedKeys.tellSimilarShapes(List.of(shape), job);
            return similar(shape);
        });
        double outlines = attributes.number("peripheries", 1);
        boolean rounded = attributes.styled("rounded");
        String kind = single.equals("rect") && rounded ? "rounded" : outlines > 1 ? doubled(single) : single;
        if (outlines > (kind.startsWith("er.") ? 2 : 1)) {
            attributes.decline("peripheries");
        }
        if (rounded && !kind.matches("rounded|ellipse|er\\.multivalued|flow\\.database")) {
            NamedKeys.tellIgnored("attribute", List.of("style=rounded"), job);
        }
        return kind;
    }

    private static String doubled(String kind) {
        return switch (kind) {
            case "ellipse" -> "er.multivalued";
            case "rect" -> "er.weak-entity";
            default -> kind;
        };
    }

    private static Optional<String> same(String shape) {
        return Optional.ofNullable(
                switch (shape) {
                    case "ellipse", "oval", "circle" -> "ellipse";
                    case "doublecircle" -> "er.multivalued";
                    case "Mrecord" -> "rounded";
                    case "box", "rect", "rectangle", "square", "record", "plaintext", "plain", "none" -> "rect";
                    case "diamond", "triangle", "pentagon", "hexagon", "octagon", "star" -> shape;
                    case "invtriangle" -> "flow.merge";
                    case "parallelogram" -> "flow.data";
                    case "trapezium" -> "trapezoid";
                    case "invtrapezium" -> "flow.manual-operation";
                    case "invhouse" -> "flow.off-page";
                    case "cylinder" -> "flow.database";
                    case "note" -> "uml.note";
                    case "box3d" -> "cube";
                    case "component" -> "uml.component";
                    case "cds" -> "arrow.signpost";
                    default -> null;
                });
    }

    private static String similar(String shape) {
        return switch (shape) {
            case "egg", "Mcircle" -> "ellipse";
            case "Mdiamond" -> "diamond";
            case "rarrow", "rpromoter" -> "arrow.signpost";
            case "house" -> "pentagon";
            default -> shape.endsWith("gon") ? "octagon" : "rect";
        };
    }
}
