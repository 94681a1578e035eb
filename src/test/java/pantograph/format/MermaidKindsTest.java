package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.source.Diagram;
import pantograph.format.source.MermaidExport;
import pantograph.geometry.Box;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.Resources;
import pantograph.model.link.Arrow;
import pantograph.testing.Imported;

class MermaidKindsTest {
    private static final String SIGNS = "ab 1\"'`#&<>;:|[](){}%*_~\\\\/-=.,$@!?+é中";

    private static Page imported(String text) throws FileProblem {
        return Imported.of("text.mmd", text).page();
    }

    private static String textOf(Page page, String id) {
        return page.node(id).label().text().plain();
    }

    /** From the shapes alone, without the text that they came from. */
    private static String written(Page page) {
        return new MermaidExport(loss -> {}).textOf(page.withSetup(page.setup().withSources(List.of())));
    }

    private static List<String> contents(Page page) {
        return nodesOf(page).stream()
                .flatMap(node ->
                        Stream.concat(Stream.of(node), Parts.all(node.content(), Resources.NONE).values().stream()))
                .map(node -> node.content().title()
                        + LabelSlot.allText(node)
                        + (node.isConnector()
                                ? List.of(
                                        node.connector().from().arrow(),
                                        node.connector().to().arrow(),
                                        node.style().pen().dashes())
                                : ""))
                .sorted()
                .toList();
    }

    @Test
    void aSequenceDiagram() throws FileProblem, IOException {
        Sequence sequence =
                Sequence.of(Imported.example("checkout.mmd").node("sequence")).orElseThrow();
        assertThat(sequence.participants())
                .extracting(each -> each.name() + " " + each.figure())
                .containsExactly("Web shop BOX", "Orders DATABASE", "Customer ACTOR", "Mailer BOX");
        assertThat(sequence.steps())
                .extracting(step -> (step.type().word() + " " + step.text()).strip())
                .containsExactly(
                        "message Pay",
                        "activate",
                        "alt in stock",
                        "message Store\nthe order",
                        "message Done",
                        "else sold out",
                        "message Ask #2",
                        "end",
                        "note Takes a second",
                        "create",
                        "message Send the bill",
                        "destroy",
                        "message Stop",
                        "message Thanks",
                        "deactivate");
        assertThat(sequence.numbering()).contains(Sequence.Numbering.USUAL);
    }

    @Test
    void aClassDiagram() throws FileProblem, IOException {
        Page page = Imported.example("zoo.mmd").page();
        assertThat(textOf(page, "Animal")).isEqualTo("Animal\n--\n+int age\n--\n+isMammal(): bool");
        assertThat(textOf(page, "Fish")).isEqualTo("«interface»\nFish<T>\n--\n-List<List<int>> sizes");
        assertThat(page.parentOf("Fish")).isEqualTo("Water");
        Connector has = page.node("Animal->Leg").connector();
        assertThat(has.from().arrow()).isEqualTo(Arrow.FILLED_DIAMOND);
        assertThat(has.to().label().text().plain()).isEqualTo("2..*");
    }

    @Test
    void aStateDiagram() throws FileProblem, IOException {
        Page page = Imported.example("door.mmd").page();
        assertThat(List.of(textOf(page, "Open"), textOf(page, "Alarm"), textOf(page, "Open-note")))
                .containsExactly("Wide open", "Armed\n--\nbeeps", "Mind the draught");
        assertThat(page.chain("Bolted")).extracting(Node::id).containsExactly("Locked", "Locked-region", "Bolted");
        assertThat(page.parentOf("Alarm")).isEqualTo("Locked-region-2");
    }

    @Test
    void anErDiagram() throws FileProblem, IOException {
        Page page = Imported.example("shop.mmd").page();
        assertThat(Table.of(page.node("CUSTOMER")).orElseThrow().rows())
                .extracting(Row::texts)
                .containsExactly(
                        List.of("Customer", "", "", ""),
                        List.of("id", "int", "PK", ""),
                        List.of("name", "varchar(50)", "", "As on the card"));
        assertThat(page.node("ORDER->ORDER LINE").connector().to().arrow()).isEqualTo(Arrow.ONE_OR_MANY);
    }

