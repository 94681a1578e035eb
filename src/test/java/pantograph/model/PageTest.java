package pantograph.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;

class PageTest {
    @Test
    void anEditSharesWhatItLeavesAlone() {
        Page page = page(group("g", Transform.IDENTITY, rect("a", 0, 0, 1, 1)), rect("b", 0, 0, 1, 1));
        Page changed = page.update("a", node -> node.withTransform(Transform.at(5, 5)));
        assertThat(changed.node("b")).isSameAs(page.node("b"));
        assertThat(changed.localToPage("a")).isEqualTo(Affine.translate(5, 5));
        assertThat(page.localToPage("a")).isEqualTo(Affine.IDENTITY);
    }

    @Test
    void theIndexFollowsThousandsOfRemovalsAndAdditions() {
        Page page = Document.of(IntStream.range(0, 3000)
                        .mapToObj(i -> rect("r" + i, i, 0, 1, 1))
                        .toList())
                .pages()
                .get(0);
        for (int i = 0; i < 3000; i += 2) {
            page = page.remove("r" + i).add("r" + (i + 1), List.of(rect("child" + i, 0, 0, 1, 1)));
        }
        assertThat(page.contains("r0")).isFalse();
        assertThat(page.contains("r2998")).isFalse();
        assertThat(page.parentOf("child10")).isEqualTo("r11");
        assertThat(page.indexOf("r11")).isEqualTo(5);
    }

    @Test
    void anIdCannotBeOnAPageTwice() {
        assertThatThrownBy(() -> page(rect("a", 0, 0, 1, 1)).add("a", List.of(rect("a", 0, 0, 1, 1))))
                .hasMessageContaining("twice");
    }

    @Test
    void noEditNestsDeeperThanAFileMay() throws FileProblem {
        Node tree = rect("leaf", 0, 0, 1, 1);
        for (int depth = 1; depth < Page.DEEPEST_NESTING; depth++) {
            tree = group("g" + depth, Transform.IDENTITY, tree);
        }
        Document deepest = document(tree);
        assertThat(read(bytesOf(deepest))).isEqualTo(deepest);
        assertThatThrownBy(() -> deepest.pages().get(0).add("leaf", List.of(rect("more", 0, 0, 1, 1))))
                .isInstanceOf(RefusedException.class);
    }
}
