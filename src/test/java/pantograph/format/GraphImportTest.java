package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.shapesOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.composite.table.Table;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.LabelSlot;
import pantograph.model.Symbol;
import pantograph.model.link.Arrow;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.scene.Tangle;
import pantograph.testing.Imported;

class GraphImportTest {
    private static void assertTidy(Imported graph, String... ids) {
        Scene scene = graph.scene();
        for (String id : ids) {
            Box box = scene.pageBounds(id);
            assertThat(ids)
                    .filteredOn(other -> scene.pageBounds(other).meets(box))
                    .containsExactly(id);
            assertThat(scene.connectors())
                    .noneMatch(link -> !scene.connectorsOn(id).contains(link)
                            && scene.route(link).path().crosses(box.grown(-2)));
        }
    }

    @Test
    void dotKeepsClustersDirectionColoursAndLabels() throws IOException, FileProblem {
        Imported build = Imported.example("build.dot");
        assertThat(build.links()).containsExactlyInAnyOrder("parse>check", "check>table", "check>rec", "rec>rec");
        assertThat(build.page().parentOf("check")).isEqualTo("cluster_src");
        assertThat(build.node("cluster_src").style().stroke()).isEqualTo(Rgba.opaque(0xff0000));
        assertThat(build.node("parse").style().fill()).isEqualTo(Rgba.opaque(0xb2dfee));
        assertThat(build.scene().pageBounds("parse").maxX())
                .isLessThan(build.scene().pageBounds("check").minX());
        assertThat(Stream.of("cluster_src", "parse->check", "check->table", "two\\nlines", "title")
                        .map(build::words))
                .containsExactly("Sources", "Größe", "1", "two\nlines", "From Build");
        assertThat(build.connector("check->rec").to().arrow()).isEqualTo(Arrow.DIAMOND);
        assertTidy(build, "parse", "check", "table", "rec", "two\\nlines");
    }

    @Test
    void anEdgeEndsAtItsFieldOfARecordOrTable() throws IOException, FileProblem {
        Imported build = Imported.example("build.dot");
        Function<String, Box> field = words -> Stream.of("rec", "table")
                .flatMap(id -> Table.of(build.node(id)).orElseThrow().labelledParts().stream()
                        .map(cell -> build.scene().part(id, cell)))
                .filter(cell -> LabelSlot.allText(cell.node().node()).equals(words))
                .map(cell -> cell.node().bounds(cell.localToPage()))
                .findFirst()
                .orElseThrow();
        assertThat(build.connector("check->rec").to().path()).isEqualTo("rec/c1");
        assertThat(build.scene()
                        .route("check->rec")
                        .tip(false)
                        .distanceTo(field.apply("head").at(0, 0.5)))
                .isLessThan(0.1);
        assertThat(build.scene()
                        .route("check->table")
                        .tip(false)
                        .distanceTo(field.apply("a").at(0, 0.5)))
                .isLessThan(0.1);
        assertThat(field.apply("x").at(1, 0).distanceTo(field.apply("y").at(0, 0)))
                .isLessThan(0.1);
        assertThat(field.apply("Units").width())
                .isCloseTo(field.apply("a").union(field.apply("b")).width(), within(0.1));
    }

    @Test
    void nodesOfOneRankAreLevelAndClustersThatPointAtEachOtherStandSideBySide() throws FileProblem {
        Scene ranked = Imported.of("a.dot", "digraph { a->b->c; a->d; {rank=same c d} }")
                .scene();
        assertThat(ranked.pageBounds("d").centre().y())
                .isEqualTo(ranked.pageBounds("c").centre().y());
        Scene mutual = Imported.of(
                        "a.dot", "digraph { subgraph cluster1 {a->b} subgraph cluster2 {c->d} s->{a c} a->d c->b }")
                .scene();
        assertThat(mutual.pageBounds("a").centre().y())
                .isEqualTo(mutual.pageBounds("c").centre().y());
    }

