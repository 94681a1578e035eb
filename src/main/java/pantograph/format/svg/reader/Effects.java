package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.Css;
import pantograph.format.svg.reader.FilterLayer.Kind;
import pantograph.geometry.Affine;
import pantograph.model.Node;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** Opacity, and of the filters those that come to shadows or the blur of a plain shape. */
record Effects(SvgFile file, Scope scope) {
    static final String NO_BLENDING = "blend modes are left out";
    private static final String NO_FILTER = "filters other than shadows are left out";

    Node apply(Node node) {
        String blend = scope.own("mix-blend-mode");
        if (!blend.isEmpty() && !blend.equals("normal")) {
            file.job.lose(NO_BLENDING);
        }
        String filter = scope.own("filter");
        Node filtered =
                filter.isEmpty() || filter.equals("none") ? node : filtered(node, FilterSteps.of(filter, scope, file));
        return scope.own("opacity", Css::share)
                .map(opacity -> faded(filtered, opacity))
                .orElse(filtered);
    }

    private static Node faded(Node node, double opacity) {
        return node.withStyle(node.style().withOpacity(node.style().opacity() * opacity));
    }

    private Node filtered(Node node, List<FilterLayer> layers) {
        Optional<FilterLayer> graphic =
                layers.stream().filter(Effects::isTheGraphic).reduce((below, above) -> above);
        List<FilterLayer> shadows = layers.stream()
                .filter(layer -> layer.hasTheShape() && !isTheGraphic(layer))
                .toList();
        List<FilterLayer> inner =
                layers.stream().filter(layer -> layer.kind() == Kind.INNER).toList();
        if (layers.isEmpty() || layers.stream().anyMatch(layer -> !layer.hasTheShape() && layer.kind() != Kind.INNER)) {
            file.job.lose(NO_FILTER);
            if (graphic.isEmpty()) {
                return node;
            }
        }
        if (shadows.size() > 1) {
            file.job.lose("of several shadows under one shape the widest is kept");
        }
        Optional<FilterLayer> widest = shadows.stream()
                .max(Comparator.comparingDouble(layer -> layer.look().blur()));
        List<Node> pictures = new ArrayList<>();
        if (graphic.isPresent()) {
            Node shaded = widest.map(layer -> file.shadows.cast(node, part -> lookOn(part, layer)))
                    .orElse(node);
            pictures.add(faded(shaded, graphic.get().look().color().alpha() / 255.0));
        } else {
            widest.ifPresent(layer -> pictures.add(inPlaceOf(node, layer)));
        }
        for (FilterLayer layer : inner) {
            file.shadows
                    .inner(node, layer.look())
                    .ifPresentOrElse(
                            pictures::add,
                            () -> file.job.lose("inner shadows of text, lines and intricate shapes are left out"));
        }
        return pictures.size() > 1
                ? Node.group(file.newId("shaded"), pictures)
                : pictures.isEmpty() ? node : pictures.get(0);
    }

    private static boolean isTheGraphic(FilterLayer layer) {
        return layer.kind() == Kind.GRAPHIC && layer.isInPlace();
    }

    /** A copy of the graphic has the part's own colour. */
    private static Shadow lookOn(Part part, FilterLayer layer) {
        Style style = part.node().style();
        return layer.kind() == Kind.GRAPHIC
                ? layer.tinted((part.isFilled() ? style.fill() : style.stroke())
                                .mainColor()
                                .withAlpha(255))
                        .look()
                : layer.look();
    }

    /** A shape of one colour that is blurred is the same as its shadow. */
    private Node inPlaceOf(Node node, FilterLayer layer) {
        Shadow look = layer.look();
        if (layer.kind() == Kind.GRAPHIC && look.blur() == 0) {
            return faded(
                    Reparenting.carried(node, Affine.translate(look.x(), look.y())),
                    look.color().alpha() / 255.0);
        }
        List<Part> parts = Part.allOf(node);
        if (parts.isEmpty()
                || parts.stream().anyMatch(Part::isText)
                || (layer.kind() == Kind.GRAPHIC && !haveOneColour(parts))) {
            file.job.lose(NO_FILTER);
            return node;
        }
        return file.shadows.alone(node, lookOn(parts.get(0), layer));
    }

    private static boolean haveOneColour(List<Part> parts) {
        List<Ink> inks = parts.stream()
                .map(part -> part.node().style())
                .flatMap(style -> Stream.of(style.fill(), style.stroke()))
                .filter(Ink::isVisible)
                .distinct()
                .toList();
        return inks.size() == 1
                && inks.get(0) instanceof Rgba
                && parts.stream().noneMatch(part -> part.node().content().isPicture());
    }
}
