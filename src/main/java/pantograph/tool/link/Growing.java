package pantograph.tool.link;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.edit.Ids;
import pantograph.edit.LaneEdits;
import pantograph.edit.Outcome;
import pantograph.edit.Splicing;
import pantograph.format.drawio.DrawioReader;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Kind;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.link.Attachment;
import pantograph.model.link.Side;
import pantograph.scene.Marquee;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.typing.Typing;

/** Adds a shape that is already connected, and starts on its label. */
public final class Growing {
    private static final double GAP = 60;
    private static final double SIDESTEP_GAP = 40;
    private static final int MOST_TRIES = 40;

    private Growing() {}

    public static boolean canGrow(Editor editor) {
        return editor.selection()
                .only()
                .map(editor.page()::node)
                .filter(node -> node.content().hasInside() || (node.isGroup() && !node.isLayer()))
                .filter(node -> editor.frame().isPresent())
                .isPresent();
    }

    /** A shape like the selected one, on that side of it on screen; beside that place if it is taken. A lane gets a neighbour. */
    public static Typing towards(Workbench bench, Side screenSide) {
        Editor editor = bench.editor();
        Node source = editor.page().node(editor.selection().only().orElseThrow());
        if (source.isLane()) {
            editor.apply(
                    "Add Lane",
                    LaneEdits.laneAdded(
                            editor.page(),
                            source.id(),
                            screenSide == Side.BOTTOM || screenSide == Side.RIGHT,
                            bench.ids().freshOn(editor.page())));
            bench.viewport().revealSelection();
            return new Typing(bench, editor.current());
        }
        Sheet sheet = new Sheet(bench);
        Node shape = successor(sheet, editor.scene(), source);
        Affine pageToLevel = Affine.rotate(bench.viewport().camera().turn());
        Box from = editor.scene().treeBounds(List.of(source.id()), pageToLevel);
        Box size = Affine.scale(sheet.unit())
                .map(
                        shape.isInstance()
                                ? editor.scene().node(source.id()).localBounds()
                                : shape.content().box());
        Vec forward = screenSide.outward();
        Point first = screenSide
                .on(from, from.centre())
                .plus(forward.times(
                        GAP * sheet.unit() + (screenSide.isHorizontal() ? size.width() : size.height()) / 2));
        double stride = (screenSide.isHorizontal() ? size.height() : size.width()) + SIDESTEP_GAP * sheet.unit();
        Vec sideways = screenSide.isHorizontal() ? new Vec(0, stride) : new Vec(stride, 0);
        Point centre = IntStream.range(0, MOST_TRIES)
                .mapToObj(attempt -> first.plus(sideways.times(Math.ceil(attempt / 2.0) * (attempt % 2 == 1 ? 1 : -1))))
                .filter(spot -> isFree(editor.scene(), pageToLevel, size.moved(spot.minus(size.centre())), from))
                .findFirst()
                .orElse(first);
        Point corner = sheet.fromPage(
                Affine.rotate(-bench.viewport().camera().turn()).map(centre.plus(Point.ORIGIN.minus(size.centre()))));
        Outcome added = sheet.with(shape.withTransform(Transform.at(corner.x(), corner.y())));
        Outcome linked = Connecting.adding(
                bench,
                added,
                bench.ids().freshOn(added.page()),
                Landing.on(source.id(), null),
                Landing.on(shape.id(), null));
        return finish(bench, "Add Connected Shape", new Outcome(linked.page(), added.selection()));
    }

