package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.UnknownField;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;

/** The fields that only a connector has. */
final class ConnectorJson implements KindJson.Reader {
    static final KindJson<Connector> FORM = new KindJson<>(
            Connector.class,
            Set.of("from", "to", "routing", "waypoints", "provisional", "rounded", "jumps", "labelAt", "avoid"),
            (type, unknown) -> new ConnectorJson(unknown),
            ConnectorJson::write);

    private static final Connector USUAL =
            Connector.between(new Attachment.Free(Point.ORIGIN), new Attachment.Free(Point.ORIGIN), Routing.STRAIGHT);

    private final List<UnknownField> unknown;
    private final Changes<Connector> changes = new Changes<>();
    private @Nullable End from;
    private @Nullable End to;
    private boolean provisional;

    private ConnectorJson(List<UnknownField> unknown) {
        this.unknown = unknown;
    }

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "from" -> from = readEnd(in, name, USUAL.from());
            case "to" -> to = readEnd(in, name, USUAL.to());
            case "routing" -> changes.set(in.choice(Routing.class), Connector::withRouting);
            case "waypoints" -> changes.set(in.list(in::point), Connector::withWaypoints);
            case "provisional" -> provisional = in.flag();
            case "rounded" -> changes.set(in.flag(), Connector::withRounded);
            case "avoid" -> changes.set(in.flag(), Connector::withAvoids);
            case "jumps" -> changes.set(in.flag(), Connector::withJumps);
            case "labelAt" -> changes.set(in.between(0, 1), Connector::withLabelAt);
            default -> {
                return false;
            }
        }
        return true;
    }

    private End readEnd(JsonInput in, String section, End usual) throws IOException {
        JsonLocation start = in.place();
        EndFields fields = new EndFields(in);
        in.object(section, unknown, fields::read);
        fields.unknownInLabel.forEach(
                field -> unknown.add(new UnknownField(section + " label", field.name(), field.json())));
        Attachment attachment;
        if (fields.node != null) {
            attachment = fields.port != null
                    ? new Attachment.Port(fields.node, fields.port, fields.part)
                    : new Attachment.Floating(fields.node, fields.side, fields.part);
        } else if (fields.point != null) {
            attachment = new Attachment.Free(fields.point);
        } else {
            throw in.invalid(start, FileProblem.quoted(section) + " needs a \"node\" or a \"point\"");
        }
        return fields.rest.applyTo(usual).withAttachment(attachment).withLabel(fields.label.build(End.NO_LABEL));
    }

    private static final class EndFields {
        final JsonInput in;
        final Changes<End> rest = new Changes<>();
        final List<UnknownField> unknownInLabel = new ArrayList<>();
        final LabelJson label;

        @Nullable
        String node;

        @Nullable
        Point port;

        @Nullable
        Point point;

        @Nullable
        Side side;

        String part = "";

        EndFields(JsonInput in) {
            this.in = in;
            this.label = new LabelJson(in, unknownInLabel);
        }

        boolean read(String name) throws IOException {
            switch (name) {
                case "node" -> node = in.text();
                case "part" -> part = in.text();
                case "port" -> port = in.point();
                case "point" -> point = in.point();
                case "side" -> side = in.choice(Side.class);
                case "arrow" -> rest.set(in.choice(Arrow.class), End::withArrow);
                case "labelAt" -> rest.set(in.between(0, 1), End::withLabelAt);
                case "arrowSize" -> rest.set(in.between(End.SMALLEST_ARROW, End.LARGEST_ARROW), End::withArrowSize);
                case "text" -> label.readText();
                case "textStyle" -> label.readTextStyle();
                default -> {
                    return false;
                }
            }
            return true;
        }
    }

    @Override
    public Connector build(NodeJson.Needs needs) throws IOException {
        End start = needs.field("from", from);
        End finish = needs.field("to", to);
        return changes.applyTo(USUAL)
                .withEnd(true, usual -> start)
                .withEnd(false, usual -> finish)
                .withProvisional(provisional);
    }

    private static void write(JsonOutput out, Connector connector, List<UnknownField> unknown) throws IOException {
        out.section(
                "from", true, unknown, () -> writeEnd(out, connector.from(), USUAL.from(), inLabel("from", unknown)));
        out.section("to", true, unknown, () -> writeEnd(out, connector.to(), USUAL.to(), inLabel("to", unknown)));
        out.optional("routing", connector.routing(), USUAL.routing());
        if (!connector.waypoints().isEmpty()) {
            out.field("waypoints").points(connector.waypoints());
        }
        out.optional("provisional", connector.provisional(), false);
        out.optional("rounded", connector.rounded(), false);
        out.optional("jumps", connector.jumps(), false);
        out.optional("avoid", connector.avoids(), true);
        out.optional("labelAt", connector.labelAt(), USUAL.labelAt());
    }

    private static List<UnknownField> inLabel(String end, List<UnknownField> unknown) {
        return unknown.stream()
                .filter(field -> field.section().equals(end + " label"))
                .map(field -> new UnknownField("textStyle", field.name(), field.json()))
                .toList();
    }

    private static void writeEnd(JsonOutput out, End end, End usual, List<UnknownField> unknownInLabel)
            throws IOException {
        if (end.attachment() instanceof Attachment.Free free) {
            out.field("point").point(free.point());
        } else {
            out.field("node").text(end.node());
            out.optional("part", end.attachment().part(), "");
        }
        if (end.attachment() instanceof Attachment.Port port) {
            out.field("port").point(port.shares());
        } else if (end.attachment() instanceof Attachment.Floating floating && floating.side() != null) {
            out.field("side").text(JsonOutput.wordFor(floating.side()));
        }
        out.optional("arrow", end.arrow(), usual.arrow());
        out.optional("arrowSize", end.arrowSize(), 1);
        LabelJson.write(out, end.label(), End.NO_LABEL, unknownInLabel);
        out.optional("labelAt", end.labelAt(), 0);
    }

    /** Whether release 0.1 would refuse it, or draw it otherwise. There, only a route without waypoints avoids shapes. */
    static boolean needsVersion2(Connector connector) {
        return (!connector.avoids()
                        && connector.routing() == Routing.ORTHOGONAL
                        && connector.waypoints().isEmpty())
                || Stream.of(connector.from(), connector.to())
                        .anyMatch(end -> end.arrow() == Arrow.NOTCHED
                                || end.arrow() == Arrow.SOCKET
                                || (end.arrow() != Arrow.NONE && end.arrowSize() != 1));
    }
}
