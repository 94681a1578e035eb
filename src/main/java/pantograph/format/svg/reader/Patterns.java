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
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Fills a shape with a pattern by laying out its tiles as shapes. */
record Patterns(SvgFile file, SvgTree tree, Scope user, Inks inks) {

    /** What stands in for a pattern: a late colour in it, which is not its ground, thinned. */
    private Rgba colorOf(XmlElement pattern) {
        List<Rgba> colors = new ArrayList<>();
        holder(file.withTemplates(pattern)).children().stream().limit(4).forEach(element -> {
            Scope scope = file.scopeInPlace(element, user.viewport());
            Stream.of("fill", "stroke")
                    .flatMap(property -> scope.inherited(property, scope::color).stream())
                    .filter(Rgba::isVisible)
                    .forEach(colors::add);
        });
        return Colors.faded(colors.isEmpty() ? Colors.BLACK : colors.get(colors.size() - 1), 0.5);
    }

    private static XmlElement holder(List<XmlElement> chain) {
        return chain.stream()
                .filter(link -> !link.children().isEmpty())
                .findFirst()
                .orElse(chain.get(0));
    }

    /** The shape between the tiles of its fill and those of its stroke, if it has such. */
    Node painted(Node shape, Figure figure) {

        Optional<XmlElement> fill = inks.pattern("fill");
        Optional<XmlElement> stroke = inks.pattern("stroke");
        if (fill.isEmpty() && stroke.isEmpty()) {
            return shape;
        }
        Outline outline = figure.outline();
        List<Node> layers = new ArrayList<>();
        fill.flatMap(pattern -> filling(outline, outline.bounds(), pattern, "fill"))
                .ifPresent(layers::add);
        layers.add(shape);
        stroke.flatMap(pattern -> filling(stroked(outline, inks.pen()), outline.bounds(), pattern, "stroke"))
                .ifPresent(layers::add);
        return layers.size() == 1 ? shape : Node.group(file.newId("patterned"), layers);
    }

    private Outline stroked(Outline line, Pen pen) {
        if (pen.period() > 0) {
            file.job.lose("strokes with a pattern have no dashes");
        }
        return Outline.of(pen.withDashes(List.of()).toAwt(0).createStrokedShape(line.toAwt()));
    }

    /** Tiles that are cut to an outline. {@code bounds} is the box of the shape, which the pattern may be measured in. */
    private Optional<Node> filling(Outline outline, Box bounds, XmlElement pattern, String property) {
        List<XmlElement> chain = file.withTemplates(pattern);

        double opacity = inks.opacity(property);
        Box tile = tile(chain, bounds);
        Affine toUser = Spaces.of(
                SvgFile.firstGiven(chain, "patternTransform", ""),
                file.scopeInPlace(pattern, user.viewport()),
                () -> bounds);
        if (tile.isEmpty()) {
            return Optional.of(inks.fallback(property))
                    .filter(Rgba::isVisible)
                    .map(color -> plain(outline, color, opacity));
        }
        // On a logarithmic axis a bar runs far beyond its clip.
        Box shown = new Clipping(file)
                .window(user)
                .map(outline.bounds()::intersection)
                .orElse(outline.bounds());
        if (shown.isEmpty()
                || !toUser.isInvertible()
                || holder(chain).children().isEmpty()) {
            return Optional.empty();
        }
        Box cells = Spaces.unitTo(tile)
                .then(toUser)
                .inverse()
                .orElse(Affine.IDENTITY)
                .map(shown);
        double columns = Math.ceil(cells.maxX()) - Math.floor(cells.minX());
        double rows = Math.ceil(cells.maxY()) - Math.floor(cells.minY());
        if (!file.allowsTiles(columns * rows * holder(chain).children().size())) {
            file.job.lose("very fine patterns are replaced by a plain colour");
            return Optional.of(plain(outline, colorOf(pattern), opacity));
        }
        List<Node> tiles = new ArrayList<>();
        for (int i = 0; i < columns * rows; i++) {
            Point corner =
                    tile.at(Math.floor(cells.minX()) + i % columns, Math.floor(cells.minY()) + Math.floor(i / columns));
            file.inside(pattern, () -> oneTile(chain, tile, bounds))
                    .ifPresent(node -> tiles.add(Reparenting.carried(
                            node, Affine.translate(corner.x(), corner.y()).then(toUser))));
        }
        return tree.group(file.newId("pattern"), tiles)
                .map(group -> group.withContent(new Content.Group(false, outline))
                        .withStyle(Style.BARE.withOpacity(opacity)));
    }

    private Node plain(Outline outline, Rgba color, double opacity) {
        return Node.of(file.newId("pattern"), new Content.Path(outline))
                .withStyle(Style.BARE.withFill(Colors.faded(color, opacity)));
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
