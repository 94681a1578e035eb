package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.composite.table.Table;
import pantograph.format.io.FileProblem;
import pantograph.model.LabelSlot;
import pantograph.model.label.Label;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

/** Graphs mean here what they mean to Graphviz. */
class DotGrammarTest {
    private static Imported graph(String statements) throws FileProblem {
        return Imported.of("a.dot", "digraph { " + statements + " }");
    }

    private static List<Label> cells(Imported graph, String id) {
        return Table.of(graph.node(id)).orElseThrow().labelledParts().stream()
                .map(cell -> graph.scene().part(id, cell).node().node().label())
                .toList();
    }

    @Test
    void aSubgraphsNameHoldsOnlyWithinItsParent() throws FileProblem {
        Imported graph = graph(
                "subgraph cluster1 { subgraph cluster_in { a } subgraph cluster_in { b } } subgraph cluster2 { subgraph cluster_in { c } }");
        assertThat(Stream.of("a", "b", "c")
                        .map(id -> graph.page().chain(id).get(0).id()))
                .containsExactly("cluster1", "cluster1", "cluster2");
        assertThat(graph.page().parentOf("a"))
                .isEqualTo(graph.page().parentOf("b"))
                .isNotEqualTo(graph.page().parentOf("c"));
    }

    @Test
    void aClusterInheritsALabelThatIsStatedBeforeIt() throws FileProblem {
        Imported graph = graph("subgraph cluster1 { a } label=All subgraph cluster2 { b }");
        assertThat(Stream.of("cluster1", "cluster2", "title").map(graph::words)).containsExactly("", "All", "All");
    }

    @Test
    void anUnfilledNodeLetsThePageShow() throws FileProblem {
        Imported graph = graph("bgcolor=navy; node [fontcolor=white]; a; b [style=filled, color=red]");
        assertThat(graph.node("a").style().fill().isVisible()).isFalse();
        assertThat(graph.node("b").style().fill()).isEqualTo(Rgba.opaque(0xff0000));
    }

    @Test
    void aRecordInHtmlHasFields() throws FileProblem {
        List<Label> cells =
                cells(graph("a [shape=Mrecord, label=<{<i>Cat</i>|age &lt; 9<br align='left'/>|x \\| y}>]"), "a");
        assertThat(cells).extracting(label -> label.text().plain()).containsExactly("Cat", "age < 9", "x | y");
        assertThat(cells.get(0).text().styleAt(0).italic()).isTrue();
        assertThat(cells.get(1).align()).isEqualTo(Label.Align.LEFT);
    }

    @Test
    void aFontAroundATableHoldsInItsCells() throws FileProblem {
        assertThat(cells(
                        graph(
                                "a [shape=plain, label=<<font color='white'><table><tr><td>x</td><td>y</td></tr></table></font>>]"),
                        "a"))
                .extracting(label -> label.text().styleAt(0).color())
                .containsExactly(Rgba.WHITE, Rgba.WHITE);
    }

    @Test
    void anEdgeShowsAllItsLabels() throws FileProblem {
        Imported graph = graph("a -> b [label=in, xlabel=out, headlabel=n, labelfontsize=9]");
        assertThat(graph.node("a->b").label().text().plain()).isEqualTo("in\nout");
        assertThat(graph.connector("a->b").to().label().text().styleAt(0).size())
                .isEqualTo(9);
    }

    @Test
    void nothingShowsOfWhatIsInvisible() throws FileProblem {
        Imported graph = graph(
                "subgraph cluster { style=\"filled,invis\"; label=Secret; a } b [style=invis, xlabel=Secret]; a -> b");
        assertThat(graph.node("cluster").style()).isEqualTo(Style.BARE);
        assertThat(Drawings.nodesOf(graph.page()))
                .extracting(LabelSlot::allText)
                .contains("a")
                .doesNotContain("Secret");
    }

    @Test
    void minlenSetsHowManyRanksAnEdgeSpans() throws FileProblem {
        Scene scene = graph("a -> level [minlen=0]; a -> far [minlen=3]; a -> one -> two")
                .scene();
        assertThat(scene.pageBounds("level").minY())
                .isEqualTo(scene.pageBounds("a").minY());
        assertThat(scene.pageBounds("far").minY())
                .isGreaterThan(scene.pageBounds("two").maxY());
    }

    @Test
    void statementsWithOneKeyAreOneEdge() throws FileProblem {
        Imported graph = graph("edge [color=blue]; a -> b [key=k, color=red]; a -> b [key=k, label=x]; a -> b");
        assertThat(graph.links()).hasSize(2);
        assertThat(graph.words("a->b")).isEqualTo("x");
        assertThat(graph.node("a->b").style().stroke()).isEqualTo(Rgba.opaque(0xff0000));
    }

    @Test
    void eachLineHasItsOwnAlignment() throws FileProblem {
        Label label = graph("a [label=\"Head\\nC:\\\\lib\\l\"]").node("a").label();
        assertThat(label.text().plain()).isEqualTo("Head\nC:\\lib");
        assertThat(label.align()).isEqualTo(Label.Align.CENTER);
        assertThat(label.text().styleAt(7).paragraph().align()).isEqualTo(Label.Align.LEFT);
    }

    @Test
    void whatIsNotUsedIsNamedOnceForEachKind() throws FileProblem {
        assertThat(graph("""
                concentrate=true; node [skew=0.4]; a [shape=Mdiamond, peripheries=2]; a -> b [style="dashed,tapered", dir=up]
                c [label=<<table><tr><td href="x"><o>y</o></td></tr></table>>]""").warnings())
                .containsExactlyInAnyOrder(
                        "the attributes \"concentrate\", \"dir=up\", \"peripheries=2\", \"skew\" and \"style=tapered\" are ignored",
                        "the shape \"Mdiamond\" is replaced by a similar one",
                        "the tags \"<o>\" and \"<td href>\" in labels are ignored");
    }

    @Test
    void whatCannotShowIsNotMentioned() throws FileProblem {
        assertThat(graph("""
                rankdir=LR; dpi=300; comment=x; concentrate=false; fontname=Arial; node [fillcolor=red]
                subgraph cluster { a } a -> b [arrowtail=dot]; b -> c [style=invis, weight=9]""").warnings()).isEmpty();
    }
}
