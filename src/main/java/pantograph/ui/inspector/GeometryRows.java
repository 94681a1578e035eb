package pantograph.ui.inspector;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Measures;
import pantograph.edit.Outcome;
import pantograph.edit.Snapshot;
import pantograph.edit.shape.Placement;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Node;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.tool.points.ChosenPoints;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Widgets;

/** Position, size and angle; and, in a section of their own, skew, scale and pivot. */
final class GeometryRows {
    /** Enough to tell whether values are mixed. */
    private static final int SAMPLE = 500;

    private final Section section;
    private final Editor editor;
    private @Nullable Snapshot measured;
    private Optional<Measures> measures = Optional.empty();

    GeometryRows(Section section) {
        this.section = section;
        this.editor = section.editor;
    }

    void buildPlace() {
        section.row(
                "Position",
                length(
                                "x",
                                "Left edge in the parent",
                                "Move",
                                now -> now.position().x(),
                                (now, x) -> now.withPosition(
                                        new Point(x, now.position().y())))
                        .after("X"),
                length(
                                "y",
                                "Top edge in the parent",
                                "Move",
                                now -> now.position().y(),
                                (now, y) -> now.withPosition(
                                        new Point(now.position().x(), y)))
                        .after("Y"));
        NumberField height = length(
                "height",
                "Height",
                "Resize",
                now -> now.size().y(),
                (now, h) -> now.withSize(now.size().x(), h));
        section.onRefresh(() -> height.setVisible(!isOneLevelLine()));
        section.row(
                "Size",
                length(
                                "width",
                                "Width",
                                "Resize",
                                now -> now.size().x(),
                                (now, w) -> now.withSize(w, now.size().y()))
                        .after("W"),
                height.after("H"));
        section.row(
                "Angle",
                section.number(
                                "rotation",
                                "Rotation, clockwise",
                                "°",
                                () -> measures().stream().mapToDouble(Measures::rotation),
                                changing("Rotate", Measures::withRotation))
                        .after("↻"),
                new JLabel());
        new KindRows(section).build();
        section.row(
                "Point",
                () -> points().isPresent(),
                section.length(
                                "point.x",
                                "The chosen points, in the parent",
                                () -> positions().mapToDouble(Point::x),
                                x -> points().ifPresent(chosen -> chosen.move(old -> new Point(x, old.y()))))
                        .after("X"),
                section.length(
                                "point.y",
                                "The chosen points, in the parent",
                                () -> positions().mapToDouble(Point::y),
                                y -> points().ifPresent(chosen -> chosen.move(old -> new Point(old.x(), y))))
                        .after("Y"));
    }

    private Optional<ChosenPoints> points() {
        return section.actions.controller().points().chosenPoints();
    }

    private Stream<Point> positions() {
        return points().stream().flatMap(ChosenPoints::positions);
    }

    void buildTransform() {
        section.row(
                "Skew",
                each("skew", "Horizontal skew", "°", "Skew", Transform::skew, Placement::withSkew)
                        .after("X"),
                each(
                                "skewY",
                                "Vertical skew: upright sides stay upright",
                                "°",
                                "Skew",
                                Transform::verticalSkew,
                                Placement::withVerticalSkew)
                        .after("Y"));
        section.row(
                "Scale",
                each(
                                "scaleX",
                                "Horizontal scale; negative mirrors",
                                "%",
                                "Scale",
                                transform -> 100 * transform.scaleX(),
                                (shape, percent) -> shape.withScale(
                                        factor(percent),
                                        shape.node().transform().scaleY()))
                        .after("X"),
                each(
                                "scaleY",
                                "Vertical scale; negative mirrors",
                                "%",
                                "Scale",
                                transform -> 100 * transform.scaleY(),
                                (shape, percent) ->
                                        shape.withScale(shape.node().transform().scaleX(), factor(percent)))
                        .after("Y"));
        String pivot = "The point it turns about; for one shape, from its own corner";
        section.row(
                "Pivot",
                length(
                                "anchorX",
                                pivot,
                                "Move Pivot",
                                now -> now.pivot().x(),
                                (now, x) ->
                                        now.withPivot(new Point(x, now.pivot().y())))
                        .after("X"),
                length(
                                "anchorY",
                                pivot,
                                "Move Pivot",
                                now -> now.pivot().y(),
                                (now, y) -> now.withPivot(new Point(now.pivot().x(), y)))
                        .after("Y"));
        JButton reset =
                Widgets.named(new JButton("Reset Transform"), "transform.reset", "Take away its turn, skew and scale");
        reset.setRequestFocusEnabled(false);
        reset.addActionListener(event -> section.actions.run("transform.reset"));
        section.row("", reset);
        new JointRows(section).build();
    }

    private boolean isOneLevelLine() {
        return editor.selection()
                .only()
                .map(id -> editor.page().node(id).content())
                .filter(content -> content.isStraightLine() && content.box().height() == 0)
                .isPresent();
    }

    /** Kept, as each field asks and a frame costs as much as the selection is large. */
    private Optional<Measures> measures() {
        if (!Sharing.same(measured, editor.snapshot())) {
            measured = editor.snapshot();
            measures = Measures.of(editor.scene(), editor.selection());
        }
        return measures;
    }

    /** A length of the selection as a whole. */
    private NumberField length(
            String name,
            String title,
            String editName,
            ToDoubleFunction<Measures> value,
            BiFunction<Measures, Double, Outcome> change) {
        return section.length(name, title, () -> measures().stream().mapToDouble(value), changing(editName, change));
    }

    private DoubleConsumer changing(String editName, BiFunction<Measures, Double, Outcome> change) {
        return typed -> {
            section.actions.controller().settle();
            measures().ifPresent(now -> editor.apply(editName, change.apply(now, typed)));
        };
    }

    private static double factor(double percent) {
        double factor = Numbers.tidyFactor(percent / 100);
        if (factor == 0) {
            throw new RefusedException("A scale of 0 would flatten the shape to a line.");
        }
        return factor;
    }

    /** A number that each selected shape has for itself. */
    private NumberField each(
            String name,
            String title,
            String unit,
            String editName,
            ToDoubleFunction<Transform> value,
            BiFunction<Placement, Double, Node> change) {
        Supplier<DoubleStream> values = () -> editor.selection().ids().stream()
                .map(editor.page()::node)
                .filter(node -> !node.isConnector())
                .limit(SAMPLE)
                .map(Node::transform)
                .mapToDouble(value);
        return section.number(name, title, unit, values, typed -> {
            section.actions.controller().settle();
            editor.apply(editName, editor.current().placed(editor.scene(), shape -> change.apply(shape, typed), false));
        });
    }
}