    /** The same again; after a shape that seldom follows itself, such as a decision, one like a step next to it. */
    static Node successor(Sheet sheet, Scene scene, Node source) {
        if (source.content().hasRows()) {
            return sheet.node(Table.of(source).map(Tables::emptied).orElseThrow(), Point.ORIGIN);
        }
        if (source.isInstance()
                && Parts.all(source.content(), scene.page().resources()).values().stream()
                        .anyMatch(part -> !part.label().isEmpty()
                                && !part.isConnector()
                                && !part.isGroup()
                                && !part.marks().hidden())) {
            return sheet.node(source.content(), Point.ORIGIN);
        }
        Stream<Node> neighbours = scene.connectorsOn(source.id()).stream()
                .sorted(scene.page().paintOrder())
                .map(id -> scene.page().node(id).connector())
                .flatMap(link -> Stream.of(link.from().node(), link.to().node()))
                .filter(id -> id != null && scene.page().contains(id))
                .map(scene.page()::node)
                .filter(node -> node.content().kind() == Kind.RECT);
        return Stream.concat(Stream.of(source).filter(node -> node.content().followsItself()), neighbours)
                .findFirst()
                .map(model -> like(model, sheet.node(model.content(), Point.ORIGIN)))
                .orElseGet(() -> sheet.node(new Content.Rect(120, 60, 0), Point.ORIGIN));
    }

    /** One of draw.io's shapes stays that shape, with all that draws it. */
    private static Node like(Node model, Node fresh) {
        List<Node> ornaments = model.children().stream()
                .filter(child -> child.marks().ornament())
                .toList();
        return fresh.withStyle(model.style())
                .withMarks(
                        Marks.NONE.withStyleName(model.marks().styleName()).withUnknown(DrawioReader.sourceOf(model)))
                .withLabel(model.label().saying("").withReadable(false))
                .withChildren(KeyedList.of(Ids.renamed(ornaments, id -> fresh.id() + "-" + id)));
    }

    private static boolean isFree(Scene scene, Affine pageToLevel, Box place, Box source) {
        return new Marquee(pageToLevel, place.grown(place.longerSide() / 12), true)
                .select(scene, null).stream()
                        .allMatch(id -> scene.page().node(id).isConnector()
                                || scene.treeBounds(List.of(id), pageToLevel).contains(source.union(place)));
    }

    /** Puts a library shape at the free end of a connector, on the far side of it, and binds that end. */
    public static Typing atLooseEnd(Workbench bench, String connectorId, Node sample) {
        Scene scene = bench.editor().scene();
        Polyline course = scene.route(connectorId).polyline();
        Sheet sheet = new Sheet(bench);
        Box size = Affine.scale(sheet.unit())
                .map(sheet.sample(sample, Point.ORIGIN).content().box());
        Side heading = Side.facing(course.last().minus(course.first()));
        Node shape = sheet.sample(
                sample, course.last().plus(heading.on(size, size.centre()).minus(size.centre())));
        Outcome added = sheet.with(shape);
        Scene grown = scene.updated(added.page());
        Optional<Point> pin = Ports.arePins(shape)
                ? Ports.of(grown.node(shape.id())).stream()
                        .min(Comparator.comparingDouble(shares ->
                                Landing.onPage(grown, shape.id(), shares).distanceTo(course.first())))
                : Optional.empty();
        Attachment end = Landing.on(shape.id(), pin.orElse(null)).attachment(Affine.IDENTITY);
        Page bound = added.page()
                .update(connectorId, node -> Connector.change(node, connector -> connector.attached(false, end)));
        return finish(bench, "Add Connected Shape", new Outcome(bound, added.selection()));
    }

    /** Puts a shape like one of its neighbours halfway along a connector. */
    public static Typing within(Workbench bench, String connectorId) {
        Scene scene = bench.editor().scene();
        Sheet sheet = new Sheet(bench);
        List<String> ends = scene.page().node(connectorId).connector().targets();
        Node shape = ends.isEmpty() || scene.page().node(ends.get(0)).isInstance()
                ? sheet.node(new Content.Rect(120, 60, 0), Point.ORIGIN)
                : successor(sheet, scene, scene.page().node(ends.get(0)));
        Outcome added = sheet.with(shape);
        return finish(
                bench,
                "Insert Shape",
                new Outcome(
                        Splicing.halfway(
                                scene,
                                added.page(),
                                connectorId,
                                shape.id(),
                                bench.ids().freshOn(added.page())),
                        added.selection()));
    }

    static Typing finish(Workbench bench, String name, Outcome outcome) {
        bench.editor().apply(name, outcome);
        bench.tool().set(Tool.SELECT);
        bench.viewport().revealSelection();
        return new Typing(bench, bench.editor().current());
    }
}