    @ParameterizedTest
    @CsvSource({
        "checkout.mmd,sequenceDiagram",
        "zoo.mmd,classDiagram",
        "door.mmd,stateDiagram-v2",
        "shop.mmd,erDiagram",
        "plan.mmd,mindmap"
    })
    void eachKindIsWrittenFromItsShapesAlone(String file, String header) throws FileProblem, IOException {
        Page page = Imported.example(file).page();
        assertThat(written(page)).startsWith(header);
        assertThat(contents(imported(written(page)))).as(written(page)).isEqualTo(contents(page));
    }

    @Property(seed = "14", tries = 120, shrinking = ShrinkingMode.OFF)
    void labelsStayTextWhateverSignsTheyHave(@ForAll long seed) throws FileProblem {
        Random random = new Random(seed);
        String words = ("x"
                        + random.ints(1 + random.nextInt(8), 0, SIGNS.length())
                                .mapToObj(index -> SIGNS.substring(index, index + 1))
                                .collect(Collectors.joining()))
                .strip()
                .replaceAll(" +", " ");
        String label =
                words.length() > 2 && random.nextBoolean() ? words.substring(1).strip() : words;
        Page page = imported(List.of(
                        "flowchart LR\na[W] -->|W| b{W}\nsubgraph s[W]\nb\nend",
                        "sequenceDiagram\nparticipant A as W\nloop W\nA->>A: W\nNote over A: W\nend",
                        "classDiagram\nclass A[\"W\"]\nA \"W\" --> B : W\nnote for A \"W\"",
                        "stateDiagram-v2\n[*] --> A : W\nA : W\nnote left of A : W",
                        "erDiagram\nA[\"W\"] {\nint id \"W\"\n}\nA ||--o{ B : W",
                        "mindmap\n r((W))\n  W")
                .get(random.nextInt(6)));
        UnaryOperator<Node> reword = node -> LabelSlot.of(node).stream()
                .filter(slot -> slot.get(node).text().plain().equals("W"))
                .reduce(node, (each, slot) -> slot.set(each, slot.get(each).saying(label)), (first, second) -> second);
        Page worded = page.mapNodes(node -> node.content()
                .composite()
                .map(parts -> node.withContent(parts.mapParts(reword)))
                .orElseGet(() -> reword.apply(node)));
        assertThat(contents(imported(written(worded)))).as(written(worded)).isEqualTo(contents(worded));
    }

    @Test
    void whatATextCannotHoldIsTold() {
        List<String> losses = new ArrayList<>();
        String text = new MermaidExport(losses::add)
                .textOf(page(
                        labelled(shape("star", "a", Box.sized(0, 0, 80, 80)), "end")
                                .withStyle(SOLID),
                        Node.of("line", new Content.Line(50, 0))));
        assertThat(text).isEqualTo("flowchart TD\n    a[\"end\"]\n    style a fill:#4363d8,stroke:none\n");
        assertThat(losses)
                .hasSize(3)
                .anyMatch(loss -> loss.contains("rectangles"))
                .anyMatch(loss -> loss.contains("plain lines"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "sequenceDiagram|A->>B: hi|else#line 3, column 1: this \"else\" is not inside",
                "sequenceDiagram|loop|A->>B: x#\"loop\" is not closed",
                "classDiagram|A ==> B#line 2, column 2: expected a relation",
                "stateDiagram|--#outside any composite state",
                "erDiagram|A { int }#expected the attribute",
                "erDiagram|\"\"#line 2, column 1: expected an entity",
                "mindmap| a| b#line 3, column 2: a mind map has one root",
                "gantt| title x#this is a Mermaid \"gantt\", which cannot be imported"
            })
    void faultsAreNamed(String text, String message) {
        assertThatThrownBy(() -> imported(text.replace('|', '\n')))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(message);
    }

    @Test
    void anUpdateOfDotKeepsWhatWasAddedByHandAlsoInAFileOfTheFirstRelease() throws FileProblem {
        Page fresh = imported("digraph { a -> b -> c }")
                .add(null, List.of(rect("own", 300, 0, 50, 50), link("mine", "own", "a")));
        for (Page page : List.of(fresh, fresh.withSetup(fresh.setup().withSources(List.of())))) {
            Page updated =
                    Diagram.on(page).get(0).updated("digraph { a [label=A]; a -> b; a -> d }", new Import("new.dot"));
            assertThat(idsOf(updated.children()))
                    .containsExactlyInAnyOrder("a", "b", "d", "a->b", "a->d", "own", "mine");
            assertThat(List.of(updated.node("b"), updated.node("own")))
                    .containsExactly(page.node("b"), page.node("own"));
            assertThat(textOf(updated, "a")).isEqualTo("A");
        }
    }
}
