package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.Import;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Stencil;
import pantograph.model.Symbol;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;

/** Makes the node for one of the draw.io shapes that hold others: a swimlane, a frame, a table or a part of one. */
record CellHolders(Import job, Cell cell) {
    Node node() {
        CellStyle style = cell.style;
        return switch (style.shape()) {
            case "partialRectangle" -> partial();
            case "tableRow" -> style.length("startSize", 0) > 0 ? titled() : partial();
            case "table" -> withLines(style.length("startSize", 40) > 0 ? titled() : rectangle(), grid());
            case "umlFrame" -> umlFrame();
            default ->
                style.length("startSize", 40) > 0
                        ? titled()
                        : rectangle().withStyle(style.look().withFill(style.color("swimlaneFillColor", Rgba.NONE)));
        };
    }

    private Node rectangle() {
        return CellShapes.plain(
                cell, new Content.Rect(cell.localBox().width(), cell.localBox().height(), 0));
    }

    private Node withLines(Node node, Outline lines) {
        return lines.isEmpty() || !cell.style.look().hasStroke()
                ? node
                : CellShapes.decorated(node, CellShapes.lines(job.id(cell.id + "-lines"), lines, cell.style.look()));
    }

    /** A list or table is in the way of connectors, and a lane is not. */
    private Node titled() {
        CellStyle style = cell.style;
        Box box = cell.localBox();
        boolean list = style.is("shape", "table")
                || (style.is("childLayout", "stackLayout")
                        && cell.children.stream().noneMatch(child -> child.style.is("shape", "swimlane")));
        if (style.flag("rounded", false)) {
            job.lose("lanes and lists with rounded corners show square ones");
        }
        boolean titleOnTop = style.flag("horizontal", true);
        double title = Math.min(style.length("startSize", 40), titleOnTop ? box.height() : box.width());
        Stencil stencil = Catalogue.get(!titleOnTop ? "pool.horizontal" : list ? "frame.titled" : "pool.vertical")
                .withDetail(title);
        Node node = CellShapes.plain(cell, new Symbol(stencil, box.width(), box.height()));
        Rgba inside = style.paint("swimlaneFillColor", Rgba.NONE, "fillOpacity");
        if (!inside.isVisible()) {
            return node;
        }
        Node backing = Backgrounds.of(
                job.id(cell.id + "-background"),
                new Box(titleOnTop ? 0 : title, titleOnTop ? title : 0, box.maxX(), box.maxY()),
                inside);
        return CellShapes.decorated(
                node, backing.withStyle(node.style().withFill(inside).withShadow(null)));
    }

    private Node partial() {
        List<Point> corners = cell.drawingBox().corners();
        List<String> sides = List.of("top", "right", "bottom", "left");
        List<Contour> drawn = IntStream.range(0, 4)
                .filter(i -> cell.style.flag(sides.get(i), true))
                .mapToObj(i -> Contour.through(List.of(corners.get(i), corners.get((i + 1) % 4)), false))
                .toList();
        Style look = cell.style.look();
        Node box = look.fill().isVisible() || drawn.size() == 4
                ? rectangle()
                : Node.of(
                        cell.id,
                        new Content.Text(
                                cell.localBox().width(), cell.localBox().height()));
        return drawn.size() == 4
                ? box
                : withLines(box.withStyle(look.withStroke(Rgba.NONE)), new Outline(drawn).mapped(cell.orientation()));
    }

    /** The lines between a table's rows and columns. */
    private Outline grid() {
        List<Contour> lines = new ArrayList<>();
        for (Cell row : cell.children) {
            for (Cell field : row.children) {
                Box box = field.box.moved(Point.ORIGIN.minus(cell.box.at(0, 0)));
                if (cell.style.flag("rowLines", true) && !field.isHidden() && !row.equals(cell.children.get(0))) {
                    lines.add(Contour.through(List.of(box.at(0, 0), box.at(1, 0)), false));
                }
                if (cell.style.flag("columnLines", true) && !field.isHidden() && !field.equals(row.children.get(0))) {
                    lines.add(Contour.through(List.of(box.at(0, 0), box.at(0, 1)), false));
                }
            }
        }
        return new Outline(lines);
    }

    static Box frameTab(Cell frame) {
        return Box.sized(
                0,
                0,
                Math.min(frame.style.length("width", 60), frame.box.width()),
                Math.min(frame.style.length("height", 30), frame.box.height()));
    }

    /** Only the tab is filled. The sides are lines of their own, which enclose nothing. */
    private Node umlFrame() {
        Box tab = frameTab(cell);
        Box box = cell.localBox();
        List<Point> edge =
                List.of(tab.at(1, 0), tab.at(1, 0.5), tab.at(1, 1).plus(-Math.min(10, tab.width()), 0), tab.at(0, 1));
        Outline sides = Outline.rectangle(box, 0).segments().stream()
                .map(side -> Outline.line(side.start(), side.end()))
                .reduce(Outline.EMPTY, Outline::plus);
        Node frame = CellShapes.plain(
                cell,
                new Content.Path(Outline.polygon(Stream.concat(Stream.of(tab.at(0, 0)), edge.stream())
                                .toList())
                        .plus(sides)));
        Rgba inside = cell.style.paint("swimlaneFillColor", Rgba.NONE, "fillOpacity");
        Outline rest = Outline.polygon(Stream.concat(edge.stream(), Stream.of(box.at(0, 1), box.at(1, 1), box.at(1, 0)))
                .toList());
        return inside.isVisible()
                ? CellShapes.decorated(
                        frame,
                        Node.of(job.id(cell.id + "-background"), new Content.Path(rest))
                                .withStyle(frame.style().withFill(inside).withShadow(null)))
                : frame;
    }
}
