package pantograph.edit;

import java.awt.Shape;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import pantograph.edit.shape.Outlines;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Simplification;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Turns text and strokes into filled paths that look the same, and shapes into clips and back. */
public final class Tracing {
    private Tracing() {}

    public static boolean hasText(Node node) {
        return !node.label().text().plain().isBlank()
                && !node.isConnector()
                && !node.content().hasParts();
    }

    /** Free text becomes a path, or a group with one for each colour. Any other shape gets them as children. */
    public static Node textAsPaths(Scene scene, String id, Supplier<String> ids) {
        Node node = scene.page().node(id);
        PlacedLabel label = scene.node(id).labels().get(LabelSlot.MAIN);
        if (!hasText(node) || label == null) {
            return node;
        }
        Map<Rgba, Area> inks = new LinkedHashMap<>();
        BiConsumer<Rgba, Shape> paint =
                (color, shape) -> inks.computeIfAbsent(color, any -> new Area()).add(new Area(shape));
        label.block()
                .highlighted()
                .forEach(piece ->
                        paint.accept(piece.style().highlight(), piece.backing().toAwt()));
        for (Piece piece : label.block().pieces()) {
            paint.accept(piece.style().color(), piece.glyphs());
            if (piece.style().underline()) {
                paint.accept(piece.style().color(), piece.underline().toAwt());
            }
            if (piece.style().strike()) {
                paint.accept(piece.style().color(), piece.strike().toAwt());
            }
        }
        Affine blockToLocal = label.blockToLocal(scene.page().localToPage(id));
        List<Node> paths = new ArrayList<>();
        inks.forEach((color, area) ->
                filled(ids.get(), Outline.of(area).mapped(blockToLocal), color).ifPresent(paths::add));
        for (Piece piece : label.block().pieces()) {
            Box box = piece.pictureBox();
            piece.picture()
                    .ifPresent(emoji ->
                            paths.add(Node.of(ids.get(), new Content.Image(box.width(), box.height(), emoji))
                                    .withTransform(Transform.of(Affine.translate(box.minX(), box.minY())
                                            .then(blockToLocal)))));
        }
        if (!label.rules().isEmpty()) {
            paths.add(Node.of(ids.get(), new Content.Path(label.rules().mapped(blockToLocal)))
                    .withStyle(node.style().withFill(Rgba.NONE).withOpacity(1).withShadow(null)));
        }
        Node silent = node.withLabel(node.label().saying(""));
        boolean onlyText = node.content().isFreeText()
                && !node.style().hasStroke()
                && !node.style().fill().isVisible();
        if (onlyText && paths.size() == 1 && paths.get(0).content().isPath() && !node.hasChildren()) {
            Node path = paths.get(0);
            return Outlines.withOutline(
                            silent,
                            path.content().outline().mapped(path.transform().matrix()))
                    .withLabel(Label.CENTRED)
                    .withStyle(path.style().withOpacity(node.style().opacity()));
        }
        Node holder = onlyText
                ? silent.withContent(Content.Group.PLAIN)
                : node.content().isFreeText()
                        ? silent.withContent(new Content.Rect(
                                node.content().box().width(),
                                node.content().box().height(),
                                0))
                        : silent;
        return paths.isEmpty() ? node : holder.withChildren(node.children().inserted(0, paths));
    }

    private static Optional<Node> filled(String id, Outline outline, Ink ink) {
        return Optional.of(outline)
                .filter(any -> !outline.isEmpty())
                .map(any -> Outlines.withOutline(Node.of(id, new Content.Path(outline)), outline)
                        .withStyle(Style.BARE.withFill(ink)));
    }

    public static boolean hasStroke(Node node) {
        return node.style().hasStroke()
                && (node.content().isPath() || node.content().canBecomePath());
    }

    /** A shape with a fill keeps that, and gets its stroke as a child. */
    public static Node strokeAsPath(Node node, Supplier<String> ids) {
        if (!hasStroke(node)) {
            return node;
        }
        // Java2D flattens in device units, so the outline is enlarged until that no longer shows.
        double zoom =
                1000 / Math.max(node.style().pen().width(), node.content().box().longerSide());
        Pen pen = node.style().pen();
        Shape stroked = pen.withWidth(pen.width() * zoom)
                .toAwt(0)
                .createStrokedShape(
                        node.content().outline().mapped(Affine.scale(zoom)).toAwt());
        Outline outline =
                Simplification.withoutIdleKnots(Outline.of(new Area(stroked))).mapped(Affine.scale(1 / zoom));
        Style style = node.style();
        if (outline.isEmpty()) {
            return node;
        }
        if ((node.content().hasInside() && style.fill().isVisible())
                || !node.label().isEmpty()) {
            return node.withStyle(style.withStroke(Rgba.NONE))
                    .withChildren(node.children()
                            .inserted(
                                    0,
                                    filled(ids.get(), outline, style.stroke()).stream()
                                            .toList()));
        }
        return Outlines.withOutline(node, outline)
                .withStyle(style.withFill(style.stroke()).withStroke(Rgba.NONE));
    }

    public static boolean canClip(Node node) {
        return node.content().hasInside()
                && (node.content().isPath() || node.content().canBecomePath())
                && !node.hasChildren()
                && node.label().isEmpty();
    }

    /** The topmost selected shape becomes the clip of a group of the others. */
    public static Outcome clipped(Scene scene, Selection selection, Ids ids) {
        Page page = scene.page();
        List<String> all = List.copyOf(selection.ids());
        String top = all.get(all.size() - 1);
        if (!canClip(page.node(top))) {
            throw new RefusedException("The topmost shape becomes the clip, so it must be a plain shape without text.");
        }
        Outcome grouped = Structure.group(scene, Selection.of(page, all.subList(0, all.size() - 1)), ids);
        String group = grouped.selection().only().orElseThrow();
        Affine toGroup = page.localToPage(top)
                .then(grouped.page().localToPage(group).inverse().orElse(Affine.IDENTITY));
        Content clip = new Content.Group(
                false,
                page.node(top).content().editableOutline().mapped(toGroup).withPoints(Point::tidied));
        return Outcome.selecting(
                grouped.page().update(group, node -> node.withContent(clip)).remove(top), List.of(group));
    }

    /** Each clip comes back as an unfilled path on top of its group. */
    public static Outcome released(Page start, Selection selection, Ids ids) {
        Page page = start;
        List<String> selected = new ArrayList<>(selection.ids());
        for (String id : selection.ids()) {
            Node group = page.node(id);
            if (!group.clip().isEmpty()) {
                Node path = Node.of(ids.freshOn(page), new Content.Path(group.clip()))
                        .withTransform(group.transform().withAnchor(null));
                page = page.replace(group.withContent(new Content.Group(group.isLayer(), Outline.EMPTY)))
                        .insert(
                                page.parentOf(id),
                                page.indexOf(id) + 1,
                                List.of(Outlines.withOutline(path, group.clip())
                                        .withStyle(Style.DEFAULT.withFill(Rgba.NONE))));
                selected.add(path.id());
            }
        }
        return Outcome.selecting(page, selected);
    }
}
