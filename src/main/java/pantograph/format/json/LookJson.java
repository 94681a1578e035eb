package pantograph.format.json;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.model.UnknownField;
import pantograph.model.label.Label;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.TextStyle;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** A {@code style} and a {@code textStyle} that belong to no node: those of a named style, or of an override. */
final class LookJson {
    /** It differs from the default in every field, so the two together tell which fields a file states. */
    private static final Look CONTRARY = new Look(
            new Style(
                    Rgba.NONE,
                    Rgba.NONE,
                    new Pen(0, List.of(1.0), Pen.Cap.SQUARE, Pen.Join.BEVEL, 1, 1),
                    0,
                    Shadow.SOFT,
                    1,
                    Style.Hatch.CROSS),
            new TextStyle(
                    "",
                    1,
                    Rgba.NONE,
                    true,
                    true,
                    true,
                    Rgba.WHITE,
                    Map.of(),
                    true,
                    new ParagraphStyle(Label.Align.RIGHT, 2)));

    private final Changes<Style> style = new Changes<>();
    private final Changes<TextStyle> text = new Changes<>();

    boolean readField(JsonInput in, String name, List<UnknownField> unknown) throws IOException {
        switch (name) {
            case "style" -> StyleJson.read(in, style, unknown);
            case "textStyle" -> in.object(name, unknown, field -> LabelJson.readCharacterField(in, field, text));
            default -> {
                return false;
            }
        }
        return true;
    }

    Look look() {
        return over(Look.DEFAULT);
    }

    private Look over(Look base) {
        return new Look(style.applyTo(base.style()), text.applyTo(base.text()));
    }

    Set<LookField> stated() {
        Set<LookField> fields = EnumSet.allOf(LookField.class);
        fields.removeIf(field -> field.isSame(look(), Look.DEFAULT) && !field.isSame(look(), over(CONTRARY)));
        return fields;
    }

    /** Exactly these fields, also those that have their default. */
    static void write(JsonOutput out, Look look, Set<LookField> fields, List<UnknownField> unknown) throws IOException {
        Set<LookField> atDefault = fields.stream()
                .filter(field -> field.isSame(look, Look.DEFAULT))
                .collect(Collectors.toSet());
        Look usual = Look.DEFAULT.taking(CONTRARY, atDefault);
        StyleJson.write(out, look.style(), usual.style(), unknown);
        out.section(
                "textStyle",
                !look.text().equals(usual.text()),
                unknown,
                () -> LabelJson.writeCharacterFields(out, look.text(), usual.text()));
    }
}
