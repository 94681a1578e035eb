package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.model.Node;
import pantograph.model.UnknownField;
import pantograph.model.style.Style;

/** What all stored parts of a table or sequence diagram have: an id, a look, text and annotations. */
final class PartJson {
    private final JsonInput in;
    private final JsonLocation start;
    private final List<UnknownField> unknown = new ArrayList<>();
    private final Changes<Style> style = new Changes<>();
    private final LabelJson label;
    private final MarksJson marks;
    private @Nullable String id;

    /** Reads an object. {@code own} takes the fields that only this kind of part has. */
    PartJson(JsonInput in, Set<String> ids, JsonInput.Fields own) throws IOException {
        this.in = in;
        this.start = in.place();
        this.label = new LabelJson(in, unknown);
        this.marks = new MarksJson(in, unknown);
        in.object("", unknown, name -> {
            switch (name) {
                case "id" -> id = in.uniqueId(ids, "parts of this node");
                case "style" -> StyleJson.read(in, style, unknown);
                case "text" -> label.readText();
                case "textStyle" -> label.readTextStyle();
                default -> {
                    return marks.readField(name) || own.read(name);
                }
            }
            return true;
        });
    }

    Node withId(Node usual) throws IOException {
        if (id == null) {
            throw in.invalid(start, "this part has no \"id\"");
        }
        return over(usual).withId(id);
    }

    Node over(Node usual) {
        return usual.withStyle(in.shared(Style.class, style.applyTo(usual.style())))
                .withLabel(label.build(usual.label()))
                .withMarks(marks.build(usual.marks().styleName()));
    }

    /** On one line. The id is left out if it is that of {@code usual}. */
    static void write(JsonOutput out, Node part, Node usual, JsonOutput.Members own) throws IOException {
        List<UnknownField> unknown = part.marks().unknown();
        out.row(() -> {
            out.optional("id", part.id(), usual.id());
            own.write();
            MarksJson.writeStates(out, part.marks());
            out.optional("styleName", part.marks().styleName(), usual.marks().styleName());
            StyleJson.write(out, part.style(), usual.style(), unknown);
            LabelJson.write(out, part.label(), usual.label(), unknown);
            MarksJson.writeAnnotations(out, part.marks().annotations());
            out.unknown("", unknown);
        });
    }
}
