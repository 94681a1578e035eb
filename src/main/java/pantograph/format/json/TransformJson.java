package pantograph.format.json;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.UnknownField;

/** The {@code transform} of a node. */
final class TransformJson {
    private double x;
    private double y;
    private double rotation;
    private double skew;
    private double scaleX = 1;
    private double scaleY = 1;
    private @Nullable Point anchor;
    private @Nullable Affine matrix;

    private TransformJson() {}

    static Transform read(JsonInput in, List<UnknownField> unknown) throws IOException {
        TransformJson fields = new TransformJson();
        in.object("transform", unknown, name -> fields.readField(in, name));
        Transform parts = new Transform(
                fields.x, fields.y, fields.rotation, fields.skew, fields.scaleX, fields.scaleY, fields.anchor);
        if (fields.matrix == null) {
            return parts;
        }
        if (!parts.matrix().equals(Affine.IDENTITY)) {
            throw in.invalid("a transform has either a \"matrix\" or x, y, rotation, skew and scale, not both");
        }
        return parts.withMatrix(fields.matrix);
    }

    private boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "x" -> x = in.number();
            case "y" -> y = in.number();
            case "rotation" -> rotation = in.number();
            case "skew" -> skew = in.number();
            case "scaleX" -> scaleX = in.number();
            case "scaleY" -> scaleY = in.number();
            case "anchorX" -> anchor = new Point(in.number(), anchor == null ? 0 : anchor.y());
            case "anchorY" -> anchor = new Point(anchor == null ? 0 : anchor.x(), in.number());
            case "matrix" -> {
                List<Double> m = in.numbers(6);
                matrix = new Affine(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    static void write(JsonOutput out, Transform transform, List<UnknownField> unknown) throws IOException {
        out.section("transform", !transform.equals(Transform.IDENTITY), unknown, () -> {
            out.optional("x", transform.x(), 0);
            out.optional("y", transform.y(), 0);
            out.optional("rotation", transform.rotation(), 0);
            out.optional("skew", transform.skew(), 0);
            out.optional("scaleX", transform.scaleX(), 1);
            out.optional("scaleY", transform.scaleY(), 1);
            Point anchor = transform.anchor();
            if (anchor != null) {
                // Written even if 0: a pivot on the corner is not the same as none.
                out.field("anchorX").number(anchor.x());
                out.field("anchorY").number(anchor.y());
            }
        });
    }
}
