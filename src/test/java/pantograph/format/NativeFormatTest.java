package pantograph.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.UnknownField;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;
import pantograph.testing.RandomDrawings;

class NativeFormatTest {
    private static String fileWith(String node) {
        return "{\"format\": \"pantograph\", \"version\": 1,\n\"pages\": [{\"id\": \"p\", \"children\": [\n"
                + node.replace('\'', '"') + "\n]}]}";
    }

    private static Node readNode(String node) throws FileProblem {
        return read(fileWith(node).getBytes(UTF_8)).pages().get(0).children().get(0);
    }

    @Property(seed = "10", tries = 100)
    void savingAndLoadingChangeNothing(@ForAll long seed) throws FileProblem {
        RandomDrawings random = new RandomDrawings(seed);
        Document document = Document.of(random.connected(random.page(10), 5).children().stream()
                .map(node -> node.mapTree(random::decorated))
                .toList());
        Document loaded = read(bytesOf(document));
        assertThat(loaded).isEqualTo(document);
        assertThat(bytesOf(loaded)).isEqualTo(bytesOf(document));
    }

    @Test
    void aNodeHasALineForEachFieldAndNoDefaults() {
        Node node = labelled(rect("a", 10, 0.002, 120, 60), "Größe")
                .withStyle(Style.DEFAULT.withFill(Rgba.opaque(0xffe119)));
        assertThat(new String(bytesOf(document(node)), UTF_8)).isEqualTo("""
                {
                  "format": "pantograph",
                  "version": 1,
                  "pages": [
                    {
                      "id": "page1",
                      "name": "Page 1",
                      "children": [
                        {
                          "id": "a",
                          "type": "rect",
                          "transform": {"x": 10, "y": 0.002},
                          "width": 120,
                          "height": 60,
                          "style": {"fill": "#ffe119"},
                          "text": "Größe"
                        }
                      ]
                    }
                  ]
                }
                """);
    }

    @Test
    void aMatrixIsAcceptedInSvgOrder() throws FileProblem {
        Node node = readNode("{'id': 'g', 'type': 'group', 'transform': {'matrix': [1, 2, 3, -4, 5, 6]}}");
        assertClose(node.transform().matrix(), new Affine(1, 2, 3, -4, 5, 6));
    }

    @Test
    void fieldsMayComeInAnyOrderAndKeywordsInAnyCase() throws FileProblem {
        Node node = readNode(
                "{'style': {'fill': '#F00'}, 'height': 2, 'width': 1, 'type': 'RECT', 'id': 'a', 'text': null}");
        assertThat(node).isEqualTo(rect("a", 0, 0, 1, 2).withStyle(Style.DEFAULT.withFill(Rgba.opaque(0xff0000))));
    }

    @Test
    void unknownFieldsSurvive() throws FileProblem {
        Node node = readNode("{'id': 'a', 'type': 'group', 'link': {'to': [1.10, 1e400]}, 'style': {'glow': true}}");
        assertThat(new String(bytesOf(document(node)), UTF_8))
                .contains("\"link\": {\"to\":[1.10,1e400]}", "\"style\": {\"glow\": true}");
    }

    @Test
    void anUnknownLibraryShapeIsABoxThatKeepsItsName() throws FileProblem {
        Node node = readNode("{'id': 'a', 'type': 'shape', 'shape': 'from.the.future', 'width': 30, 'height': 20}");
        assertThat(node.content().outline()).isEqualTo(Outline.rectangle(Box.sized(0, 0, 30, 20), 0));
        assertThat(new String(bytesOf(document(node)), UTF_8)).contains("from.the.future");
    }

    @Test
    void aConnectorToAMissingShapeIsFreedWithAWarning() throws FileProblem {
        List<String> warnings = new ArrayList<>();
        Document read = new NativeReader()
                .read(
                        Source.of("a.json", bytesOf(document(rect("a", 0, 0, 40, 20), link("c", "a", "gone")))),
                        warnings::add);
        assertThat(((Connector) read.pages().get(0).node("c").content()).to().attachment())
                .isEqualTo(new Attachment.Free(new Point(100, 10)));
        assertThat(warnings).singleElement().asString().contains("a.json", "\"c\"", "\"gone\"");
    }

