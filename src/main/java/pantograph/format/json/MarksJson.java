package pantograph.format.json;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.model.Annotations;
import pantograph.model.Marks;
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
    }

    static void writeAnnotations(JsonOutput out, Annotations annotations) throws IOException {
        out.optional("link", annotations.link(), "");
        out.optional("tooltip", annotations.tooltip(), "");
        if (!annotations.data().isEmpty()) {
            out.field("data").texts(annotations.data());
        }
    }
}
