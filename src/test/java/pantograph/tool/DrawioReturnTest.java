package pantograph.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.Clipboard;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.composite.table.Table;
import pantograph.edit.Restyling;
import pantograph.edit.Selection;
import pantograph.format.Formats;
import pantograph.format.drawio.DrawioLosses;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Kind;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.Imported;
import pantograph.testing.Monkey;

/** A draw.io file is edited with the real tools, and saved again. */
class DrawioReturnTest {
    @TempDir
    Path folder;

    private String source;
    private Driver driver;

    @BeforeEach
    void open() throws IOException, FileProblem {
        source = Imported.text("team.drawio");
        driver = new Driver(Imported.example("team.drawio").document(), new Clipboard("test"));
    }

    /** By way of the editor's own format, as a recovery copy goes. */
    static String written(Document document) throws IOException, FileProblem {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DrawioWriter().write(Drawings.read(Drawings.bytesOf(document)), ExportOptions.DEFAULT, bytes);
        return bytes.toString(UTF_8);
    }

    private String saved() throws IOException, FileProblem {
        return written(driver.editor.document());
    }

    private void change(String id, UnaryOperator<Node> change) {
        driver.editor.apply("Change", driver.page().update(id, change));
    }

    @ParameterizedTest
    @ValueSource(strings = {"team.drawio", "order.drawio"})
    void aFileComesBackByteForByte(String name) throws IOException, FileProblem {
        assertThat(written(Imported.example(name).document())).isEqualTo(Imported.text(name));
    }

    @Test
    void aMovedShapeIsOneLineAndItsConnectorsStillFloat() throws IOException, FileProblem {
        driver.select("cart").key("shift DOWN", "shift DOWN");
        assertThat(saved()).isEqualTo(source.replace("x=\"40\" y=\"40\"", "x=\"40\" y=\"60\""));
        assertThat(List.of("go", "bent"))
                .allMatch(id -> driver.node(id).connector().from().attachment() instanceof Attachment.Floating);
    }

    @Test
    void aResizedIconAndAFlippedPathStayTheirShapes() throws IOException, FileProblem {
        driver.select("pay").press(driver.handle(1, 1)).dragBy(new Vec(30, 30)).release();
        driver.select("fog").key("shift H");
        assertThat(saved())
                .contains(
                        "resIcon=mxgraph.aws4.lambda;",
                        "x=\"300\" y=\"40\" width=\"90\" height=\"90\"",
                        "ellipse;shape=cloud;whiteSpace=wrap;html=1;flipH=0;");
        assertThat(DrawioLosses.of(driver.editor.document())).isEmpty();
    }

    @Test
    void aNewLookChangesOnlyItsKeys() throws IOException, FileProblem {
        change("cart", node -> node.withStyle(node.style().withFill(Rgba.opaque(0xff0000))));
        change(
                "bent",
                node -> node.withStyle(node.style().withPen(node.style().pen().withWidth(3))));
        assertThat(saved())
                .isEqualTo(source.replace("#DAE8FC", "#ff0000").replace("classicThin;", "classicThin;strokeWidth=3;"));
    }

    @Test
    void newWordsStayTextAndPlaceholdersStay() throws IOException, FileProblem {
        driver.select("cart").key("F2").type("a <b> & c").key("ESCAPE");
        driver.select("pay").key("F2", "ctrl END").type("!").key("ESCAPE");
        change("go", node -> node.withLabel(node.label().saying("then")));
        assertThat(saved())
                .isEqualTo(source.replace("\"Cart\"", "\"a &amp;lt;b&amp;gt; &amp;amp; c\"")
                        .replace(" live", " live!")
                        .replace("\"next\"", "\"then\""));
    }

    @Test
    void aCopyIsTheSameShapeAndANewConnectorFloats() throws IOException, FileProblem {
        driver.select("pay").key("ctrl D");
        String copy = driver.current().id();
        change(copy, node -> node.withTransform(Transform.at(-200, 40)));
        driver.select(copy, "cart").key("ctrl J");
        String added = saved().lines().filter(line -> !source.contains(line)).collect(Collectors.joining());
        assertThat(added)
                .contains("id=\"" + copy + "\"", "link=\"javascript:void(0)\"", "edgeStyle=orthogonalEdgeStyle")
                .doesNotContain("exitX", "entryX", "<Array");
        assertThat(saved().lines())
                .containsSubsequence(source.lines().toList())
                .filteredOn(line -> line.contains("resIcon=mxgraph.aws4.lambda;"))
                .hasSize(2);
    }

    @Test
    void aConnectorOnTheGlyphOfAnIconIsOnThatIcon() throws IOException, FileProblem {
        driver.editor.apply("Connect", driver.page().add(null, List.of(Drawings.link("new", "fog", "pay-part"))));
        assertThat(saved()).contains("source=\"fog\" target=\"pay\"");
    }

    @Test
    void theGlyphOfAnIconGoesWithItsTile() throws IOException, FileProblem {
        driver.hold("ctrl").click(driver.onScreen("pay", 30, 30)).hold("");
        assertThat(driver.selected()).containsExactly("pay");
        driver.editor.apply(
                "Restyle",
                new Restyling(driver.page(), driver.editor.selection())
                        .eachStyle(style -> style.withStroke(Rgba.opaque(0x00ff00))));
        assertThat(driver.node("pay-part").style().stroke()).isEqualTo(Rgba.opaque(0x00ff00));
        assertThat(saved()).isEqualTo(source.replace("strokeColor=#ffffff", "strokeColor=#00ff00"));

        driver.key("ctrl UP").type("Bill").key("ESCAPE");
        assertThat(driver.current().children()).hasSize(1);
        assertThat(saved().split("resIcon=mxgraph.aws4.lambda;", -1)).hasSize(3);
    }

