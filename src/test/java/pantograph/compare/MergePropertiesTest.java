package pantograph.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static pantograph.testing.Drawings.bytesOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pantograph.edit.Theming;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.JsonForms;
import pantograph.format.json.NativeReader;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.testing.Monkey;
import pantograph.testing.RandomDrawings;

/** Pairs of monkey runs on one drawing. {@code -Dmonkey.rounds=N} multiplies their number. */
class MergePropertiesTest {
    private static final int ROUNDS = Integer.getInteger("monkey.rounds", 1);

    /** Where both sides have changed one of these, the result may rightly be neither's. */
    private static final String BLENDED = "text.*|cells|steps|size|path|position|route|start.*|end.*|part .*";

    @Property(seed = "16", tries = 40, shrinking = ShrinkingMode.OFF)
    void twoMonkeysLoseNothing(@ForAll long seed) {
        for (int round = 0; round < ROUNDS; round++) {
            long own = seed + 1_000_003L * round;
            assertThatCode(() -> check(own))
                    .as("the monkeys with the seed %d", own)
                    .doesNotThrowAnyException();
        }
    }

    static void check(long seed) throws FileProblem {
        Document base = Monkey.edited(Monkey.ofEveryKind(new RandomDrawings(seed)), seed, 30);
        int events = 20 + Math.floorMod(seed, 200);
        Document ours = Monkey.edited(base, seed + 1, events);
        Document theirs = Monkey.edited(base, seed + 2, events);

        assertSame(Merge.of(base, ours, base).document(), ours);
        assertSame(Merge.of(base, base, theirs).document(), theirs);
        assertSame(Merge.of(base, ours, ours).document(), ours);

        Merge merge = Merge.of(base, ours, theirs);
        Document merged = valid(merge.document());
        assertThat(Conflict.in(merged)).containsExactlyInAnyOrderElementsOf(Set.copyOf(merge.conflicts()));
        Merge swapped = Merge.of(base, theirs, ours);
        assertThat(swapped.conflicts().isEmpty()).isEqualTo(merge.conflicts().isEmpty());
        if (merge.conflicts().isEmpty()) {
            assertSame(swapped.document(), merged);
        }
        for (boolean mine : new boolean[] {true, false}) {
            Document chosen = valid(Resolution.choosing(merged, merge.conflicts(), mine));
            assertThat(chosen.unknown()).isEmpty();
            // Going to one theme and then to another is not always the same as going there at once.
            if (mine
                    || merge.conflicts().stream()
                            .noneMatch(conflict -> conflict.about().equals("theme"))) {
                assertHasEdits(chosen, base, mine ? ours : theirs, mine ? theirs : ours, merge.conflicts());
            }
        }
        assertTakenBack(base, ours);
    }

    private static void assertSame(Document actual, Document expected) {
        assertThat(new Comparison(expected, actual).changes()).isEmpty();
        assertThat(actual.equals(expected)).isTrue();
    }

    /** As it is after a save, which must give no warning. */
    private static Document valid(Document document) throws FileProblem {
        List<String> warnings = new ArrayList<>();
        Document read = new NativeReader().read(Source.of("merged", bytesOf(document)), warnings::add);
        assertThat(warnings).isEmpty();
        assertSame(read, document);
        read.pages().forEach(page -> Scene.of(page).inkBounds());
        return read;
    }

    private static void assertHasEdits(
            Document result, Document original, Document side, Document other, List<Conflict> conflicts) {
        Function<Document, Document> themed = document -> Theming.following(document, result.resources());
        List<Change> others = new Comparison(themed.apply(original), themed.apply(other)).changes();
        Document wanted = themed.apply(side);
        for (Change change : new Comparison(themed.apply(original), wanted).changes()) {
            Optional<Page> page = change.owner().treeIn(result).filter(tree -> tree.contains(change.id()));
            if (change.id().isEmpty() || change.owner().treeIn(wanted).isEmpty()) {
                continue;
            }
            if (change.type() == Change.Type.REMOVED) {
                assertThat(page.isPresent()).as(change.sentence()).isFalse();
                continue;
            }
            Page source = change.owner().treeIn(wanted).orElseThrow();
            if (page.isEmpty()) {
                // Only a deletion that made the editor itself touch a connector takes that with it.
                assertThat(source.node(change.id()).isConnector() && change.type() == Change.Type.CHANGED)
                        .as(change.sentence())
                        .isTrue();
                continue;
            }
            JsonNode expected = JsonForms.of(source.node(change.id()));
            JsonNode actual = JsonForms.of(page.get().node(change.id()));
            List<String> theirFields = others.stream()
                    .filter(each ->
                            each.owner().equals(change.owner()) && each.id().equals(change.id()))
                    .flatMap(each -> each.fields().stream())
                    .toList();
            for (Field field : Field.differing(expected, actual)) {
                boolean blended = !theirFields.isEmpty()
                        && FieldMerge.topic(field).matches(BLENDED)
                        && conflicts.stream()
                                .noneMatch(conflict -> conflict.id().equals(change.id())
                                        && conflict.about().equals(FieldMerge.topic(field))
                                        && conflict.about().matches("position|size|text"));
                // A change of theme names the style of every shape that it restyles.
                assertThat(blended
                                || field.name().equals("styleName")
                                || (change.type() == Change.Type.CHANGED
                                        && !change.fields().contains(field.toString())))
                        .as("%s: %s is %s", change.sentence(), field, field.in(actual))
                        .isTrue();
            }
            if (change.type() == Change.Type.ADDED || change.fields().contains("parent")) {
                assertThat(page.get().parentOf(change.id()))
                        .as(change.sentence())
                        .isEqualTo(source.parentOf(change.id()));
            }
        }
    }

    /** Taking back one change after another leads to the old drawing. */
    private static void assertTakenBack(Document before, Document after) throws FileProblem {
        Comparison comparison = new Comparison(before, after);
        valid(ChangePicture.of(comparison));
        for (int steps = 3 * comparison.changes().size(); !comparison.changes().isEmpty(); steps--) {
            assertThat(steps).as(comparison.changes().toString()).isPositive();
            Change next = comparison.changes().stream()
                    .min(Comparator.comparing(change -> change.type() != Change.Type.REMOVED))
                    .orElseThrow();
            comparison = new Comparison(before, TakingBack.of(comparison, next));
        }
    }
}
