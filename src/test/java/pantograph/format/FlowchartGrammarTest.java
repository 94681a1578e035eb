package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.format.source.MermaidExport;
import pantograph.model.Content;
import pantograph.model.Page;
import pantograph.model.link.Routing;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

/** Flowcharts mean here what they mean to Mermaid 11. */
class FlowchartGrammarTest {
    private static final Rgba RED = Rgba.opaque(0xff0000);

    private static Imported chart(String statements) throws FileProblem {
        return Imported.of("a.mmd", "flowchart LR\n" + statements);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "P&L --> M&A ! P&L>M&A",
                "a & b --> c ! a>c b>c",
                "a[x]&b[y] --> c ! a>c b>c",
                "v1.2 --> a/b --> c-d ! v1.2>a/b a/b>c-d",
                "a-->b;click a \"https://example.org/?x;y\";b-->c; ! a>b b>c",
                "a-->b;click a call open(1;2);b-->c ! a>b b>c",
                "a-->b;style a fill:#f00;b-->c ! a>b b>c",
                "ending --> classes --> styles ! ending>classes classes>styles"
            })
    void namesAndStatementsEndWhereMermaidEndsThem(String statements, String links) throws FileProblem {
        assertThat(chart(statements).links()).containsExactlyInAnyOrder(links.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Data Tier", "\"Data Tier\""})
    void subgraphsThatShareOnlyATitleAreApart(String title) throws FileProblem {
        Imported chart = chart("subgraph east\nsubgraph %1$s\na\nend\nend\nsubgraph west\nsubgraph %1$s\nb\nend\nend"
                .formatted(title));
        assertThat(Stream.of("a", "b").map(id -> chart.page().chain(id).get(0).id()))
                .containsExactly("east", "west");
        assertThat(Stream.of("a", "b")
                        .map(id -> chart.words(chart.page().chain(id).get(1).id())))
                .containsOnly("Data Tier");
    }

    @ParameterizedTest
    @ValueSource(strings = {"警告", "très-chaud", "hot_1"})
    void aClassHasAnyNameThatANodeCanHave(String name) throws FileProblem {
        Imported chart = chart("a[x]:::%1$s-->b\nclassDef %1$s fill:#f00".formatted(name));
        assertThat(chart.node("a").style().fill()).isEqualTo(RED);
        assertThat(chart.links()).containsExactly("a>b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a -- up\ndown --> b",
                "a == up\ndown ==> b",
                "a -. up\ndown .-> b",
                "a -->|up\ndown| b",
                "a -- \"up\ndown\" --> b"
            })
    void theLabelOfALinkRunsOverLines(String statement) throws FileProblem {
        assertThat(chart(statement).words("a->b")).isEqualTo("up\ndown");
    }

    @Test
    void propertiesAreYaml() throws FileProblem {
        Imported chart =
                chart("a@{\n  shape: circle\n  label: |\n    up\n    down\n}\nb@{ label: 'x, y: z', shape: diam }");
        assertThat(chart.node("a").content()).isInstanceOf(Content.Ellipse.class);
        assertThat(Stream.of("a", "b").map(chart::words)).containsExactly("up\ndown", "x, y: z");
        assertThatThrownBy(() -> chart("a@{ label: [x }"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("YAML");
    }

    @Test
    void aLinkWithAnIdTakesClassesAndProperties() throws FileProblem {
        Imported chart = chart(
                "a wire@--> b\nwire@{ curve: linear, animate: true }\nclassDef alarm stroke:#f00\nclass wire alarm");
        assertThat(Drawings.idsOf(chart.page().children())).containsExactlyInAnyOrder("a", "b", "wire");
        assertThat(chart.node("wire").style().stroke()).isEqualTo(RED);
        assertThat(chart.connector("wire").routing()).isEqualTo(Routing.STRAIGHT);
        assertThat(chart.warnings()).containsExactly("the key \"animate\" of a node or link is ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "default", "0,1"})
    void aLinkStyleMayNameACurveFirst(String which) throws FileProblem {
        Imported chart = chart("a-->b & c\nlinkStyle " + which + " interpolate linear stroke:#f00,stroke-width:5px");
        assertThat(chart.node("a->b").style().stroke()).isEqualTo(RED);
        assertThat(chart.node("a->b").style().pen().width()).isEqualTo(5);
        assertThat(chart.connector("a->b").routing()).isEqualTo(Routing.STRAIGHT);
    }

    @Test
    void anInvisibleLinkShowsItsLabelAlone() throws FileProblem {
        Imported chart = chart("a ~~~|aside| b ~~~ c");
        assertThat(chart.links()).containsExactly("a>b");
        assertThat(chart.words("a->b")).isEqualTo("aside");
        assertThat(chart.node("a->b").style().hasStroke()).isFalse();
    }

    @Test
    void aFormulaStaysAsItsSourceWithAWarning() throws FileProblem {
        Imported chart = chart("a[\"$$a_1 * b_2 < \\nu$$\"]");
        assertThat(chart.words("a")).isEqualTo("$$a_1 * b_2 < \\nu$$");
        assertThat(chart.warnings()).containsExactly("formulas stay as their source text");
    }

    @Test
    void onlyTextInBackticksIsMarkdown() throws FileProblem {
        Imported chart = chart("a[\"`*slanted* snake_case_name`\"] --> b[2*3*4]");
        assertThat(Stream.of("a", "b").map(chart::words)).containsExactly("slanted snake_case_name", "2*3*4");
        assertThat(chart.node("a").label().text().styleAt(1).italic()).isTrue();
    }

    @Test
    void whatIsNotUsedIsNamedOnceForEachKind() throws FileProblem {
        Imported chart = Imported.of("a.mmd", """
                ---
                config:
                  securityLevel: loose
                  flowchart: {nodeSpacing: 90, useMaxWidth: false}
                  gantt: {barHeight: 9}
                ---
                flowchart LR
                a[<mark>x</mark>] --> b@{ shape: bolt }
                style a fill:#f00,filter:blur(2px),cursor:pointer
                style b filter:blur(2px),letter-spacing:2px
                """);
        assertThat(chart.warnings())
                .containsExactlyInAnyOrder(
                        "the styles \"filter:blur(2px)\" and \"letter-spacing:2px\" are ignored",
                        "the tag \"<mark>\" in a label is ignored",
                        "the shape \"bolt\" is replaced by a similar one",
                        "the setting \"flowchart.nodeSpacing\" is ignored");
    }

    @Test
    void theStatementsAboutALinkGoWithIt() throws FileProblem {
        Page page = chart("a one@--> b two@--> c\none@{ curve: linear }\ntwo@{ curve: linear }\nclass one,two alarm")
                .page();
        String text = new MermaidExport(loss -> {}).textOf(page.removeAll(List.of("two")));
        assertThat(text)
                .contains("a one@--> b", "one@{ curve: linear }", "class one alarm")
                .doesNotContain("two");
    }
}
