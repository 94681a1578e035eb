package pantograph.ui.inspector;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import pantograph.model.Content;
import pantograph.model.IconShape;
import pantograph.model.Kind;
import pantograph.tool.Editor;
import pantograph.ui.look.Widgets;

/** The rows that only some kinds of node have. */
record KindRows(Section section) {
    /** Enough to tell whether values are mixed. */
    private static final int SAMPLE = 500;

    /** A length or count that can be typed, for the contents that have it. */
    private record Measure(
            String name,
            Function<Content, String> label,
            String tooltip,
            String editName,
            Function<Content, OptionalDouble> value,
            BiFunction<Content, Double, Content> change) {}

    private static final Measure CORNERS = new Measure(
            "radius",
            content -> "Corners",
            "The radius of the corners",
            "Round Corners",
            Content::cornerRadius,
            Content::withCornerRadius);

    private static final Measure DETAIL = new Measure(
            "detail",
            Content::detailTitle,
            "How large this part of the shape is, up to what the shape has room for",
            "Adjust Shape",
            content -> content.countsDetail() ? OptionalDouble.empty() : content.detail(),
            Content::withDetail);

    private static final Measure COUNT = new Measure(
            "count",
            Content::detailTitle,
            "How many it has",
            "Adjust Shape",
            content -> content.countsDetail() ? content.detail() : OptionalDouble.empty(),
            Content::withDetail);

    private static List<Measure> measuresOf(Kind kind) {
        return switch (kind) {
            case RECT, TABLE -> List.of(CORNERS);
            case SHAPE -> List.of(DETAIL, COUNT);
            case GROUP, ELLIPSE, LINE, PATH, TEXT, IMAGE, CONNECTOR, ICON, INSTANCE, SEQUENCE, DIMENSION, UNKNOWN ->
                List.of();
        };
    }

    void build() {
        Stream.of(Kind.values())
                .flatMap(kind -> measuresOf(kind).stream())
                .distinct()
                .forEach(this::addRow);
        section.row(
                "",
                () -> icons().findAny().isPresent(),
                section.check(
                        "icon.tile",
                        "On a tile",
                        "Show the icon on a rounded square",
                        () -> icons().map(IconShape::tile),
                        this::setTile));
    }

    private void addRow(Measure measure) {
        JLabel label = Widgets.quietLabel("");
        section.onRefresh(() -> {
            List<String> words = having(measure).map(measure.label).distinct().toList();
            label.setText(words.size() == 1 ? words.get(0) : "Detail");
        });
        Supplier<DoubleStream> values =
                () -> having(measure).flatMapToDouble(content -> measure.value.apply(content).stream());
        DoubleConsumer apply = typed -> set(measure, Math.max(0, typed));
        section.row(
                label,
                () -> having(measure).findAny().isPresent(),
                measure.equals(COUNT)
                        ? section.number(measure.name, measure.tooltip, "", values, apply)
                        : section.length(measure.name, measure.tooltip, values, apply),
                new JLabel());
    }

    private Stream<Content> having(Measure measure) {
        Editor editor = section.editor;
        return editor.selection().ids().stream()
                .limit(SAMPLE)
                .map(id -> editor.page().node(id).content())
                .filter(content -> measure.value.apply(content).isPresent());
    }

    private void set(Measure measure, double length) {
        Editor editor = section.editor;
        section.actions.controller().settle();
        editor.apply(
                measure.editName,
                editor.page()
                        .updateEach(
                                editor.selection().ids(),
                                node -> measure.value.apply(node.content()).isPresent()
                                        ? node.withContent(measure.change.apply(node.content(), length))
                                        : node));
    }

    private Stream<IconShape> icons() {
        return section.editor.selection().ids().stream()
                .limit(SAMPLE)
                .map(id -> section.editor.page().node(id).content())
                .filter(content -> content.kind() == Kind.ICON)
                .map(IconShape.class::cast);
    }

    private void setTile(boolean on) {
        Editor editor = section.editor;
        section.actions.controller().settle();
        editor.apply(
                "Change Icon",
                editor.page()
                        .updateEach(
                                editor.selection().ids(),
                                node -> node.content().kind() == Kind.ICON
                                        ? node.withContent(((IconShape) node.content()).withTile(on))
                                        : node));
    }
}
