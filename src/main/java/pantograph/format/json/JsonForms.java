package pantograph.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import pantograph.geometry.RefusedException;
import pantograph.model.IconShape;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.UnknownField;
import pantograph.model.look.NamedStyle;

/**
 * Single things as the file spells them, without their children. Comparing works on these forms, so a new field of the
 * file takes part by itself. Reading a form that makes no sense throws a {@link RefusedException}.
 */
public final class JsonForms {
    /** Where the form of an icon has its artwork, which a file stores elsewhere. */
    public static final String ARTWORK = "(artwork)";

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonInput.FACTORY.copy())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    private interface Reading<T> {
        T read(JsonInput in) throws IOException;
    }

    private JsonForms() {}

    public static ObjectNode of(Node node) {
        ObjectNode form = written(out -> NodeJson.write(out, node.withChildren(KeyedList.empty())));
        if (node.content() instanceof IconShape icon) {
            form.set(
                    ARTWORK,
                    written(out -> IconsJson.write(out, List.of(icon.art()))).get("icons"));
        }
        return form;
    }

    public static Node node(ObjectNode form) {
        ObjectNode own = MAPPER.createObjectNode().setAll(form);
        JsonNode artwork = own.remove(ARTWORK);
        ArrayNode both = MAPPER.createArrayNode().add(artwork == null ? MAPPER.createArrayNode() : artwork);
        both.addArray().add(own);
        return read(
                both,
                in -> in.pair(
                        () -> {
                            in.icons.read(in);
                            return true;
                        },
                        () -> NodeJson.readList(in, new HashSet<>(), 1),
                        (read, nodes) -> nodes.get(0)));
    }

    public static ObjectNode of(PageSetup setup) {
        return written(out -> PageJson.write(out, Page.of(setup, List.of()))).without("children");
    }

    public static PageSetup setup(ObjectNode form) {
        return read(form, in -> new PageJson(in, new HashSet<>(), "page").read())
                .setup();
    }

    public static ObjectNode of(NamedStyle style) {
        return written(out -> ResourcesJson.write(out, style));
    }

    public static NamedStyle style(ObjectNode form) {
        return read(form, in -> ResourcesJson.readStyle(in, new HashSet<>()));
    }

    public static ObjectNode of(List<UnknownField> fields) {
        return written(out -> out.unknown("", fields));
    }

    public static List<UnknownField> unknownFields(ObjectNode form) {
        List<UnknownField> fields = new ArrayList<>();
        form.forEachEntry((name, value) -> fields.add(new UnknownField("", name, value.toString())));
        return fields;
    }

    private interface Writing {
        void write(JsonOutput out) throws IOException;
    }

    private static ObjectNode written(Writing fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
        try {
            try (JsonOutput out = new JsonOutput(bytes)) {
                out.line(() -> fields.write(out));
            }
            return (ObjectNode) MAPPER.readTree(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T read(JsonNode form, Reading<T> reading) {
        try (JsonParser parser = JsonInput.FACTORY.createParser(form.toString())) {
            parser.nextToken();
            return reading.read(new JsonInput(parser));
        } catch (JsonProcessingException e) {
            throw new RefusedException("That does not fit the drawing as it is now: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
