package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.read;

import java.awt.datatransfer.Clipboard;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import pantograph.composite.table.Table;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Passage;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.testing.Imported;
import pantograph.tool.command.Styling;
import pantograph.tool.transfer.Insertion;

/** One diagram, edited as text and on the canvas. */
class SourceTest {
    private static final String FLOW = """
        flowchart TD
          %% The happy path.
          a[Order] --> b{Paid?}
          b -->|yes| c[Ship]:::late
          b -- no --> d[Remind]
          c --> e[Close]
          classDef late stroke:#ff0000
          class d,e late
          linkStyle 3 stroke:#00ff00
        """;

    /** Laying out is slow, so the property does it once for each text. */
    private static final Map<String, Document> IMPORTED = new HashMap<>();

    private static Document imported(String text) throws FileProblem {
        return Imported.of("typed.mmd", text).document();
    }

    private static Driver opened(String text) throws FileProblem {
        return new Driver(imported(text), new Clipboard("test"));
    }

    private static SourceEditing source(Driver driver) {
        return SourceEditing.of(driver.editor.scene(), driver.selected());
    }

    private static void type(Driver driver, SourceEditing origin, String text) throws FileProblem {
        SourceEditing.apply(driver.editor, origin.typed(text, driver.editor.scene()));
    }

    private static void rename(Driver driver, String id, String text) {
        driver.select(id).key("ENTER").type(text).key("ESCAPE");
    }

    @Test
    void renamingOnTheCanvasChangesOneWordOfTheText() throws FileProblem {
        Driver driver = opened(FLOW);
        rename(driver, "c", "Send");
        assertThat(source(driver).text()).isEqualTo(FLOW.replace("Ship", "Send"));
        assertThat(source(driver.key("ctrl Z")).text()).isEqualTo(FLOW);
    }

    @Test
    void deletingKeepsWhatElseItsLinesSaidAndLeavesNoTraceInTheFile() throws FileProblem {
        Driver driver = opened(FLOW).select("d").key("DELETE");
        assertThat(source(driver).text())
                .isEqualTo(FLOW.replace("  b -- no --> d[Remind]\n", "")
                        .replace("d,e", "e")
                        .replace("linkStyle 3", "linkStyle 2"));
        assertThat(new String(bytesOf(driver.editor.document()), StandardCharsets.UTF_8))
                .doesNotContain("Remind");
        assertThat(source(driver.select("a").key("DELETE")).text()).contains("path.\n  b{Paid?}\n  b -->|yes| c[Ship]");
    }

    @Test
    void addingAndConnectingAppendLines() throws FileProblem {
        Driver driver =
                opened(FLOW).select("e").key("ctrl DOWN").type("File it").key("ESCAPE");
        assertThat(source(driver).text()).isEqualTo(FLOW + "  FileIt[File it]\n  e --> FileIt\n");
    }

    @Test
    void typingKeepsPlacesAndStylesAlsoThroughALineThatWasCut() throws FileProblem {
        Driver driver = opened(FLOW).select("d").key("shift RIGHT", "shift RIGHT");
        new Styling(driver.controller).changeFill(fill -> Rgba.opaque(0x12ab34));
        Page before = driver.page();
        SourceEditing origin = source(driver);
        type(driver, origin, FLOW.replace("  b -- no --> d[Remind]\n", ""));
        assertThat(driver.page().contains("d")).isFalse();
        type(driver, origin, FLOW.replace("Remind", "Nudge") + "d --> f\nsubgraph Later\nf --> g\nend\n");

        assertThat(driver.node("d"))
                .isEqualTo(before.node("d").withLabel(before.node("d").label().saying("Nudge")));
        assertThat(List.of("a", "b", "c", "e"))
                .allSatisfy(id -> assertThat(driver.node(id)).isEqualTo(before.node(id)));
        assertThat(idsOf(driver.node("Later").children())).contains("f", "g");
        assertThat(List.of("a", "b", "c", "d", "e"))
                .noneMatch(id -> driver.bounds(id).meets(driver.bounds("Later")));
        assertThat(driver.bounds("f").meets(driver.bounds("g"))).isFalse();
        assertThat(driver.key("ctrl Z", "ctrl Z").page()).isEqualTo(before);
    }

    @Test
    void aShapeThatGetsAnotherNameStaysWhereItIs() throws FileProblem {
        Driver driver = opened("flowchart LR\nAlice --> Bob\n");
        Point centre = driver.bounds("Bob").centre();
        type(driver, source(driver), "flowchart LR\nAlice --> Bobby_the_builder\n");
        assertThat(driver.bounds("Bob").centre().distanceTo(centre)).isLessThan(0.01);
        assertThat(driver.node("Bob").label().text().plain()).isEqualTo("Bobby_the_builder");
    }

    @Test
    void aFaultHasItsPlace() throws FileProblem {
        Driver driver = opened(FLOW);
        assertThatThrownBy(() -> type(driver, source(driver), FLOW.replace("c --> e", "c -> e")))
                .isInstanceOfSatisfying(
                        FileProblem.class,
                        problem -> assertThat(List.of(problem.line(), problem.column()))
                                .containsExactly(6L, 5L));
    }

    @Test
    void eachSideFindsWhatIsSelectedOnTheOther() throws FileProblem {
        Driver driver = opened(FLOW).select("d");
        assertThat(source(driver).passagesOf(driver.editor.selection()))
                .extracting(passage -> FLOW.substring(passage.start(), passage.end()))
                .containsExactly("d[Remind]");
        assertThat(source(driver).passageAt(FLOW.indexOf("yes")).map(Passage::node))
                .contains("b->c");
    }