    @Test
    void halfASurrogatePairSurvives() throws FileProblem {
        Document document = document(labelled(rect("a", 0, 0, 1, 1), "a" + (char) 0xd83d + "b" + (char) 0xde00));
        assertThat(read(bytesOf(document))).isEqualTo(document);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
    void ordinaryEncodingsOpen(String charset) throws FileProblem {
        String text =
                fileWith("{'id': 'a', 'type': 'group', 'name': 'Größe €'}").replace("\n", "\r\n");
        assertThat(read(text.getBytes(Charset.forName(charset)))
                        .pages()
                        .get(0)
                        .node("a")
                        .marks()
                        .name())
                .isEqualTo("Größe €");
        assertThat(read(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(read(text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'id': 'a', 'type': 'rect', 'width': 'wide'} | column 38: 'width' must be a number, not 'wide'",
                "{'id': 'a', 'type': 'rect', 'width': -1} | column 38: 'width' must be 0 or more, not -1",
                "{'id': 'a', 'type': 'rect', 'width': 1e999} | 'width' must be a number between",
                "{'id': 'a', 'type': 'rect', 'width': 1} | column 1: the node 'a' has no 'height'",
                "{'id': 'a', 'type': ''} | 'type' must be the name of a type",
                "{'id': 'a', 'width': 'wide', 'type': 'rect'} | column 22: 'width' must be a number, not 'wide'",
                "{'id': 'a', 'style': {'fill': '#12'}} | 'fill' must be a colour",
                "{'id': 'a', 'type': 'group'}, {'id': 'a'} | two nodes on this page have the id 'a'",
                "{'id': 'a', 'path': 'M0 0 L', 'type': 'path'} | expected a number at character 7",
                "{'id': 'a', 'transform': {'matrix': [1]}} | 'matrix' must have 6 numbers, not 1",
                "{'id': 'a', 'children': [7]} | each item of 'children' must be an object",
                "{'id': 'a', 'transform': {'x': null}} | 'x' must be a number, not null",
                "{'id' 'a'} | not valid JSON",
                "<<<<<<< HEAD | Git conflict marker"
            })
    void aBadFileIsRefusedWithPlaceAndCause(String node, String cause) {
        assertThatThrownBy(() -> readNode(node))
                .isInstanceOf(FileProblem.class)
                .hasMessageStartingWith("test.json: line 3, ")
                .hasMessageContaining(cause.replace('\'', '"'));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, output -> {
                    output.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": cannot be written: no space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void theDetailOfAnUnknownShapeAndUnknownFieldsOfAnEndsLabelSurvive() throws FileProblem {
        String text = """
            {"format": "pantograph", "version": 1, "pages": [{"id": "p", "children": [
              {"id": "a", "type": "shape", "shape": "from.the.future", "detail": 7, "width": 9, "height": 9},
              {"id": "c", "type": "connector", "from": {"node": "a", "textStyle": {"glow": 2}}, "to": {"point": [5, 5]}}]}]}
            """;
        assertThat(Drawings.bytesOf(Imported.of("a.json", text).document()))
                .asString(StandardCharsets.UTF_8)
                .contains("\"detail\": 7", "\"from\": {\"node\": \"a\", \"textStyle\": {\"glow\": 2}}");
    }

    @Test
    void anUnknownFieldOfARunStaysWithItsCharacters() throws FileProblem {
        Node node = readNode("{'id': 'a', 'type': 'group', 'text': ['plain ', {'text': 'struck', 'strike': [2]}]}");
        Node cut = node.withLabel(node.label().withText(node.label().text().slice(8, 12)));
        assertThat(new String(bytesOf(document(cut)), UTF_8)).contains("{\"text\": \"ruck\", \"strike\": [2]}");
        assertThat(read(bytesOf(document(node)))).isEqualTo(document(node));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'shape': 7",
                "'layer': 'back'",
                "'detail': {'a': [1]}",
                "'from': 'x'",
                "'path': 'a/b'",
                "'image': 'logo.png'",
                "'rounded': 0.5"
            })
    void aFieldOfAnotherKindIsJustUnknownWhereverItStands(String field) throws FileProblem {
        String own = "'id': 'a', 'type': 'rect', 'width': 3, 'height': 4";
        for (String fields : List.of(field + ", " + own, own + ", " + field)) {
            Node node = readNode("{" + fields + "}");
            assertThat(node.content()).isEqualTo(new Content.Rect(3, 4, 0));
            assertThat(written(node).replace(" ", ""))
                    .contains(field.replace('\'', '"').replace(" ", ""));
        }
    }

    private static String written(Node node) {
        return new String(bytesOf(Drawings.document(node)), UTF_8);
    }

    @Test
    void anUnknownFieldMakesWayWhenTheNodeBecomesAKindThatHasItsName() throws FileProblem {
        Node node = readNode("{'id': 'a', 'type': 'rect', 'width': 3, 'height': 4, 'shape': 7, 'shape_': 8}")
                .withContent(new Symbol(Catalogue.get("diamond"), 3, 4));
        Node reread = read(written(node).getBytes(UTF_8)).pages().get(0).node("a");
        assertThat(reread.content()).isEqualTo(node.content());
        assertThat(reread.marks().unknown())
                .containsExactly(new UnknownField("", "shape__", "7"), new UnknownField("", "shape_", "8"));
    }

    @Test
    void aTypeFromALaterReleaseIsKeptAndShownAsABox() throws FileProblem {
        Imported drawing = Imported.of(
                "a.json",
                fileWith(
                        "{'id': 'a', 'type': 'Star', 'radius': 'big'}, {'id': 'b', 'type': 'Star', 'width': 30, 'height': 20}"));
        assertThat(drawing.warnings()).singleElement().asString().contains("\"Star\"", "shown as boxes");
        assertThat(drawing.scene().pageBounds("b")).isEqualTo(Box.sized(0, 0, 30, 20));
        assertThat(written(drawing.page().node("a")))
                .contains("\"version\": 2", "\"type\": \"Star\"", "\"radius\": \"big\"")
                .doesNotContain("width");
        assertThat(read(bytesOf(drawing.document()))).isEqualTo(drawing.document());
    }
}
