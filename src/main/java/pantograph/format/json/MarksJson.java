package pantograph.format.json;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.model.Annotations;
import pantograph.model.Marks;
import pantograph.model.Rigging;
import pantograph.model.UnknownField;

/** The {@link Marks} of a node or part. */
final class MarksJson {
    private final JsonInput in;
    private final List<UnknownField> unknown;
    private Marks marks = Marks.NONE;
    private @Nullable String styleName;

    MarksJson(JsonInput in, List<UnknownField> unknown) {
        this.in = in;
        this.unknown = unknown;
    }

    boolean readField(String name) throws IOException {
        switch (name) {
            case "name" -> marks = marks.withName(in.text());
            case "hidden" -> marks = marks.withHidden(in.flag());
            case "locked" -> marks = marks.withLocked(in.flag());
            case "ornament" -> {
                return in.isFlag() && readOrnament();
            }
            case "rigid" ->
                in.leniently(name, unknown, (again, same) -> rig(marks.rigging().withRigid(again.flag())));
            case "limits" ->
                in.leniently(name, unknown, (again, same) -> {
                    List<Double> angles = again.numbers(2);
                    if (angles.get(0) > angles.get(1) || angles.get(0) < -360 || angles.get(1) > 360) {
                        throw again.invalid("the limits are out of range");
                    }
                    return rig(marks.rigging().withLimits(new Rigging.Limits(angles.get(0), angles.get(1))));
                });
            case "styleName", "link", "tooltip" -> {
                return in.isText() && readWords(name);
            }
            case "data" ->
                in.leniently(
                        name,
                        unknown,
                        (again, same) -> annotate(marks.annotations().withData(again.map(again::text))));
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean rig(Rigging rigging) {
        marks = marks.withRigging(rigging);
        return true;
    }

    private boolean readOrnament() throws IOException {
        marks = marks.withOrnament(in.flag());
        return true;
    }

    private boolean readWords(String name) throws IOException {
        if (name.equals("styleName")) {
            styleName = in.text();
            return true;
        }
        return annotate(
                name.equals("link")
                        ? marks.annotations().withLink(in.text())
                        : marks.annotations().withTooltip(in.text()));
    }

    private boolean annotate(Annotations annotations) {
        marks = marks.withAnnotations(annotations);
        return true;
    }

    Marks build(String usualStyle) {
        String name = Objects.requireNonNullElse(styleName, usualStyle);
        if (!unknown.isEmpty()) {
            return marks.withStyleName(name).withUnknown(unknown);
        }
        return name.isEmpty() ? marks : in.shared(Marks.class, marks.withStyleName(name));
    }

    static void writeStates(JsonOutput out, Marks marks) throws IOException {
        out.optional("name", marks.name(), "");
        out.optional("hidden", marks.hidden(), false);
        out.optional("locked", marks.locked(), false);
        out.optional("ornament", marks.ornament(), false);
        out.optional("rigid", marks.rigging().rigid(), false);
        Rigging.Limits limits = marks.rigging().limits();
        if (limits != null) {
            out.field("limits").numbers(limits.least(), limits.most());
        }
    }

    static void writeAnnotations(JsonOutput out, Annotations annotations) throws IOException {
        out.optional("link", annotations.link(), "");
        out.optional("tooltip", annotations.tooltip(), "");
        if (!annotations.data().isEmpty()) {
            out.field("data").texts(annotations.data());
        }
    }
}