    @Test
    void aPastedDiagramBringsItsTextBesideOthers() throws FileProblem, IOException {
        Driver driver = opened(FLOW);
        Document zoo = Imported.example("zoo.mmd").document();
        new Insertion(driver.bench).insert("Paste", zoo, Scene.of(zoo.pages().get(0)), new Point(900, 0));
        assertThat(source(driver).text()).isEqualTo(Imported.text("zoo.mmd"));
        assertThat(source(driver.select("a")).text()).isEqualTo(FLOW);
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
    }

    @Test
    void anEntityKeepsTheConnectorOnARowWhenTheTextAddsOne() throws FileProblem, IOException {
        String text = Imported.text("shop.mmd");
        Driver driver = opened(text);
        driver.editor.apply(
                "Bind",
                driver.page()
                        .update(
                                "CUSTOMER->ORDER",
                                node -> Connector.change(
                                        node,
                                        line -> line.attached(false, new Attachment.Floating("ORDER", null, "r3")))));
        type(driver, source(driver), text.replace("        int customer", "        date placed\n        int customer"));
        Table table = Table.of(driver.node("ORDER")).orElseThrow();
        assertThat(table.rows().get(3).id()).isEqualTo("r3");
        assertThat(table.rows().get(2).texts()).containsExactly("placed", "date", "");
        assertThat(driver.node("CUSTOMER->ORDER").connector().to().path()).isEqualTo("ORDER/r3");
    }

    @Test
    void aSequenceDiagramChangesLineByLine() throws FileProblem, IOException {
        String text = Imported.text("checkout.mmd");
        Driver driver = opened(text).select("sequence");
        String done =
                source(driver).passageAt(text.indexOf("Done")).orElseThrow().part();
        driver.editor.select(driver.editor.selection().withPart(done));
        driver.key("ctrl DOWN").type("Mail; now").key("ESCAPE");
        assertThat(source(driver).text()).isEqualTo(text.replace("Done\n", "Done\n        W->>D: Mail#59; now\n"));
        type(driver, source(driver), text.replace("Done", "Stored"));
        assertThat(driver.page()
                        .part("sequence", done)
                        .orElseThrow()
                        .label()
                        .text()
                        .plain())
                .isEqualTo("Stored");
    }

    /** Whatever is done on the canvas, the text says it, keeps its comment, and changes nothing when it is typed again. */
    @Property(seed = "14", tries = 150, shrinking = ShrinkingMode.OFF)
    void theTextFollowsAnyEdits(@ForAll long seed) throws FileProblem, IOException {
        Random random = new Random(seed);
        String text = List.of(
                        FLOW,
                        Imported.text("zoo.mmd"),
                        Imported.text("door.mmd"),
                        Imported.text("shop.mmd"),
                        Imported.text("plan.mmd"))
                .get(random.nextInt(5));
        Driver driver =
                new Driver(IMPORTED.containsKey(text) ? IMPORTED.get(text) : imported(text), new Clipboard("test"));
        IMPORTED.put(text, driver.editor.document());
        for (int edit = 0; edit < 3; edit++) {
            editAtRandom(driver, random, "word" + edit, text.startsWith("mindmap"));
        }
        String written = source(driver.select()).text();
        assertThat(written).contains(text.lines().toList().get(1));
        assertThat(wordsOf(imported(written).pages().get(0))).as(written).isEqualTo(wordsOf(driver.page()));
        KeyedList<Node> before = driver.page().children();
        type(driver, source(driver), written + "%% More.\n");
        assertThat(driver.page().children()).as(written).isEqualTo(before);
        assertThat(source(driver).text()).isEqualTo(written + "%% More.\n");
    }

    private static void editAtRandom(Driver driver, Random random, String word, boolean isTree) {
        List<String> shapes = driver.page()
                .idsWhere(node -> !node.isConnector()
                        && !node.isContainer()
                        && (node.content().hasParts() || !node.label().isEmpty())
                        && !node.content().title().equals("Note"));
        List<String> lines = driver.page()
                .idsWhere(node -> node.isConnector()
                        && shapes.containsAll(node.connector().targets()));
        if (shapes.size() < 2) {
            return;
        }
        String shape = shapes.get(random.nextInt(shapes.size()));
        switch (random.nextInt(isTree ? 3 : 5)) {
            case 0 -> rename(driver, shape, word);
            case 1 -> driver.select(shape).key("ctrl RIGHT").type(word).key("ESCAPE");
            case 2 ->
                driver.select(Stream.concat(Stream.of(shape), driver.editor.scene().connectorsOn(shape).stream())
                                .toArray(String[]::new))
                        .key("DELETE");
            case 3 ->
                driver.select(shape, shapes.get((shapes.indexOf(shape) + 1) % shapes.size()))
                        .run("connect");
            default ->
                lines.stream()
                        .skip(random.nextInt(lines.size() + 1))
                        .findFirst()
                        .ifPresent(line -> rename(driver, line, word));
        }
    }

    private static List<String> wordsOf(Page page) {
        return nodesOf(page).stream()
                .filter(node ->
                        !node.isConnector() || node.connector().targets().size() == 2)
                .flatMap(node ->
                        Stream.of((node.isConnector() ? LabelSlot.allText(node) : Drawn.textOf(node, Resources.NONE))
                                .split("\\W+", -1)))
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
    }
}
