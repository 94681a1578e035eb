package pantograph.ui.inspector;

import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.look.NumberField;

/** Position, size, rotation, skew, scale and anchor, each in the terms of the node's own parent. */
final class GeometryRows {
    /** Enough to tell whether values are mixed. */
    private static final int SAMPLE = 500;

    private final Section section;
    private final Editor editor;

    GeometryRows(Section section) {
        this.section = section;
        this.editor = section.editor;
    }

    void build() {
        section.row(
                "Position",
                field(
                                "x",
                                "Left edge in the parent",
                                "",
                                "Move",
                                p -> p.position().x(),
                                (p, x) ->
                                        p.withPosition(new Point(x, p.position().y())))
                        .after("X"),
                field(
                                "y",
                                "Top edge in the parent",
                                "",
                                "Move",
                                p -> p.position().y(),
                                (p, y) -> p.withPosition(new Point(p.position().x(), y)))
                        .after("Y"));
        NumberField height = field(
                "height",
                "Height",
                "",
                "Resize",
                p -> p.box().height(),
                (p, h) -> resized(p, p.box().width(), isLevelLine(p) ? 0 : h));
        section.onRefresh(() -> height.setVisible(!placements().allMatch(GeometryRows::isLevelLine)));
        section.row(
                "Size",
                field(
                                "width",
                                "Width",
                                "",
                                "Resize",
                                p -> p.box().width(),
                                (p, w) -> resized(p, w, p.box().height()))
                        .after("W"),
                height.after("H"));
        section.row(
                "Angle",
                field(
                                "rotation",
                                "Rotation, clockwise",
                                "°",
                                "Rotate",
                                p -> transform(p).rotation(),
                                Placement::withRotation)
                        .after("↻"),
                field("skew", "Skew", "°", "Skew", p -> transform(p).skew(), Placement::withSkew)
                        .after("Skew"));
        section.row(
                "Scale",
                field(
                                "scaleX",
                                "Horizontal scale; negative mirrors",
                                "%",
                                "Scale",
                                p -> 100 * transform(p).scaleX(),
                                (p, s) -> p.withScale(
                                        Numbers.tidyFactor(s / 100),
                                        transform(p).scaleY()))
                        .after("X"),
                field(
                                "scaleY",
                                "Vertical scale; negative mirrors",
                                "%",
                                "Scale",
                                p -> 100 * transform(p).scaleY(),
                                (p, s) -> p.withScale(transform(p).scaleX(), Numbers.tidyFactor(s / 100)))
                        .after("Y"));
        section.row(
                "Pivot",
                field(
                                "anchorX",
                                "The point it turns about, in its own space",
                                "",
                                "Move Pivot",
                                p -> p.pivot().x(),
                                (p, x) -> anchored(p, new Point(x, p.pivot().y())))
                        .after("X"),
                field(
                                "anchorY",
                                "The point it turns about, in its own space",
                                "",
                                "Move Pivot",
                                p -> p.pivot().y(),
                                (p, y) -> anchored(p, new Point(p.pivot().x(), y)))
                        .after("Y"));
        new KindRows(section).build();
    }

    private static Transform transform(Placement placement) {
        return placement.node().transform();
    }

    private static boolean isLevelLine(Placement placement) {
        return placement.node().content().isStraightLine() && placement.box().height() == 0;
    }

    private static Node resized(Placement placement, double width, double height) {
        return TextFit.afterResize(placement.node(), placement.withSize(width, height));
    }

    private static Node anchored(Placement placement, Point anchor) {
        return placement.node().withTransform(transform(placement).withAnchor(anchor));
    }

    private Stream<Placement> placements() {
        Scene scene = editor.scene();
        return editor.selection().ids().stream()
                .filter(id -> !editor.page().node(id).isConnector())
                .limit(SAMPLE)
                .map(id -> Placement.of(scene.node(id)));
    }

    private NumberField field(
            String name,
            String title,
            String unit,
            String editName,
            ToDoubleFunction<Placement> value,
            BiFunction<Placement, Double, Node> change) {
        return section.number(name, title, unit, () -> placements().mapToDouble(value), typed -> {
            section.actions.controller().settle();
            editor.apply(
                    editName,
                    editor.current()
                            .placed(
                                    editor.scene(),
                                    placement -> change.apply(placement, typed),
                                    editName.equals("Move") || editName.equals("Rotate")));
        });
    }
}
