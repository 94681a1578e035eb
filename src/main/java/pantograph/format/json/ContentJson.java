package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.UnknownField;

/** The {@code type} of a node and the fields that go with it. Fields of other kinds are unknown ones here. */
final class ContentJson {
    /** A field that came before the type, which alone tells what it means. */
    private record Early(UnknownField field, JsonLocation place) {}

    private final JsonInput in;
    private final List<UnknownField> unknown;
    private List<Early> early = List.of();
    private KindJson.@Nullable Reader reader;

    ContentJson(JsonInput in, List<UnknownField> unknown) {
        this.in = in;
        this.unknown = unknown;
    }

    boolean readField(String name) throws IOException {
        if (reader != null) {
            return reader.readField(in, name);
        }
        if (name.equals("type")) {
            readType();
        } else {
            JsonLocation place = in.place();
            early = early.isEmpty() ? new ArrayList<>() : early;
            early.add(new Early(new UnknownField("", name, in.rawValue()), place));
        }
        return true;
    }

    private void readType() throws IOException {
        if (in.text().isBlank()) {
            throw in.mustBe("the name of a type");
        }
        Kind kind = in.kind();
        KindJson.Reader chosen = KindJson.of(kind).reader(in.text(), unknown);
        reader = chosen;
        for (Early field : early) {
            in.reread(field.field, field.place, unknown, chosen::readField);
        }
    }

    /** {@code needs} complains about a field that is missing. */
    Content build(NodeJson.Needs needs) throws IOException {
        return needs.field("type", reader).build(needs);
    }
}
