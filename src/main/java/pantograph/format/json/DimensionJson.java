package pantograph.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.DimensionLine;

/** The fields that only a dimension has. */
final class DimensionJson implements KindJson.Reader {
    static final KindJson<DimensionLine> FORM = new KindJson<>(
            DimensionLine.class,
            Set.of("measure", "points", "offset", "reading"),
            (type, unknown) -> new DimensionJson(),
            (out, line, unknown) -> write(out, line));

    private DimensionLine.Measure measure = DimensionLine.Measure.LENGTH;
    private @Nullable List<DimensionLine.Spot> spots;
    private double offset;
    private String reading = "";

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "measure" -> measure = in.choice(DimensionLine.Measure.class);
            case "points" -> spots = in.list(() -> readSpot(in));
            case "offset" -> offset = in.number();
            case "reading" -> reading = in.text();
            default -> {
                return false;
            }
        }
        return true;
    }

    private static DimensionLine.Spot readSpot(JsonInput in) throws IOException {
        Changes<DimensionLine.Spot> fields = new Changes<>();
        in.object("", new ArrayList<>(), name -> switch (name) {
            case "at" -> fields.set(in.point(), DimensionLine.Spot::movedTo);
            case "node" ->
                fields.set(
                        in.text(), (spot, node) -> new DimensionLine.Spot(spot.at(), node, spot.shares(), spot.knot()));
            case "shares" ->
                fields.set(
                        in.point(),
                        (spot, shares) -> new DimensionLine.Spot(spot.at(), spot.node(), shares, spot.knot()));
            case "knot" ->
                fields.set(
                        (int) in.length(),
                        (spot, knot) -> new DimensionLine.Spot(spot.at(), spot.node(), spot.shares(), knot));
            default -> throw in.invalid("a point of a dimension has no field " + FileProblem.quoted(name));
        });
        return fields.applyTo(DimensionLine.Spot.free(Point.ORIGIN));
    }

    @Override
    public Content build(NodeJson.Needs needs) throws IOException {
        return new DimensionLine(measure, needs.field("points", spots), offset, reading);
    }

    private static void write(JsonOutput out, DimensionLine line) throws IOException {
        out.optional("measure", line.measure(), DimensionLine.Measure.LENGTH);
        out.field("points").list(() -> {
            for (DimensionLine.Spot spot : line.spots()) {
                out.row(() -> {
                    out.field("at").point(spot.at());
                    out.optional("node", spot.node(), "");
                    if (!spot.shares().equals(Point.ORIGIN)) {
                        out.field("shares").point(spot.shares());
                    }
                    out.optional("knot", spot.knot(), -1);
                });
            }
        });
        out.optional("offset", line.offset(), 0);
        out.optional("reading", line.reading(), "");
    }
}