    @Test
    void mermaidKeepsShapesSubgraphsLinksAndClasses() throws IOException, FileProblem {
        Imported release = Imported.example("release.mmd");
        assertThat(release.links())
                .containsExactlyInAnyOrder(
                        "start>ok", "pack>store", "ok>pack", "ok>notes", "ok>fix-it", "fix-it>start");
        assertThat(Stream.of("start", "ok", "pack", "store", "fix-it", "doc")
                        .map(id ->
                                ((Symbol) release.node(id).content()).stencil().id()))
                .containsExactly(
                        "flow.terminator", "diamond", "flow.subprocess", "flow.database", "flow.data", "flow.document");
        assertThat(Stream.of("ok", "pack", "ship", "pack->store", "ok->notes", "ok->fix-it", "doc", "title")
                        .map(release::words))
                .containsExactly(
                        "Tests \"green\"?", "Package\nall", "Ship it", "signed", "yes", "no", "The manual", "Release");
        assertThat(release.page().parentOf("store")).isEqualTo("ship");
        assertThat(Stream.of("pack", "start->ok", "ok->pack")
                        .map(id -> release.node(id).style().stroke().mainColor().notation()))
                .containsExactly("#010203", "#ff0000", "#112233");
        assertThat(release.node("ok->fix-it").style().pen().dashes()).isNotEmpty();
        assertThat(release.connector("fix-it->start").from().arrow()).isEqualTo(Arrow.FILLED);
        assertThat(shapesOf(release.page()))
                .anyMatch(shape -> shape.marks().annotations().address().isPresent());
        assertThat(release.warnings()).isEmpty();
        assertTidy(release, "start", "ok", "pack", "store", "notes", "fix-it", "doc");
    }

    @Test
    void aClosedSubgraphRunsItsOwnWay() throws FileProblem {
        Scene scene = Imported.of("a.mmd", "graph TD\nsubgraph s\ndirection RL\na-->b\nend\nc-->s")
                .scene();
        assertThat(scene.pageBounds("b").maxX())
                .isLessThan(scene.pageBounds("a").minX());
        assertThat(scene.pageBounds("c").maxY())
                .isLessThan(scene.pageBounds("s").minY());
    }

    @Property(seed = "5", tries = 12, shrinking = ShrinkingMode.OFF)
    void noConnectorOfARandomFlowchartCrossesAShape(@ForAll long seed) throws FileProblem {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("graph TD\nsubgraph s\nn0\nn1\nn2\nend\n");
        IntStream.range(0, 16).forEach(i -> text.append("n" + i % 10 + " --> n" + random.nextInt(10) + "\n"));
        assertTidy(
                Imported.of("a.mmd", text.toString()),
                IntStream.range(0, 10).mapToObj(i -> "n" + i).toArray(String[]::new));
    }

