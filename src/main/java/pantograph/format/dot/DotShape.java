package pantograph.format.dot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.format.graph.Boxes;
import pantograph.format.io.Import;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.link.Attachment;
import pantograph.model.link.Side;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The node for a vertex, with the boxes of its named fields, and that around all of them. */
record DotShape(Node node, Map<String, Box> ports, Box fields) {
    private static final double PIXELS_PER_INCH = 72;
    private static final Vec MARGINS = new Vec(20, 10);
    private static final Rgba FILLED = Rgba.opaque(0xd3d3d3);
    private static final List<String> COMPASS = List.of("nw", "n", "ne", "w", "c", "e", "sw", "s", "se");

    DotShape(Node node) {
        this(node, Map.of(), node.content().box());
    }

    /** {@code across} is the direction of a record's outermost fields. */
    static DotShape of(String id, Attributes attributes, DotText text, boolean across) {
        Import job = text.job();
        String shape = ShapeKinds.nameIn(attributes);
        boolean bare = shape.matches("plaintext|plain|none|underline") || attributes.number("peripheries", 1) == 0;
        Rgba ink = attributes.firstColor("color", Rgba.INK, job);
        Ink fill = shape.equals("point")
                ? attributes.fill(Rgba.INK, job)
                : attributes.get("style", "").matches(".*(filled|radial|striped|wedged).*")
                        ? attributes.fill(FILLED, job)
                        : Rgba.NONE;
        Style style = new Style(fill, bare ? Rgba.NONE : ink, attributes.pen(), 1, null);
        Vec least = new Vec(
                Math.max(1, attributes.number("width", 0.75) * PIXELS_PER_INCH),
                Math.max(1, attributes.number("height", 0.5) * PIXELS_PER_INCH));
        Attributes.Value source = attributes.value("label").orElse(new Attributes.Value("\\N", false));
        if (shape.equals("point") || attributes.styled("invis")) {
            double side = Numbers.clamp(attributes.number("width", 0.07) * PIXELS_PER_INCH, 2, 200);
            Node dot = Node.of(id, Boxes.content("ellipse", shape.equals("point") ? new Vec(side, side) : least));
            return new DotShape(dot.withStyle(attributes.styled("invis") ? Style.BARE : style));
        }
        Optional<Field> table = source.html()
                ? TableField.in(text.parse(source.text()), text, ink).map(Field.class::cast)
                : Optional.empty();
        Optional<Field> field = table.isEmpty() && shape.matches("M?record")
                ? Optional.of(RecordField.parse(source, across, text))
                : table;
        String kind = ShapeKinds.of(shape, attributes, job);
        boolean square = shape.matches("(double|M)?circle|M?square") || attributes.flag("regular", false);
        Content.Sized smallest =
                Boxes.content(kind, square ? new Vec(1, 1).times(Math.min(least.x(), least.y())) : least);
        if (field.isPresent()) {
            return divided(
                    Node.of(id, Boxes.around(smallest, field.get().size(), square))
                            .withStyle(style),
                    field.get(),
                    job);
        }
        Label label = text.label(source).withVerticalAlign(DotText.verticalAlign(attributes.get("labelloc", "c")));
        Vec needed = Boxes.sizeOf(label.text(), Double.POSITIVE_INFINITY)
                .plus(kind.matches("rect|rounded") ? MARGINS : new Vec(10, 8));
        boolean fixed = attributes.flag("fixedsize", false)
                || attributes.get("fixedsize", "").equals("shape");
        Content.Sized content = fixed ? smallest : Boxes.around(smallest, needed, square);
        return new DotShape(Node.of(id, content).withStyle(style).withLabel(label.withGrow(!fixed)));
    }

    /** A box is the table itself; any other shape holds it. */
    private static DotShape divided(Node frame, Field field, Import job) {
        Field.Sheet sheet = new Field.Sheet(frame.style().withFill(Rgba.NONE));
        Box box = frame.content().box();
        Vec half = field.size().times(0.5);
        boolean isBox = frame.content().kind() == Kind.RECT;
        Box fields =
                isBox ? box : Box.spanning(box.centre().plus(half), box.centre().plus(half.times(-1)));
        field.place(fields, sheet);
        if (sheet.cells.isEmpty() || (sheet.cells.size() == 1 && field instanceof RecordField)) {
            return new DotShape(
                    frame.withLabel(sheet.cells.keySet().stream()
                            .findFirst()
                            .map(Node::label)
                            .orElse(frame.label())),
                    sheet.ports,
                    fields);
        }
        Style own = field instanceof TableField table ? table.style() : Style.BARE;
        Style around = !isBox
                ? own
                : frame.style()
                        .withFill(
                                own.fill().isVisible()
                                        ? own.fill()
                                        : frame.style().fill());
        Table table = Tables.ofBoxes(
                sheet.cells,
                Node.of("", isBox ? frame.content() : Cell.USUAL.content())
                        .withStyle(around.hasStroke() ? around : own.withFill(around.fill())),
                top -> Optional.empty());
        return new DotShape(
                isBox
                        ? Node.of(frame.id(), table)
                        : frame.withChildren(KeyedList.of(List.of(Node.of(job.id(frame.id() + ":table"), table)
                                .withTransform(Transform.at(fields.minX(), fields.minY()))))),
                sheet.ports,
                fields);
    }

    /** For a port such as {@code f1}, {@code ne} or {@code f1:ne}. {@code usual} is the side that the flow suggests. */
    Attachment attachment(String port, Side usual) {
        Box whole = node.content().box();
        String name =
                ports.containsKey(port) || port.indexOf(':') < 0 ? port : port.substring(0, port.lastIndexOf(':'));
        Box field = name.isEmpty() ? null : ports.get(name);
        int compass = ports.containsKey(port) ? -1 : COMPASS.indexOf(port.substring(port.lastIndexOf(':') + 1));
        if (field == null && (compass < 0 || compass == COMPASS.indexOf("c"))) {
            return Attachment.on(node.id());
        }
        Box box = field == null ? whole : field;
        // From the centre of a field an edge could leave any way, so it takes the side that the flow suggests.
        Point tip = compass >= 0 && compass != COMPASS.indexOf("c")
                ? box.at(compass % 3 / 2.0, Math.floorDiv(compass, 3) / 2.0)
                : Stream.concat(Stream.of(usual), Stream.of(Side.values()))
                        .map(side -> side.on(box, box.centre()))
                        .filter(point -> !fields.grown(-6).contains(point))
                        .findFirst()
                        .orElse(usual.on(box, box.centre()));
        Vec outwards = tip.minus(whole.centre()).unit();
        return Attachment.Port.at(
                node.id(),
                whole,
                field != null
                        ? tip
                        : node.content()
                                .outline()
                                .lastExit(whole.centre(), outwards)
                                .orElse(tip));
    }
}
