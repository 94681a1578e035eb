package pantograph.ui.inspector;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JPanel;
import pantograph.geometry.Numbers;
import pantograph.model.Node;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.tool.Editor;
import pantograph.tool.command.Styling;
import pantograph.ui.look.Widgets;

/** Fill, stroke, opacity and shadow. */
final class StyleRows {
    private record Dashes(String title, List<Double> lengths) {
        @Override
        public String toString() {
            return title;
        }
    }

    /** In the order of their roughness. */
    private enum Hand {
        CLEAN("Clean", 0),
        BY_HAND("By hand", 1),
        LOOSE("Loosely", 2);

        private final String title;
        private final double roughness;

        Hand(String title, double roughness) {
            this.roughness = roughness;
            this.title = title;
        }

        static Hand of(Style style) {
            return values()[(int) Math.min(2, Math.ceil(style.roughness()))];
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private record Filling(Style.Hatch hatch) {
        @Override
        public String toString() {
            return switch (hatch) {
                case NONE -> "Flat";
                case LINES -> "Hatched";
                case CROSS -> "Crossed";
            };
        }
    }

    private static final List<Dashes> DASHES = List.of(
            new Dashes("Solid", List.of()),
            new Dashes("Dashed", List.of(4.0, 3.0)),
            new Dashes("Dotted", List.of(1.0, 2.0)),
            new Dashes("Long dash", List.of(9.0, 4.0)),
            new Dashes("Dash-dot", List.of(7.0, 3.0, 1.0, 3.0)));

    private final Section section;
    private final Styling styling;

    StyleRows(Section section, Styling styling) {
        this.section = section;
        this.styling = styling;
    }

    private Stream<Style> styles() {
        return styling.shapes().stream().map(Node::style);
    }

    private Stream<Pen> pens() {
        return styles().filter(style -> style.stroke().isVisible()).map(Style::pen);
    }

    private Stream<Shadow> shadows() {
        return styles().flatMap(style -> Stream.ofNullable(style.shadow()));
    }

    void build() {
        new NamedStyleRows(section, styling).build();
        Supplier<Stream<Ink>> fills = () -> styling.shapes().stream()
                .filter(node -> node.content().hasInside())
                .map(node -> node.style().fill());
        new InkRows(section, "Fill", fills, styling::changeFill).build();
        new InkRows(
                        section,
                        "Stroke",
                        () -> styles().map(Style::stroke),
                        change -> styling.changeStyle(
                                "Change Stroke", style -> style.withStroke(change.apply(style.stroke()))))
                .build();
        BooleanSupplier stroked = () -> pens().findAny().isPresent();
        JPanel line = Widgets.panel("insets 0, gapx 5", "[76!, fill][grow, fill]", "[grow, fill]");
        line.add(
                section.number(
                                "stroke.width",
                                "Stroke width",
                                "",
                                () -> pens().mapToDouble(Pen::width),
                                width -> changePen(pen -> pen.withWidth(Math.max(0, width))))
                        .after("W"),
                "wmin 0, hmin 0");
        line.add(
                section.choice(
                        "stroke.dashes",
                        "Dashes",
                        () -> DASHES,
                        () -> pens().map(StyleRows::dashesOf),
                        dashes -> changePen(pen -> pen.withDashes(dashes.lengths))),
                "wmin 0, hmin 0");
        section.row("Line", stroked, line);
        section.row(
                "Caps",
                stroked,
                section.options(
                        "cap.",
                        "Line ends",
                        Pen.Cap.class,
                        () -> pens().map(Pen::cap),
                        cap -> changePen(pen -> pen.withCap(cap))),
                section.options(
                        "join.",
                        "Corners",
                        Pen.Join.class,
                        () -> pens().map(Pen::join),
                        join -> changePen(pen -> pen.withJoin(join))));
        section.row(
                "Drawn",
                section.choice(
                        "hand",
                        "How the lines are drawn",
                        () -> List.of(Hand.values()),
                        () -> styles().map(Hand::of),
                        hand -> styling.changeStyle("Change Lines", style -> style.withRoughness(hand.roughness))),
                section.choice(
                        "hatch",
                        "How the fill is put on",
                        () -> Stream.of(Style.Hatch.values()).map(Filling::new).toList(),
                        () -> styles().map(style -> new Filling(style.hatch())),
                        filling -> styling.changeStyle("Change Fill", style -> style.withHatch(filling.hatch))));
        buildEffects();
    }

    private void buildEffects() {
        Editor editor = section.editor;
        section.row(
                "Opacity",
                section.number(
                        "opacity",
                        "Opacity",
                        "%",
                        () -> editor.selection().ids().stream()
                                .limit(500)
                                .mapToDouble(id ->
                                        100 * editor.page().node(id).style().opacity()),
                        this::setOpacity),
                section.check(
                        "shadow",
                        "Shadow",
                        "Cast a shadow",
                        () -> styles().map(style -> style.shadow() != null),
                        on -> styling.changeStyle(
                                "Change Shadow",
                                style -> style.withShadow(
                                        on ? Objects.requireNonNullElse(style.shadow(), Shadow.SOFT) : null))));
        BooleanSupplier shadowed = () -> shadows().findAny().isPresent();
        section.row(
                "Shadow",
                shadowed,
                section.number(
                                "shadow.x",
                                "Shadow offset to the right",
                                "",
                                () -> shadows().mapToDouble(Shadow::x),
                                x -> changeShadow(old -> old.withOffset(x, old.y())))
                        .after("X"),
                section.number(
                                "shadow.y",
                                "Shadow offset downwards",
                                "",
                                () -> shadows().mapToDouble(Shadow::y),
                                y -> changeShadow(old -> old.withOffset(old.x(), y)))
                        .after("Y"));
        section.row(
                "",
                shadowed,
                section.number(
                                "shadow.blur",
                                "Shadow blur",
                                "",
                                () -> shadows().mapToDouble(Shadow::blur),
                                blur -> changeShadow(old -> old.withBlur(Math.max(0, blur))))
                        .after("Blur"),
                section.color(
                        "shadow.color",
                        "Shadow colour",
                        false,
                        () -> shadows().map(Shadow::color),
                        color -> changeShadow(old -> old.withColor(color))));
    }

    /** Set on the selected nodes themselves, so that a group fades as one picture. */
    private void setOpacity(double percent) {
        Editor editor = section.editor;
        double opacity = Numbers.tidyFactor(Numbers.clamp(percent / 100, 0, 1));
        section.actions.controller().settle();
        editor.apply(
                "Change Opacity",
                editor.page()
                        .updateEach(
                                editor.selection().ids(),
                                node -> node.withStyle(node.style().withOpacity(opacity))));
    }

    private static Dashes dashesOf(Pen pen) {
        return DASHES.stream()
                .filter(dashes -> dashes.lengths.equals(pen.dashes()))
                .findFirst()
                .orElse(new Dashes("Custom", pen.dashes()));
    }

    private void changePen(UnaryOperator<Pen> change) {
        styling.changeStyle("Change Stroke", style -> style.withPen(change.apply(style.pen())));
    }

    private void changeShadow(UnaryOperator<Shadow> change) {
        styling.changeStyle(
                "Change Shadow",
                style -> style.shadow() == null ? style : style.withShadow(change.apply(style.shadow())));
    }
}