    @Test
    void aDeletedShapeLeavesItsConnectorAtThatPoint() throws IOException, FileProblem {
        driver.select("pay").key("DELETE");
        assertThat(saved())
                .doesNotContain("\"pay\"")
                .contains("<mxPoint x=\"300\" y=\"70\" as=\"targetPoint\" />", "\"go-note\"");
    }

    @Test
    void aTableKeepsItsCellsAndGainsARow() throws IOException, FileProblem {
        driver.editor.select(Selection.of(driver.page(), "stock").withPart("count"));
        driver.key("F2").type("13").key("ESCAPE");
        assertThat(saved()).isEqualTo(source.replace("\"12\"", "\"13\""));

        driver.run("table.row.below").type("Bolts").key("ESCAPE");
        Imported again = Imported.of("a.drawio", saved());
        assertThat(Table.of(again.node("stock")).orElseThrow().rows())
                .extracting(row -> row.texts().get(0))
                .containsExactly("Stock", "Nuts", "Bolts");
        assertThat(again.connector("bent").to().path()).isEqualTo("stock/row1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.drawio", "a.xml", "a.drawio.svg", "a.drawio.png"})
    void itIsSavedInPlaceInEveryForm(String name) throws IOException, FileProblem {
        Path file = folder.resolve(name);
        Formats.save(driver.editor.document(), file);
        Formats.Reading reading = Formats.read(Source.of(file), warning -> {});
        assertThat(reading.imported()).isFalse();
        assertThat(written(reading.document())).isEqualTo(source);
    }

    @Test
    void lineEndsAndCompressionStayAsTheyWere() throws IOException, FileProblem {
        Path file = Files.writeString(folder.resolve("a.drawio"), "\uFEFF" + source.replace("\n", "\r\n"));
        byte[] before = Files.readAllBytes(file);
        Formats.save(Formats.read(file, warning -> {}), file);
        assertThat(file).hasBinaryContent(before);

        String packed =
                "<mxfile><diagram id=\"p\" name=\"P\">UzV2zq1wL0osyPDNT0nNUTV2VTV2LsrPL1E1coNwgAw0FQA=</diagram></mxfile>";
        Document document = Imported.of("a.drawio", packed).document();
        String text = written(
                document.replace(document.pages().get(0).add(null, List.of(Drawings.rect("new", 0, 0, 10, 10)))));
        assertThat(text).doesNotContain("mxCell");
        assertThat(Imported.of("a.drawio", text).page().contains("new")).isTrue();
    }

    @Test
    void whatDrawioCannotHoldIsNamed() {
        change("cart", node -> node.withTransform(node.transform().withSkew(20)));
        driver.select("fog").key("ctrl shift K");
        assertThat(DrawioLosses.of(driver.editor.document()))
                .containsExactly(
                        "components become plain groups, which no longer follow each other",
                        "skewed shapes are redrawn as outlines, with level text");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void afterRandomEditsTheFileShowsWhatTheEditorDoes(long seed) throws IOException, FileProblem {
        assertThat(differences(edited(driver.editor.document(), seed))).isEmpty();
    }

    static Document edited(Document start, long seed) {
        Monkey monkey = new Monkey(seed, random -> start);
        monkey.driver().run("zoom.all");
        IntStream.range(0, 600).forEach(event -> monkey.act());
        monkey.driver().controller.settle();
        return monkey.driver().editor.document();
    }

    /** In words, places, fills and connections, between a drawing and its file. */
    static List<String> differences(Document document) throws IOException, FileProblem {
        Page ours = document.pages().get(0);
        Imported theirs = Imported.of("a.drawio", written(document));
        Scene scene = Scene.of(ours);
        Scene read = theirs.scene();
        List<String> found = new ArrayList<>();
        for (String id : ours.idsWhere(node -> !node.isGroup())) {
            Node node = ours.node(id);
            if (ours.chain(id).stream().anyMatch(outer -> outer.marks().ornament())
                    || !ours.localToPage(id).isInvertible()) {
                continue;
            }
            if (!read.page().contains(id)) {
                found.add(id + " is missing");
                continue;
            }
            Node again = read.page().node(id);
            BiConsumer<String, Boolean> require = (what, holds) -> {
                if (!holds) {
                    found.add(id + " has another " + what);
                }
            };
            require.accept("text", wordsOf(node).equals(wordsOf(again)));
            if (node.isConnector()) {
                require.accept(
                        "end",
                        node.connector().targets().size()
                                == again.connector().targets().size());
            } else if (!node.content().isPicture() && node.content().kind() != Kind.ICON) {
                require.accept(
                        "place",
                        scene.pageBounds(id)
                                        .centre()
                                        .distanceTo(read.pageBounds(id).centre())
                                < 1 + 0.02 * scene.pageBounds(id).longerSide());
                require.accept(
                        "fill",
                        !node.content().hasInside()
                                || !node.style().fill().isVisible()
                                || node.style()
                                        .fill()
                                        .mainColor()
                                        .withAlpha(255)
                                        .equals(again.style().fill().mainColor().withAlpha(255)));
            }
        }
        return found;
    }

    private static List<String> wordsOf(Node node) {
        return Stream.of(LabelSlot.allText(node).split("[\\s\\u00a0]+", -1))
                .filter(word -> !word.matches("|--"))
                .sorted()
                .toList();
    }
}
