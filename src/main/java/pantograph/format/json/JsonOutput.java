package pantograph.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.model.UnknownField;

/** Writes JSON for a line-based diff: nodes have a line for each field, and small objects stay on their line. */
public final class JsonOutput implements Closeable {
    /** Writes the members of an object or list. */
    public interface Members {
        void write() throws IOException;
    }

    private final JsonGenerator generator;

    /** The names in the objects that are open; those of the innermost start at {@link #firstName}. */
    private final List<String> names = new ArrayList<>();

    private int firstName;
    private final Layout layout = new Layout();

    public JsonOutput(OutputStream output) throws IOException {
        generator = JsonInput.FACTORY
                .createGenerator(output)
                .setPrettyPrinter(layout)
                .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8.mappedFeature());
    }

    /** The shortest digits that read back as the same number, alike on every JDK. */
    static String digits(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = NumberOutput.toString(value, true);
        boolean nearOne = Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15;
        return nearOne && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    static String wordFor(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public JsonOutput field(String name) throws IOException {
        generator.writeFieldName(name);
        names.add(name);
        return this;
    }

    /** An object with a line for each field. */
    void block(Members fields) throws IOException {
        object(fields, 0);
    }

    /** An object on one line, which in a list is a line of its own. */
    void row(Members fields) throws IOException {
        object(fields, 1);
    }

    private void object(Members fields, int inline) throws IOException {
        int outer = firstName;
        firstName = names.size();
        generator.writeStartObject();
        layout.inline += inline;
        fields.write();
        generator.writeEndObject();
        layout.inline -= inline;
        names.subList(firstName, names.size()).clear();
        firstName = outer;
    }

    /** An object on one line. */
    public void line(Members fields) throws IOException {
        layout.inline++;
        block(fields);
        layout.inline--;
    }

    /** A list with a line for each item, unless it is inside a {@link #line}. */
    public void list(Members items) throws IOException {
        generator.writeStartArray();
        items.write();
        generator.writeEndArray();
    }

    public void numbers(double... values) throws IOException {
        layout.inline++;
        list(() -> {
            for (double value : values) {
                number(value);
            }
        });
        layout.inline--;
    }

    public void point(Point point) throws IOException {
        numbers(point.x(), point.y());
    }

    /** On one line. */
    public void points(List<Point> points) throws IOException {
        layout.inline++;
        list(() -> {
            for (Point point : points) {
                point(point);
            }
        });
        layout.inline--;
    }

    /** Null for what JSON cannot say. */
    public void number(double value) throws IOException {
        generator.writeNumber(Double.isFinite(value) ? digits(value) : "null");
    }

    public void text(@Nullable String value) throws IOException {
        generator.writeString(value);
    }

    public void endLine() throws IOException {
        generator.writeRaw('\n');
    }

    // The optional fields: each is left out when it has its usual value.

    void optional(String name, double value, double usual) throws IOException {
        if (value != usual) {
            field(name).number(value);
        }
    }

    void optional(String name, boolean value, boolean usual) throws IOException {
        if (value != usual) {
            generator.writeBooleanField(name, value);
        }
    }

    void optional(String name, String value, String usual) throws IOException {
        if (!value.equals(usual)) {
            field(name).text(value);
        }
    }

    <E extends Enum<E>> void optional(String name, E value, E usual) throws IOException {
        optional(name, wordFor(value), wordFor(usual));
    }

    /** A small object, if it says anything or has unknown fields to keep. */
    void section(String name, boolean needed, List<UnknownField> unknown, Members fields) throws IOException {
        if (needed || unknown.stream().anyMatch(field -> field.section().equals(name))) {
            field(name).line(() -> {
                fields.write();
                unknown(name, unknown);
            });
        }
    }

    /** One whose name has since been given a meaning gets an underscore. */
    void unknown(String section, List<UnknownField> fields) throws IOException {
        for (UnknownField unknown : fields) {
            if (unknown.section().equals(section)) {
                String name = unknown.name();
                while (names.subList(firstName, names.size()).contains(name)) {
                    name += "_";
                }
                field(name);
                generator.writeRawValue(unknown.json());
            }
        }
    }

    @Override
    public void close() throws IOException {
        generator.close();
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private int inline;
        private int depth;

        Layout() {
            super("");
        }

        private void newLine(JsonGenerator out, String otherwise) throws IOException {
            out.writeRaw(inline > 0 ? otherwise : "\n" + "  ".repeat(depth));
        }

        private void end(JsonGenerator out, int members, char bracket) throws IOException {
            depth--;
            if (members > 0) {
                newLine(out, "");
            }
            out.writeRaw(bracket);
        }

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            out.writeRaw('{');
            depth++;
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            out.writeRaw('[');
            depth++;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            newLine(out, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            newLine(out, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            newLine(out, " ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            writeObjectEntrySeparator(out);
        }

        @Override
        public void writeEndObject(JsonGenerator out, int members) throws IOException {
            end(out, members, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int members) throws IOException {
            end(out, members, ']');
        }
    }

    /** An object of strings, on one line. */
    public void texts(Map<String, String> entries) throws IOException {
        line(() -> {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                field(entry.getKey()).text(entry.getValue());
            }
        });
    }
}
