package pantograph.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.shapesOf;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.testing.Imported;
import pantograph.testing.Tidiness;

/** Where the shapes of DOT and Mermaid graphs come to lie. */
class TextLayoutTest {
    private static Scene dot(String body) throws FileProblem {
        return Imported.of("a.dot", "digraph {" + body + "}").scene();
    }

    private static Scene mermaid(String body) throws FileProblem {
        return Imported.of("a.mmd", "flowchart TD\n" + body.replace(';', '\n')).scene();
    }

    private static List<Double> xs(Scene scene, String... ids) {
        return Stream.of(ids).map(id -> scene.pageBounds(id).centre().x()).toList();
    }

    private static List<Double> ys(Scene scene, String... ids) {
        return Stream.of(ids).map(id -> scene.pageBounds(id).centre().y()).toList();
    }

    @Test
    void aRoundTripThroughSubgraphsRunsDownwardsAllTheWay() throws FileProblem {
        Scene scene = mermaid(
                "subgraph Shop;order;deliver;end;subgraph Bank;charge;confirm;end;order --> charge --> confirm --> deliver");
        assertThat(ys(scene, "order", "charge", "confirm", "deliver"))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(scene.pageBounds("Shop").maxX())
                .isLessThan(scene.pageBounds("Bank").minX());
    }

    @Test
    void clustersWithOneEdgeBetweenThemStaySideBySide() throws FileProblem {
        Scene scene = dot("subgraph cluster_p {p1->p2->p3} subgraph cluster_q {q1->q2->q3} q1->p2");
        assertThat(ys(scene, "p1", "p2", "p3")).isEqualTo(ys(scene, "q1", "q2", "q3"));
        assertThat(Set.copyOf(xs(scene, "p1", "p2", "p3"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "subgraph box;%s;end;in --> r"})
    void siblingsKeepTheOrderOfTheText(String around) throws FileProblem {
        Scene scene = mermaid(around.replace("%s", "r -->|a| z;r -->|b| y;r -->|c| x;r -->|d| w"));
        assertThat(xs(scene, "z", "y", "x", "w")).isSorted();
    }

    @Test
    void theBranchesOfADecisionLeaveByCornersOfTheirOwn() throws FileProblem {
        Scene scene = mermaid("try --> q{Done?};q -->|yes| stop;q -->|no| wait;wait --> try");
        Box diamond = scene.pageBounds("q");
        assertThat(Stream.of("q->stop", "q->wait")
                        .map(id -> scene.route(id).tip(true).roundedTo(0.1)))
                .doesNotHaveDuplicates()
                .isSubsetOf(Stream.of(diamond.at(0, 0.5), diamond.at(0.5, 1), diamond.at(1, 0.5))
                        .map(corner -> corner.roundedTo(0.1))
                        .toList());
        assertThat(Tidiness.crossings(scene)).isZero();
    }

    @Test
    void noRouteCrossesATitle() throws FileProblem {
        Scene scene = mermaid(
                "u --> a;u --> b;subgraph outer[All that runs on the machines in the cellar];subgraph inner[One small service with a long name];a;end;b;end");
        for (String frame : List.of("outer", "inner")) {
            assertThat(scene.connectors())
                    .noneMatch(id -> scene.route(id)
                            .path()
                            .crosses(Tidiness.labelsOf(scene, frame).get(0)));
        }
    }

    @Test
    void labelsAtTheEndsKeepClear() throws FileProblem {
        Scene scene = dot(
                "splines=ortho; node[shape=box]; edge[taillabel=many, headlabel=\"one owner\", label=has]; cat->person; dog->person; fish->person; cat->fish");
        assertThat(Tidiness.labelFaults(scene)).isEmpty();
    }

    @Test
    void aLinkedListIsOneRowAndEachCellIsEnteredOnTheFacingSide() throws FileProblem {
        Scene scene = dot(
                "rankdir=LR; node[shape=plaintext, label=<<table cellspacing='0'><tr><td port='head'>x</td><td port='tail'>.</td></tr></table>>]; a:tail:c->b:head; b:tail:c->c:head");
        assertThat(Set.copyOf(ys(scene, "a", "b", "c"))).hasSize(1);
        assertThat(scene.pageBounds("a->b").height()).isLessThan(0.01);
        assertThat(scene.route("a->b").tip(false).x())
                .isLessThan(scene.pageBounds("b").centre().x() - 10);
    }

    @Test
    void anEdgeStopsAtTheClustersThatItNames() throws FileProblem {
        String graph = "subgraph cluster_p {a->b} subgraph cluster_q {c->d} b->c[ltail=cluster_p, lhead=cluster_q]";
        Scene scene = dot("compound=true;" + graph);
        assertThat(scene.page().node("b->c").connector().targets()).containsExactly("cluster_p", "cluster_q");
        assertThat(scene.route("b->c").tip(false).y())
                .isCloseTo(scene.pageBounds("cluster_q").minY(), within(0.01));
        assertThat(dot(graph).page().node("b->c").connector().targets()).containsExactly("b", "c");
    }

    @Test
    void aLongerEdgeSpansMoreRanks() throws FileProblem {
        for (Scene scene : List.of(dot("a->b->c; a->d[minlen=2]"), mermaid("a --> b --> c;a ---> d"))) {
            assertThat(ys(scene, "d")).isEqualTo(ys(scene, "c"));
        }
    }

    @Property(tries = 40, seed = "7")
    void shapesStayApartAndInsideTheirClustersOnly(@ForAll long seed) throws FileProblem {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder("rankdir=" + List.of("TB", "LR", "BT", "RL").get(random.nextInt(4)) + ";"
                        + (random.nextBoolean() ? "splines=ortho;" : ""));
        int open = 0;
        for (int i = 0; i < 12; i++) {
            int choice = random.nextInt(4);
            text.append(
                            choice == 0
                                    ? "subgraph cluster" + i + " { label=\"Cluster number " + i + "\";"
                                    : choice == 1 && open > 0 ? "}" : "")
                    .append(" n" + i + ";");
            open += choice == 0 ? 1 : choice == 1 && open > 0 ? -1 : 0;
        }
        text.append("}".repeat(open));
        for (int i = random.nextInt(18); i > 0; i--) {
            text.append("n" + random.nextInt(12) + "->n" + random.nextInt(12)
                    + (random.nextInt(4) == 0 ? "[label=text];" : ";"));
        }
        text.append("{rank=" + List.of("same", "min", "max").get(random.nextInt(3)) + "; n" + random.nextInt(12) + "; n"
                + random.nextInt(12) + "}");
        Scene scene = dot(text.toString());
        for (Node one : shapesOf(scene.page())) {
            for (Node other : shapesOf(scene.page())) {
                Box inner = scene.pageBounds(one.id()).grown(-0.6);
                if (scene.page().isWithin(one.id(), other.id())) {
                    assertThat(scene.pageBounds(other.id()).contains(inner))
                            .as(one.id() + " in " + other.id() + ": " + text)
                            .isTrue();
                } else if (!scene.page().isWithin(other.id(), one.id())) {
                    assertThat(scene.pageBounds(other.id()).meets(inner))
                            .as(one.id() + " on " + other.id() + ": " + text)
                            .isFalse();
                }
            }
        }
    }
}
