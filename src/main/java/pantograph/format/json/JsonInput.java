package pantograph.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.Kind;
import pantograph.model.UnknownField;
import pantograph.model.style.Rgba;

/** A cursor over JSON that reads the value it stands on, and words its complaints for people. */
final class JsonInput {
    /** Reads the value of one field. */
    interface Fields {
        /** False, having read nothing, for a name that it does not know. */
        boolean read(String name) throws IOException;
    }

    /** Like {@link Fields}, through the cursor that it is given. */
    interface LateFields {
        boolean read(JsonInput in, String name) throws IOException;
    }

    /** Reads the value that the cursor stands on. */
    interface Value<T> {
        T read() throws IOException;
    }

    /** A fault in what the JSON says, as opposed to its syntax. */
    static final class Invalid extends JsonParseException {
        Invalid(JsonParser parser, String cause, JsonLocation place) {
            super(parser, cause, place);
        }
    }

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(400_000_000).build())
            .build();

    /** With more fields than this, an object's names go into a set. */
    private static final int FEW_FIELDS = 24;

    private final JsonParser parser;

    /** The names met so far in the objects that are open, innermost last. */
    private final List<String> names = new ArrayList<>();

    private final Map<Object, Object> shared;

    private final Set<String> unknownTypes;

    final IconsJson icons;

    /** The keywords and colours met so far; a large file repeats a few of them without end. */
    private final Map<String, Object> meanings = new HashMap<>();

    JsonInput(JsonParser parser) {
        this(parser, new HashMap<>(), new IconsJson(), new LinkedHashSet<>());
    }

    private JsonInput(JsonParser parser, Map<Object, Object> shared, IconsJson icons, Set<String> unknownTypes) {
        this.parser = parser;
        this.shared = shared;
        this.icons = icons;
        this.unknownTypes = unknownTypes;
    }

    /**
     * Reads an object. Unknown fields go to {@code unknown}. An owner's own field that is null counts as left out;
     * inside a section it is an error, since null is what other programs write for NaN.
     */
    void object(String section, List<UnknownField> unknown, Fields fields) throws IOException {
        expect(JsonToken.START_OBJECT, "an object in { }");
        int first = names.size();
        Set<String> many = null;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            many = many == null && names.size() - first == FEW_FIELDS
                    ? new HashSet<>(names.subList(first, names.size()))
                    : many;
            if (many == null ? !noteName(first, name) : !many.add(name)) {
                throw repeated(name);
            }
            boolean leftOut = parser.nextToken() == JsonToken.VALUE_NULL && (section.isEmpty() || name.equals("node"));
            if (!leftOut && !fields.read(name)) {
                unknown.add(new UnknownField(section, name, rawValue()));
            }
        }
        while (names.size() > first) {
            names.remove(names.size() - 1);
        }
    }

    /** False for a repeat. Jackson's own test makes a set for every object, which is a tenth of the time of reading. */
    private boolean noteName(int first, String name) {
        for (int i = first; i < names.size(); i++) {
            if (names.get(i).hashCode() == name.hashCode() && names.get(i).equals(name)) {
                return false;
            }
        }
        return names.add(name);
    }

    private Invalid repeated(String name) {
        return invalid("the field " + FileProblem.quoted(name) + " is given twice");
    }

    /** Reads a field that was put aside as text. A complaint names the place that it was found at. */
    void reread(UnknownField field, JsonLocation place, List<UnknownField> unknown, LateFields fields)
            throws IOException {
        String name = new String(JsonStringEncoder.getInstance().quoteAsString(field.name()));
        try (JsonParser again = FACTORY.createParser("{\"" + name + "\":" + field.json() + "}")) {
            JsonInput in = new JsonInput(again, shared, icons, unknownTypes);
            again.nextToken();
            in.object(field.section(), unknown, found -> fields.read(in, found));
        } catch (Invalid fault) {
            throw invalid(place, fault.getOriginalMessage());
        }
    }

    /** For a name that release 0.1 left to other programs: a value that does not read is kept as an unknown field. */
    boolean leniently(String name, List<UnknownField> unknown, LateFields fields) throws IOException {
        JsonLocation place = place();
        UnknownField field = new UnknownField("", name, rawValue());
        try {
            reread(field, place, unknown, fields);
        } catch (Invalid foreign) {
            unknown.add(field);
        }
        return true;
    }

    /** An object whose names are data. */
    <T> Map<String, T> map(Value<T> value) throws IOException {
        expect(JsonToken.START_OBJECT, "an object in { }");
        Map<String, T> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (entries.containsKey(name)) {
                throw repeated(name);
            }
            parser.nextToken();
            entries.put(name, value.read());
        }
        return entries;
    }

    /** The value as JSON text. */
    String rawValue() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = FACTORY.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            } while (depth > 0 && parser.nextToken() != null);
        }
        return text.toString();
    }

    <T> List<T> list(Value<T> element) throws IOException {
        expect(JsonToken.START_ARRAY, "a list in [ ]");
        List<T> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(element.read());
        }
        return items;
    }

    /** A list of exactly two values. */
    <A, B, T> T pair(Value<A> first, Value<B> second, BiFunction<A, B, T> combine) throws IOException {
        expect(JsonToken.START_ARRAY, "a pair in [ ]");
        parser.nextToken();
        A a = first.read();
        parser.nextToken();
        B b = second.read();
        parser.nextToken();
        expect(JsonToken.END_ARRAY, "a pair");
        return combine.apply(a, b);
    }

    boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    boolean isText() {
        return parser.currentToken() == JsonToken.VALUE_STRING;
    }

    boolean isFlag() {
        return parser.currentToken().isBoolean();
    }

    boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    String text() throws IOException {
        expect(JsonToken.VALUE_STRING, "text in quotes");
        return parser.getText();
    }

    /** Adds the id to {@code taken}; {@code owners} names what must not share one. */
    String uniqueId(Set<String> taken, String owners) throws IOException {
        String id = text();
        if (id.isEmpty()) {
            throw invalid("an \"id\" must not be empty");
        }
        if (!taken.add(id)) {
            throw invalid("two " + owners + " have the id " + FileProblem.quoted(id));
        }
        return id;
    }

    /** A keyword, in lower case. */
    String word() throws IOException {
        return text().strip().toLowerCase(Locale.ROOT);
    }

    /** A node's type. One that this release does not know is noted. */
    Kind kind() throws IOException {
        if (meanings.get(text()) instanceof Kind known) {
            return known;
        }
        Kind kind = Kind.named(word());
        meanings.put(text(), kind);
        if (kind == Kind.UNKNOWN) {
            unknownTypes.add(text());
        }
        return kind;
    }

    Set<String> unknownTypes() {
        return unknownTypes;
    }

    <E extends Enum<E>> E choice(Class<E> type) throws IOException {
        Object known = meanings.get(text());
        if (type.isInstance(known)) {
            return type.cast(known);
        }
        String word = word();
        for (E option : type.getEnumConstants()) {
            if (JsonOutput.wordFor(option).equals(word)) {
                meanings.put(text(), option);
                return option;
            }
        }
        throw mustBe("one of "
                + Arrays.stream(type.getEnumConstants())
                        .map(JsonOutput::wordFor)
                        .collect(Collectors.joining(", ")));
    }

    boolean flag() throws IOException {
        if (!parser.currentToken().isBoolean()) {
            throw mustBe("true or false");
        }
        return parser.getBooleanValue();
    }

    double number() throws IOException {
        if (!parser.currentToken().isNumeric()) {
            throw mustBe("a number");
        }
        double value = parser.getDoubleValue();
        if (Math.abs(value) > Numbers.LARGEST) {
            throw mustBe("a number between -1e30 and 1e30");
        }
        return value + 0.0;
    }

    double length() throws IOException {
        double value = number();
        if (value < 0) {
            throw mustBe("0 or more");
        }
        return value;
    }

    double between(double least, double most) throws IOException {
        double value = number();
        if (value < least || value > most) {
            throw mustBe("from " + Numbers.display(least, 2) + " to " + Numbers.display(most, 2));
        }
        return value;
    }

    List<Double> numbers(int count) throws IOException {
        List<Double> numbers = list(this::number);
        if (numbers.size() != count) {
            throw invalid(subject() + " must have " + count + " numbers, not " + numbers.size());
        }
        return numbers;
    }

    Point point() throws IOException {
        return pair(this::number, this::number, Point::new);
    }

    Rgba color() throws IOException {
        if (isText() && meanings.get(parser.getText()) instanceof Rgba known) {
            return known;
        }
        Optional<Rgba> color = isText() ? Rgba.parse(parser.getText()) : Optional.empty();
        if (color.isEmpty()) {
            throw mustBe("a colour (#rrggbb, #rrggbbaa or none)");
        }
        meanings.put(parser.getText(), color.get());
        return color.get();
    }

    /** One object for all equal values of this file, as thousands of shapes tend to look alike. */
    <T> T shared(Class<T> type, T value) {
        return type.cast(shared.computeIfAbsent(value, first -> first));
    }

    JsonLocation place() {
        return parser.currentTokenLocation();
    }

    Invalid invalid(String cause) {
        return invalid(place(), cause);
    }

    Invalid invalid(JsonLocation place, String cause) {
        return new Invalid(parser, cause, place);
    }

    Invalid mustBe(String wanted) throws IOException {
        return invalid(subject() + " must be " + wanted + ", not " + found());
    }

    private void expect(JsonToken token, String wanted) throws IOException {
        if (parser.currentToken() != token) {
            throw mustBe(wanted);
        }
    }

    private String subject() {
        JsonStreamContext context = parser.getParsingContext();
        if (parser.currentToken().isStructStart()) {
            context = context.getParent();
        }
        boolean inList = context.inArray();
        while (context != null && context.getCurrentName() == null) {
            context = context.getParent();
        }
        return context == null
                ? "a drawing"
                : (inList ? "each item of " : "") + FileProblem.quoted(context.getCurrentName());
    }

    private String found() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> FileProblem.quoted(parser.getText());
            default -> parser.getText();
        };
    }
}
