package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pantograph.composite.table.Range;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;

/** Writes the rows and cells of a table, as cells of their own or as the HTML of its label, whichever they came as. */
final class TableExport {
    private static final String TITLE = "title";
    private static final String BORDERLESS = "top=0;left=0;bottom=0;right=0;";
    private static final String ROW =
            "shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;" + BORDERLESS
                    + "strokeColor=inherit;fillColor=none;collapsible=0;dropTarget=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest";
    private static final String FIELD =
            "shape=partialRectangle;html=1;connectable=0;strokeColor=inherit;overflow=hidden;" + BORDERLESS
                    + "pointerEvents=1";

    /** A row's own lines are the table's, so a cell says only this much. */
    private static final Set<Aspect> OF_FIELDS =
            Set.of(Aspect.FILL, Aspect.VERTICAL_ALIGN, Aspect.WRAP, Aspect.SPACING);

    private final CellList out;
    private final Subject subject;
    private final Table table;
    private final ShapeExport whole;
    private final Map<String, Kept> kept = new LinkedHashMap<>();

    TableExport(CellList out, Subject subject, Kept source, ShapeExport whole) {
        this.out = out;
        this.subject = subject;
        this.table = Table.of(subject.node()).orElseThrow();
        this.whole = whole;
        source.cells().forEach(part -> part.markup().ifPresent(cell -> kept.put(cell.id(), part)));
    }

    /** Whether draw.io can hold it as a table, which it cannot turn. */
    static boolean suits(Node node, Affine localToPage) {
        boolean level = localToPage.b() == 0 && localToPage.c() == 0 && localToPage.a() > 0 && localToPage.d() > 0;
        return Table.of(node).isPresent()
                && (level
                        || (!CellBox.shears(localToPage)
                                && Kept.on(node)
                                        .markup()
                                        .filter(cell -> !cell.style().is("shape", "table")
                                                || cell.style().number("rotation", 0) != 0)
                                        .isPresent()));
    }

    /** A first row of one cell is draw.io's title, unless it came as a row. */
    private static Optional<Node> titleOf(Node node) {
        Table table = Table.of(node).orElseThrow();
        Node first = table.at(0, 0).look();
        boolean alone = table.rows().size() > 1
                && table.placeOf(first.id())
                        .equals(table.placeOf(table.rows().get(0).id()));
        return Optional.of(first)
                .filter(any -> alone
                        && (first.id().equals(TITLE)
                                || (table.header() && Kept.on(node).xml().isEmpty())));
    }

    /** With the look that the table's own cell has: the frame's, and the title's fill and text. */
    static Node faceOf(Node node) {
        return Table.of(node)
                .map(table -> titleOf(node)
                        .map(title -> node.withStyle(table.frame()
                                        .style()
                                        .withFill(title.style().fill()))
                                .withLabel(title.label()))
                        .orElse(node.withStyle(table.frame().style())))
                .orElse(node);
    }

    static StyleText style(Subject face) {
        return new StyleText()
                .add("shape=table;html=1;container=1;collapsible=0;childLayout=tableLayout")
                .add(Aspect.keys(Aspect.LINE, face))
                .add(Aspect.keys(Aspect.LETTERS, face))
                .add(Aspect.keys(List.of(Aspect.FILL, Aspect.ALIGN, Aspect.LOCKED), face));
    }

    /** For a table in a label, one digest stands for all cells. */
    static String htmlDigest(Subject subject) {
        return Integer.toHexString(html(subject, false).hashCode());
    }

    void write(Kept source) {
        if (!whole.cell.style().is("shape", "table")) {
            if (source.cells().stream().noneMatch(part -> part.read().equals(htmlDigest(subject)))) {
                whole.cell.restyle(new StyleText().add("html=1;overflow=fill;whiteSpace=wrap"));
                whole.cell.setValue(html(subject, true));
            }
            return;
        }
        if (whole.changed().contains(Aspect.BACKING) && titleOf(subject.node()).isPresent()) {
            whole.cell.restyle(new StyleText()
                    .set(
                            "swimlaneFillColor",
                            StyleText.hex(table.frame().style().fill().mainColor())));
        }
        if (whole.changed().contains(Aspect.GRID)) {
            writeGrid();
        } else {
            kept.keySet().forEach(this::writeInPlace);
        }
    }

    private String idOf(String part) {
        return out.partId(
                subject.node().id(), part, whole.keptId().equals(subject.node().id()) && kept.containsKey(part));
    }

