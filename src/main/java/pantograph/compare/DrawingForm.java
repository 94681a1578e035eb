package pantograph.compare;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import pantograph.edit.Theming;
import pantograph.format.json.JsonForms;
import pantograph.model.Document;
import pantograph.model.Resources;
import pantograph.model.UnknownField;

/** The fields that a drawing has apart from its pages, components, styles and conflicts. */
final class DrawingForm {
    private static final String THEME = "theme";

    private DrawingForm() {}

    static ObjectNode of(Document document) {
        ObjectNode form = JsonForms.of(document.unknown().stream()
                .filter(field -> !Conflict.isStore(field))
                .toList());
        // A foreign field of that name gets out of the way, as it does in a file.
        Optional.ofNullable(form.remove(THEME)).ifPresent(foreign -> form.set(THEME + "_", foreign));
        return form.put(THEME, document.resources().themeId());
    }

    static String theme(ObjectNode form) {
        return form.path(THEME).asText();
    }

    static List<UnknownField> unknown(ObjectNode form) {
        return JsonForms.unknownFields(form.deepCopy().without(THEME));
    }

    /** The drawing with these fields, which its shapes follow. */
    static Document applied(Document document, ObjectNode form) {
        Document themed = Theming.following(
                document, new Resources(List.of(), document.resources().ownStyles(), theme(form)));
        return Conflict.stored(new Document(themed.pages(), unknown(form)), Conflict.in(document));
    }
}
