package pantograph.ui.inspector;

import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JPanel;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.link.Arrow;
import pantograph.model.style.Pen;
import pantograph.route.Arrowhead;
import pantograph.route.Wire;
import pantograph.tool.command.Styling;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.PaintedIcon;

/** A connector's routing, arrowheads and options. */
record ConnectorRows(Section section, Styling styling) {
    private record Head(Arrow arrow, boolean atStart) implements ChoiceBox.Illustrated {
        @Override
        public Icon icon() {
            return new PaintedIcon(34, 14, (owner, graphics) -> {
                Arrowhead head = Arrowhead.of(arrow, 1.25);
                graphics.transform(
                        (atStart ? Affine.translate(1, 7) : Affine.scale(-1, 1).thenTranslate(32, 7)).toAwt());
                graphics.setColor(owner.getForeground());
                graphics.setStroke(Wire.headPen(Pen.DEFAULT.withWidth(1.25)).toAwt(0));
                graphics.draw(head.lines()
                        .plus(Outline.line(new Point(head.length(), 0), new Point(30, 0)))
                        .toAwt());
                graphics.fill(head.solids().toAwt());
            });
        }

        @Override
        public String toString() {
            return arrow == Arrow.TRIANGLE
                    ? "Hollow triangle"
                    : arrow.name().charAt(0)
                            + arrow.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private Stream<Connector> connectors() {
        return styling.connectors().stream();
    }

    void build() {
        section.row(
                "Route",
                buttons("routing.orthogonal", "routing.straight", "routing.curved"),
                buttons("connector.reverse", "connector.reset"));
        headRow("Start", true);
        headRow("End", false);
        section.row("Heads", sizeField("Start", true), sizeField("End", false));
        section.row(
                "",
                section.check(
                        "connector.rounded",
                        "Rounded",
                        "Round the corners",
                        () -> connectors().map(Connector::rounded),
                        on -> styling.changeConnectors("Round Corners", connector -> connector.withRounded(on))),
                section.check(
                        "connector.jumps",
                        "Jumps",
                        "Jump over other connectors",
                        () -> connectors().map(Connector::jumps),
                        on -> styling.changeConnectors("Change Jumps", connector -> connector.withJumps(on))));
        section.row(
                "",
                section.check(
                        "connector.avoids",
                        "Keep clear of others",
                        "Go around shapes, make way for other connectors, and move the labels aside",
                        () -> connectors().map(Connector::avoids),
                        on -> styling.changeConnectors("Change Avoiding", connector -> connector.withAvoids(on))));
    }

    private JPanel buttons(String... ids) {
        return Section.strip(Stream.of(ids).map(section.actions::button).toList());
    }

    private void headRow(String title, boolean atStart) {
        section.row(
                title,
                section.choice(
                        "arrow." + title.toLowerCase(Locale.ROOT),
                        title + " arrowhead",
                        () -> Stream.of(Arrow.values())
                                .map(arrow -> new Head(arrow, atStart))
                                .toList(),
                        () -> connectors()
                                .map(connector ->
                                        new Head(connector.end(atStart).arrow(), atStart)),
                        head -> styling.changeConnectors(
                                "Change Arrowhead",
                                connector -> connector.withEnd(atStart, end -> end.withArrow(head.arrow)))));
    }

    private NumberField sizeField(String title, boolean atStart) {
        return section.number(
                        "arrowSize." + title.toLowerCase(Locale.ROOT),
                        "Size of the " + title.toLowerCase(Locale.ROOT) + " arrowhead",
                        "%",
                        () -> connectors()
                                .mapToDouble(connector ->
                                        100 * connector.end(atStart).arrowSize()),
                        percent -> styling.changeConnectors(
                                "Resize Arrowhead",
                                connector -> connector.withEnd(atStart, end -> end.withArrowSize(percent / 100))))
                .after(title);
    }
}