    private void writeInPlace(String part) {
        CellMarkup cell = requireNonNull(kept.get(part)).markup().orElseThrow();
        out.add(cell.placed(idOf(part), kept.containsKey(cell.parent()) ? idOf(cell.parent()) : whole.cell.id()));
        table.placeOf(part)
                .map(place -> table.at(place.left(), place.top()).look())
                .filter(look -> look.id().equals(part))
                .ifPresent(look -> restyle(cell, look));
    }

    private void restyle(CellMarkup cell, Node look) {
        Subject field = subject.showing(look);
        Kept source = kept.getOrDefault(look.id(), Kept.NOTHING);
        Set<Aspect> changed = source.read().isEmpty() ? Aspect.all(field) : Aspect.changed(field, source.read());
        cell.restyle(Aspect.keys(changed.stream().filter(OF_FIELDS::contains).toList(), field));
        LabelExport.write(cell, field, changed);
        cell.annotate(look.marks().annotations());
    }

    private CellMarkup markupOf(String part, String style) {
        return kept.getOrDefault(part, Kept.NOTHING)
                .markup()
                .orElseGet(() -> CellMarkup.fresh(out.indentation(), "vertex", new StyleText().add(style)));
    }

    private Box boxOf(Range range) {
        return Affine.scale(
                        subject.localToPage().xAxis().length(),
                        subject.localToPage().yAxis().length())
                .map(table.geometry().boxOf(range));
    }

    private void writeGrid() {
        int first = titleOf(subject.node()).isPresent() ? 1 : 0;
        int columns = table.widths().size();
        whole.cell.restyle(new StyleText()
                .set(
                        "startSize",
                        first == 0 ? 0 : boxOf(new Range(0, 0, columns, 1)).height()));
        for (int top = first; top < table.rows().size(); top++) {
            Row row = table.rows().get(top);
            Box strip = boxOf(new Range(0, top, columns, top + 1));
            out.add(markupOf(row.id(), ROW).placed(idOf(row.id()), whole.cell.id()))
                    .setBox(strip);
            for (int left = 0; left < columns; left++) {
                Node look = row.cells().get(left).look();
                Range place = new Range(left, top, left + 1, top + 1);
                Range span = table.placeOf(look.id()).orElse(place);
                CellMarkup cell = out.add(markupOf(look.id(), FIELD).placed(idOf(look.id()), idOf(row.id())));
                restyle(cell, look);
                cell.restyle(new StyleText().set("colspan", span.columns()).set("rowspan", span.rows()));
                cell.setVisible(table.placeOf(look.id()).isPresent());
                cell.setBox(boxOf(span).moved(new Vec(0, -strip.minY())));
                cell.setUnmergedSize(boxOf(place).width(), strip.height());
            }
        }
    }

    /** With {@code sized}, the columns have their shares of the width. */
    private static String html(Subject subject, boolean sized) {
        Table table = Table.of(subject.node()).orElseThrow();
        StringBuilder html = new StringBuilder("<table style=\"width:100%;height:100%;border-collapse:collapse\">");
        for (Row row : table.rows()) {
            html.append("<tr>");
            row.cells()
                    .forEach(cell -> table.placeOf(cell.id()).ifPresent(place -> {
                        Node look = cell.look();
                        TextStyle font = TextStyle.DEFAULT
                                .withFont("")
                                .withSize(TextStyle.SMALLEST)
                                .withColor(Rgba.NONE);
                        String width = Numbers.display(
                                100
                                        * table.geometry().boxOf(place).width()
                                        / table.box().width(),
                                1);
                        html.append("<td colspan=\"" + place.columns() + "\" rowspan=\"" + place.rows()
                                        + "\" style=\"text-align:"
                                        + look.label().align().name().toLowerCase(Locale.ROOT))
                                .append(sized ? ";width:" + width + "%" : "")
                                .append(
                                        look.style().fill().isVisible()
                                                ? ";background:"
                                                        + StyleText.hex(look.style()
                                                                .fill()
                                                                .mainColor())
                                                : "")
                                .append(
                                        look.style().hasStroke()
                                                ? ";border:1px solid "
                                                        + StyleText.hex(look.style()
                                                                .stroke()
                                                                .mainColor())
                                                : "")
                                .append("\">")
                                .append(LabelHtml.inParagraphs(look.label().text(), font, subject.scale()))
                                .append("</td>");
                    }));
            html.append("</tr>");
        }
        return html.append("</table>").toString();
    }
}
