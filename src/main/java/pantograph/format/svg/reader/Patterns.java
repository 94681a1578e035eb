package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.Colors;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Fills a shape with a pattern by laying out its tiles as shapes. */
record Patterns(SvgFile file, SvgTree tree, Scope user) {
    static final String AS_COLOR = "fine patterns, and those on strokes, are replaced by a plain colour";

    private static final int MOST_ELEMENTS = 600;

    /** What stands in for a pattern: the first colour in it, thinned. */
    static Rgba colorOf(SvgFile file, Scope user, XmlElement pattern) {
        List<Rgba> colors = new ArrayList<>();
        holder(file.withTemplates(pattern)).children().stream().limit(4).forEach(element -> {
            Scope scope = file.scopeInPlace(element, user.viewport());
            Stream.of("fill", "stroke")
                    .flatMap(property -> scope.inherited(property, scope::color).stream())
                    .filter(Rgba::isVisible)
                    .forEach(colors::add);
        });
        return Colors.faded(colors.isEmpty() ? Colors.BLACK : colors.get(0), 0.5);
    }

    private static XmlElement holder(List<XmlElement> chain) {
        return chain.stream()
                .filter(link -> !link.children().isEmpty())
                .findFirst()
                .orElse(chain.get(0));
    }

    /** The shape with the tiles under it, cut to its outline. */
    Node fill(Node shape, Outline outline, XmlElement pattern, double opacity) {
        List<XmlElement> chain = file.withTemplates(pattern);
        Box bounds = outline.bounds();
        Box tile = tile(chain, bounds);
        Affine toUser = Spaces.of(
                SvgFile.firstGiven(chain, "patternTransform", ""),
                file.scopeInPlace(pattern, user.viewport()),
                () -> bounds);
        if (tile.isEmpty() || !toUser.isInvertible() || holder(chain).children().isEmpty()) {
            return shape;
        }
        Box cells = Spaces.unitTo(tile)
                .then(toUser)
                .inverse()
                .orElse(Affine.IDENTITY)
                .map(bounds);
        double columns = Math.ceil(cells.maxX()) - Math.floor(cells.minX());
        double rows = Math.ceil(cells.maxY()) - Math.floor(cells.minY());
        if (!(columns * rows * holder(chain).children().size() <= MOST_ELEMENTS)) {
            file.job.lose(AS_COLOR);
            return shape.withStyle(shape.style().withFill(Colors.faded(colorOf(file, user, pattern), opacity)));
        }
        List<Node> tiles = new ArrayList<>();
        for (int i = 0; i < columns * rows; i++) {
            Point corner =
                    tile.at(Math.floor(cells.minX()) + i % columns, Math.floor(cells.minY()) + Math.floor(i / columns));
            file.inside(pattern, () -> oneTile(chain, tile, bounds))
                    .ifPresent(node -> tiles.add(Reparenting.carried(
                            node, Affine.translate(corner.x(), corner.y()).then(toUser))));
        }
        Node filling = Node.group(file.newId("pattern"), tiles)
                .withContent(new Content.Group(false, outline))
                .withStyle(Style.BARE.withOpacity(opacity));
        return tiles.isEmpty() ? shape : Node.group(file.newId("patterned"), List.of(filling, shape));
    }

    private Box tile(List<XmlElement> chain, Box bounds) {
        boolean inUserSpace = SvgFile.firstGiven(chain, "patternUnits", "").equals("userSpaceOnUse");
        Scope measures = inUserSpace ? user : user.withViewport(new Vec(1, 1));
        ToDoubleFunction<String> across =
                name -> measures.across(SvgFile.firstGiven(chain, name, "")).orElse(0.0);
        ToDoubleFunction<String> down =
                name -> measures.down(SvgFile.firstGiven(chain, name, "")).orElse(0.0);
        Box given = Box.sized(
                across.applyAsDouble("x"),
                down.applyAsDouble("y"),
                across.applyAsDouble("width"),
                down.applyAsDouble("height"));
        Box tile = inUserSpace ? given : Spaces.unitTo(bounds).map(given);
        return !tile.isEmpty() && Spaces.unitTo(tile).isInvertible() ? tile : Box.EMPTY;
    }

    private Optional<Node> oneTile(List<XmlElement> chain, Box tile, Box bounds) {
        Box port = Box.sized(0, 0, tile.width(), tile.height());
        Affine toTile = Spaces.viewBox(SvgFile.firstGiven(chain, "viewBox", ""))
                .map(view -> Spaces.fitting(view, port, SvgFile.firstGiven(chain, "preserveAspectRatio", "")))
                .orElse(
                        SvgFile.firstGiven(chain, "patternContentUnits", "").equals("objectBoundingBox")
                                ? Affine.scale(bounds.width(), bounds.height())
                                : Affine.IDENTITY);
        return tree.group(file.newId("tile"), tree.children(file.scopeInPlace(holder(chain), user.viewport())))
                .map(group -> new Clipping(file).cut(Reparenting.carried(group, toTile), Outline.rectangle(port, 0)));
    }
}
