package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.format.io.Import;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;

/** Makes BPMN's events and gateways with their signs, and puts the markers on tasks. */
record BpmnShapes(Import job, Cell cell) {
    private static final double MARKER = 16;
    private static final Map<String, String> TASKS = Map.of(
            "user",
            "user",
            "service",
            "settings",
            "script",
            "script",
            "manual",
            "hand-finger-right",
            "send",
            "mail",
            "receive",
            "mail",
            "businessRule",
            "table");
    private static final List<List<String>> LOOPS = List.of(
            List.of("isLoopStandard", "reload"),
            List.of("isLoopMultiParallel", "tallymark-3"),
            List.of("isLoopMultiSeq", "menu-2"),
            List.of("isLoopComp", "player-track-prev"),
            List.of("isLoopSub", "square-plus"),
            List.of("isAdHoc", "tilde"));

    Node node() {
        CellStyle style = cell.style;
        String outline = style.get("outline", "standard");
        String sign = style.get("gwType", style.get("symbol", "general")).replace("Gw", "");
        boolean gateway = style.shape().endsWith("gateway2") || style.is("background", "gateway");
        Box box = cell.localBox();
        Style look = style.look();
        Pen pen = look.pen().withWidth(look.pen().width() * (outline.equals("end") ? 3 : 1));
        Style ring = look.withPen(outline.endsWith("Nonint") ? pen.withDashes(List.of(3.0, 3.0)) : pen);
        Node node = gateway
                ? CellShapes.plain(cell, new Symbol(Catalogue.get("diamond"), box.width(), box.height()))
                : Node.of(cell.id, new Content.Ellipse(box.width(), box.height()))
                        .withStyle(outline.equals("none") ? Style.BARE : ring);
        Box circle = gateway ? part(box, 0.55) : box;
        if (gateway && !outline.equals("none") && !style.has("gwType")) {
            node = CellShapes.decorated(node, lines(Outline.ellipse(circle, 4), ring));
        }
        if (outline.matches("catching|throwing|bound.*")) {
            node = CellShapes.decorated(node, lines(Outline.ellipse(part(circle, 0.88), 4), ring));
        }
        boolean solid = outline.matches("throwing|end")
                || sign.equals("terminate")
                || (gateway && sign.matches("exclusive|parallel|complex"));
        return signed(node, sign, part(circle, gateway && outline.equals("none") ? 0.9 : 0.64), solid);
    }

    private static Box part(Box box, double share) {
        return Box.spanning(box.at(0.5 - share / 2, 0.5 - share / 2), box.at(0.5 + share / 2, 0.5 + share / 2));
    }

    private Node lines(Outline outline, Style style) {
        return CellShapes.lines(job.id(cell.id + "-part"), outline, style);
    }

    private Node signed(Node node, String sign, Box box, boolean solid) {
        Optional<Entry> entry = ShapeNames.named("sign." + sign);
        if (entry.isEmpty()) {
            if (!sign.matches("general|none|terminate2")) {
                job.lose("a BPMN sign that the library lacks is left out");
            }
            return node;
        }
        Artwork art = entry.get().draw(box.width(), box.height());
        Affine toBox = Affine.translate(box.minX(), box.minY());
        Style look = cell.style.look().withShadow(null);
        Node signed = CellShapes.decorated(
                node, lines(art.body().mapped(toBox), look).withStyle(solid ? look.withFill(look.stroke()) : look));
        return art.lines().isEmpty()
                ? signed
                : CellShapes.decorated(
                        signed, lines(art.lines().mapped(toBox), solid ? look.withStroke(look.fill()) : look));
    }

    Node marked(Node task) {
        List<Node> markers = new ArrayList<>();
        Rgba ink = cell.style.look().stroke().mainColor();
        Optional.ofNullable(TASKS.get(cell.style.get("taskMarker", "")))
                .ifPresent(icon ->
                        markers.add(VendorShapes.icon(NearestIcon.named(icon), Box.sized(3, 3, MARKER, MARKER), ink)));
        List<String> loops = LOOPS.stream()
                .filter(loop -> cell.style.flag(loop.get(0), false))
                .map(loop -> loop.get(1))
                .toList();
        Point start = cell.localBox().at(0.5, 1).plus(-MARKER * loops.size() / 2, -MARKER);
        for (int i = 0; i < loops.size(); i++) {
            markers.add(VendorShapes.icon(
                    NearestIcon.named(loops.get(i)),
                    Box.sized(start.x() + i * MARKER, start.y(), MARKER, MARKER),
                    ink));
        }
        return markers.stream()
                .map(marker -> marker.withId(job.id(cell.id + "-part")))
                .reduce(task, CellShapes::decorated);
    }
}
