package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;
import pantograph.testing.RandomDrawings;

class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FROZEN = "version-1.panto.json";

    private final JsonNode published = JSON.readTree(new File("docs/pantograph.schema.json"));
    private final Schema open = schemaOf(published);

    /** Refuses fields that the schema does not list, so that none can be written without being described. */
    private final Schema closed;

    SchemaTest() throws IOException {
        JsonNode copy = published.deepCopy();
        close(copy);
        closed = schemaOf(copy);
    }

    private static void close(JsonNode part) {
        if (part.path("type").asText().equals("object") && !part.has("additionalProperties")) {
            ((ObjectNode) part).put("additionalProperties", false);
        }
        part.forEach(SchemaTest::close);
    }

    private static Schema schemaOf(JsonNode json) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(json);
    }

    @Test
    void theSamplesAndWhatImportsGiveAreValid() throws IOException, FileProblem {
        for (File sample : new File("samples").listFiles()) {
            assertThat(closed.validate(JSON.readTree(sample)))
                    .as(sample.getName())
                    .isEmpty();
        }
        for (String name : Imported.EXAMPLES) {
            assertThat((name.equals(FROZEN) ? open : closed)
                            .validate(JSON.readTree(
                                    Drawings.bytesOf(Imported.example(name).document()))))
                    .as(name)
                    .isEmpty();
        }
    }

    @Property(seed = "8", tries = 40, shrinking = ShrinkingMode.OFF)
    void anySavedDrawingIsValid(@ForAll long seed) throws IOException {
        RandomDrawings random = new RandomDrawings(seed);
        List<Node> nodes = random.connected(random.page(10), 4).children().stream()
                .map(node -> node.mapTree(random::decorated))
                .toList();
        assertThat(closed.validate(JSON.readTree(Drawings.bytesOf(Document.of(nodes)))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'\"radius\": 8', '\"radius\": -8'",
        "#123456, #12",
        "orthogonal, diagonal",
        "'\"path\": ', '\"d\": '",
        "'\"version\": 1', '\"version\": 3'"
    })
    void whatTheReaderRefusesIsInvalid(String good, String bad) throws IOException {
        String broken = Imported.text(FROZEN).replace(good, bad);
        assertThat(open.validate(JSON.readTree(broken))).isNotEmpty();
        assertThatThrownBy(() -> Imported.of(FROZEN, broken)).isInstanceOf(FileProblem.class);
    }

    /** The file never changes: it stands for all that users saved as version 1. */
    @Test
    void theFrozenFileUsesEveryFieldAndOpensWhole() throws IOException, FileProblem {
        String text = Imported.text(FROZEN);
        Set<String> fields = new TreeSet<>();
        published
                .findValues("$defs")
                .get(0)
                .forEach(part -> part.path("properties").fieldNames().forEachRemaining(fields::add));
        assertThat(fields)
                .filteredOn(name -> !text.contains('"' + name + '"'))
                .as("only read, or new in version 2")
                .containsExactlyInAnyOrder(
                        "matrix",
                        "readable",
                        "arrowSize",
                        "avoid",
                        "background",
                        "styleName",
                        "link",
                        "tooltip",
                        "data",
                        "icon",
                        "tile",
                        "pixelated",
                        "component",
                        "stretch",
                        "overrides",
                        "roughness",
                        "hatch",
                        "strike",
                        "lineSpacing",
                        "paragraph",
                        "part",
                        "lines",
                        "solids",
                        "cells",
                        "columns",
                        "figure",
                        "frame",
                        "gap",
                        "groups",
                        "head",
                        "header",
                        "nodes",
                        "numbering",
                        "participants",
                        "rows",
                        "sources",
                        "span",
                        "steps",
                        "tail",
                        "drawio",
                        "sheet",
                        "ornament",
                        "xml",
                        "read",
                        "at",
                        "role",
                        "order",
                        "unit",
                        "scale",
                        "grid",
                        "isometric",
                        "guides",
                        "rigid",
                        "limits",
                        "measure",
                        "points",
                        "offset",
                        "reading",
                        "shares",
                        "knot");

        Imported frozen = Imported.of(FROZEN, text);
        assertThat(frozen.warnings()).isEmpty();
        assertThat(new String(Drawings.bytesOf(frozen.document()), StandardCharsets.UTF_8))
                .isEqualTo(text);
        assertThat(frozen.words("box")).isEqualTo("Plain rich");
        assertThat(frozen.page().localToPage("box").map(new Point(10, 20)).tidied())
                .isEqualTo(new Point(110, 70));
        assertThat(frozen.route("wire")).contains(new Point(78, 300), new Point(440, 300));
    }
}
