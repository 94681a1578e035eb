package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.format.io.Import;
import pantograph.format.sheet.HtmlTable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** Makes tables of draw.io's tables, and of shapes whose label is an HTML table. */
final class CellTables {
    private final Import job;
    private final CellLabels labels;

    /** For the id of each row and cell that has become a part, the id of its table. */
    private final Map<String, String> owners = new HashMap<>();

    CellTables(Import job, CellLabels labels) {
        this.job = job;
        this.labels = labels;
    }

    /** Empty for any other shape, and for a table that holds more than text. {@code body} is the shape as a plain node. */
    Optional<Node> of(Cell cell, Node body) {
        Optional<Table> table = cell.style.is("shape", "table") ? grid(cell) : html(cell, body);
        return table.map(content -> Node.of(cell.id, content));
    }

    private static boolean isPlain(Cell part) {
        return part.isShape() && part.style.number("rotation", 0) == 0;
    }

    private Optional<Table> grid(Cell table) {
        List<Cell> fields = table.children.stream()
                .flatMap(row -> row.children.stream())
                .filter(field -> !field.isHidden())
                .toList();
        boolean plain = table.children.stream()
                        .allMatch(row -> isPlain(row)
                                && row.style.length("startSize", 0) == 0
                                && labels.of(row).text().isEmpty())
                && table.children.stream()
                        .flatMap(row -> row.children.stream())
                        .allMatch(field -> isPlain(field)
                                && field.children.isEmpty()
                                && field.style.shape().matches("partialRectangle|rectangle|"));
        if (!plain || fields.isEmpty() || fields.size() > Table.MOST_CELLS / 2) {
            return Optional.empty();
        }
        Vec toLocal = Point.ORIGIN.minus(table.box.at(0, 0));
        Style look = table.style.look();
        Map<Node, Box> cells = new LinkedHashMap<>();
        double title = Math.min(table.style.length("startSize", 40), table.box.height());
        if (title > 0) {
            cells.put(
                    Node.of("title", new Content.Rect(0, 0, 0))
                            .withStyle(look.withShadow(null))
                            .withLabel(label(table)),
                    Box.sized(0, 0, table.box.width(), title));
        }
        boolean ruled = table.style.flag("rowLines", true) || table.style.flag("columnLines", true);
        if (table.style.flag("rowLines", true) != table.style.flag("columnLines", true)) {
            job.lose("a table has lines between both its rows and its columns, or between neither");
        }
        for (Cell field : fields) {
            Ink fill = Stream.of(field, requireNonNull(field.parent))
                    .map(part -> part.style.look().fill())
                    .filter(Ink::isVisible)
                    .findFirst()
                    .orElse(Rgba.NONE);
            Style style = Style.BARE
                    .withFill(fill)
                    .withStroke(ruled ? look.stroke() : Rgba.NONE)
                    .withPen(look.pen().withWidth(look.pen().width() * (table.style.flag("rowLines", true) ? 1 : 0.3)));
            cells.put(
                    Node.of(field.id, new Content.Rect(0, 0, 0))
                            .withStyle(style)
                            .withLabel(label(field))
                            .withMarks(Marks.NONE.withAnnotations(CellAnnotations.read(field.holder))),
                    field.box.moved(toLocal));
        }
        Node frame = Node.of("", new Content.Rect(0, 0, 0))
                .withStyle(title > 0 ? look.withFill(table.style.color("swimlaneFillColor", Rgba.NONE)) : look)
                .withMarks(Marks.NONE.withName(table.id));
        Table made = Tables.ofBoxes(
                cells,
                frame,
                top -> table.children.stream()
                        .filter(row -> Math.abs(row.box.moved(toLocal).minY() - top) < 2)
                        .map(row -> row.id)
                        .findFirst());
        table.children.forEach(row ->
                Stream.concat(Stream.of(row), row.children.stream()).forEach(part -> owners.put(part.id, table.id)));
        return Optional.of(new Table(made.widths(), made.rows(), title > 0, made.frame()));
    }

    private Label label(Cell cell) {
        return CellLabels.onShape(cell, labels.of(cell), true);
    }

    private Optional<Table> html(Cell cell, Node body) {
        boolean isBox = body.content().kind() == Kind.RECT || body.content().isFreeText();
        String source = labels.source(cell);
        if (!isBox
                || !cell.children.isEmpty()
                || body.hasChildren()
                || !cell.style.flag("html", false)
                || cell.style.flag("noLabel", false)
                || !source.toLowerCase(Locale.ROOT).contains("<table")
                || cell.box.width() * cell.box.height() == 0) {
            return Optional.empty();
        }
        boolean ruled = source.matches("(?is).*<table[^>]*\\sborder=[\"']?[1-9].*");
        TextStyle text = CellLabels.fontOf(cell.style, false).withHighlight(Rgba.NONE);
        Node usual = Node.of("", new Content.Rect(0, 0, 0))
                .withStyle(Style.BARE
                        .withStroke(ruled ? Rgba.opaque(0x808080) : Rgba.NONE)
                        .withPen(Pen.DEFAULT.withWidth(1)))
                .withLabel(body.label()
                        .withText(RichText.of("", text))
                        .withPlace(LabelPlace.USUAL.withInset(-2))
                        .withVerticalAlign(Label.VerticalAlign.MIDDLE)
                        .withWrap(true)
                        .withGrow(false));
        return HtmlTable.parse(source, usual, job)
                .filter(table -> table.labelledParts().size() > 1
                        && (table.widths().size() > 1 || cell.style.is("overflow", "fill")))
                .map(table -> new Table(naturalWidths(table), table.rows(), table.header(), body.withMarks(Marks.NONE)))
                .map(table -> table.stretched(
                        cell.box.width() / table.box().width(),
                        cell.box.height() / table.box().height()));
    }

    /** A browser shares the width out by the longest text of each column. */
    private static List<Double> naturalWidths(Table table) {
        return IntStream.range(0, table.widths().size())
                .mapToObj(column -> 2 * PlacedLabel.PADDING
                        + table.rows().stream()
                                .map(row -> row.cells().get(column))
                                .filter(field -> field.columns() == 1)
                                .mapToDouble(field -> TextBlock.of(
                                                field.look().label().text(), Label.Align.LEFT, Double.POSITIVE_INFINITY)
                                        .box()
                                        .width())
                                .max()
                                .orElse(0))
                .toList();
    }

    Page rebound(Page page) {
        return owners.isEmpty()
                ? page
                : page.updateEach(page.idsWhere(Node::isConnector), node -> Connector.change(node, this::rebound));
    }

    /** With each end that named a row or a cell bound to that part of its table. */
    Connector rebound(Connector connector) {
        return connector.withEnds(end -> {
            String table = owners.get(end.node());
            return table == null
                    ? end
                    : end.withAttachment(end.attachment().rebound(table, requireNonNull(end.node())));
        });
    }
}
