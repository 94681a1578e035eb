package pantograph.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;

/**
 * What one instance has otherwise than its component, in one part. Null leaves a field to the component.
 *
 * @param look only its {@code fields} count
 */
public record PartOverride(
        @Nullable String text,
        @Nullable Boolean hidden,
        @Nullable String styleName,
        Look look,
        Set<LookField> fields,
        List<UnknownField> unknown) {
    public static final PartOverride NONE = new PartOverride(null, null, null, Look.DEFAULT, Set.of(), List.of());

    public PartOverride {
        look = Look.DEFAULT.taking(look, fields);
        fields = Set.copyOf(fields);
        unknown = List.copyOf(unknown);
    }

    /** What makes {@code wanted} of {@code usual}, as far as an override can. */
    static PartOverride between(Node usual, Node wanted, List<UnknownField> unknown) {
        return new PartOverride(
                ifOther(wanted.label().text().plain(), usual.label().text().plain()),
                ifOther(wanted.marks().hidden(), usual.marks().hidden()),
                ifOther(wanted.marks().styleName(), usual.marks().styleName()),
                Looks.of(wanted),
                Looks.of(wanted).differences(Looks.of(usual)),
                unknown);
    }

    private static <T> @Nullable T ifOther(T wanted, T usual) {
        return wanted.equals(usual) ? null : wanted;
    }

    Node applyTo(Node part) {
        Marks marks = part.marks()
                .withHidden(Objects.requireNonNullElse(hidden, part.marks().hidden()))
                .withStyleName(
                        Objects.requireNonNullElse(styleName, part.marks().styleName()));
        return Looks.taking(
                part.withMarks(marks)
                        .withLabel(text == null ? part.label() : part.label().saying(text)),
                look,
                fields);
    }

    /** This one, and {@code inner} for what this leaves alone. */
    PartOverride over(PartOverride inner) {
        Set<LookField> both =
                Stream.concat(fields.stream(), inner.fields.stream()).collect(Collectors.toSet());
        return new PartOverride(
                text == null ? inner.text : text,
                hidden == null ? inner.hidden : hidden,
                styleName == null ? inner.styleName : styleName,
                inner.look.taking(look, fields),
                both,
                inner.unknown);
    }
}