    @Test
    void eachDiagramOfAMarkdownFileIsAPage() throws FileProblem {
        Imported notes = Imported.of(
                "notes.md",
                "# Notes\n```mermaid\ngraph LR\na-->b\n```\n```sh\nls\n```\n```mermaid\ngitGraph\n```\n~~~dot\ngraph{c--d}\n~~~\n");
        assertThat(notes.document().pages())
                .extracting(page -> page.children().get(0).id())
                .containsExactly("a", "c");
        assertThat(notes.warnings())
                .containsExactly(
                        "a diagram is left out: line 10, column 1: this is a Mermaid \"gitGraph\", which cannot be imported; flowcharts, mind maps, and sequence, class, state and ER diagrams can");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph theory is fun",
                "pie",
                "The flowchart TD",
                "timeline\nof events",
                "{\"a\": 1}",
                "<b>svg</b>"
            })
    void ordinaryWordsAreNotADiagram(String text) {
        assertThat(Formats.isDiagram(text)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TB", "BT", "LR", "RL"})
    void ranksHoldAcrossCyclesLabelsAndSeparateParts(String direction) throws FileProblem {
        Imported graph = Imported.of(
                "a.dot",
                "digraph { rankdir=" + direction
                        + "; a->b[label=x]; b->c->a; a->d; e->f; b->d; a->z; {rank=same b d f} {rank=sink z} }");
        Vec flow = Map.of("TB", new Vec(0, 1), "BT", new Vec(0, -1), "LR", new Vec(1, 0), "RL", new Vec(-1, 0))
                .get(direction);
        Scene scene = graph.scene();
        Function<String, Double> depth =
                id -> scene.pageBounds(id).centre().minus(Point.ORIGIN).dot(flow);
        assertThat(Stream.of("d", "f").map(depth)).containsOnly(depth.apply("b"));
        assertThat(Stream.of("a", "b", "c", "e").map(depth)).allMatch(other -> other <= depth.apply("z"));
        assertThat(depth.apply("e")).isLessThan(depth.apply("f"));
        assertThat(graph.warnings()).isEmpty();
    }

    @Test
    void aRankHoldsAcrossTheBorderOfACluster() throws FileProblem {
        Imported graph = Imported.of("a.dot", "digraph { subgraph cluster {a->b} b->c; {rank=same a c} }");
        assertThat(graph.scene().pageBounds("a").centre().y())
                .isEqualTo(graph.scene().pageBounds("c").centre().y());
        assertThat(graph.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TB", "LR"})
    void loopsStandClearOfEachOtherAndOfTheFlow(String direction) throws FileProblem {
        Scene scene = Imported.of("a.dot", "digraph { rankdir=" + direction + "; a->b->c; b->b[id=one]; b->b[id=two] }")
                .scene();
        List<Box> boxes = Stream.of("one", "two", "a->b", "b->c")
                .map(id -> scene.route(id).path().bounds())
                .toList();
        for (Box loop : boxes.subList(0, 2)) {
            assertThat(Math.min(loop.width(), loop.height())).isGreaterThan(8);
            assertThat(boxes.subList(2, 4)).noneMatch(loop::meets);
        }
        assertThat(Tangle.of(scene, scene.connectors()).crossings()).isZero();
        assertThat(boxes.get(1).longerSide()).isGreaterThan(boxes.get(0).longerSide() + 8);
    }

    @Test
    void mermaidHasCrossesAndTheSignsOfActivityDiagramsAndNamesALostTheme() throws FileProblem {
        Imported chart = Imported.of(
                "a.mmd",
                "%%{init: {'theme': 'forest'}}%%\nflowchart LR\na@{shape: start} --x b@{shape: fork} --> c@{shape: stop}");
        assertThat(chart.connector("a->b").to().arrow()).isEqualTo(Arrow.CROSS);
        assertThat(Stream.of("a", "b", "c")
                        .map(id -> ((Symbol) chart.node(id).content()).stencil().id()))
                .containsExactly("uml.initial", "uml.fork-upright", "uml.final");
        assertThat(chart.warnings()).containsExactly("the theme's colours are replaced by the usual ones");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "digraph {_subgraph_cluster_{_a_->_b_}_a_[label=\"x_y\"] }",
                "graph_TD\n_subgraph_cluster\n_a[\"x_y\"]_-->_b\n_end"
            })
    void aNoBreakSpaceIsASpaceExceptInQuotes(String text) throws FileProblem {
        Imported graph = Imported.of("a.txt", text.replace('_', '\u00a0'));
        assertThat(graph.links()).containsExactly("a>b");
        assertThat(graph.page().parentOf("b")).isEqualTo("cluster");
        assertThat(graph.words("a")).isEqualTo("x\u00a0y");
    }

    @Test
    void cancellingStopsTheLayout() {
        Source source = Source.of("a.dot", "digraph { a->b }".getBytes(StandardCharsets.UTF_8))
                .watchedBy(share -> {
                    throw new CancellationException();
                });
        assertThatThrownBy(() -> Formats.read(source, warning -> {}))
                .isInstanceOf(CancellationException.class)
                .hasStackTraceContaining("org.eclipse.elk");
    }
}
