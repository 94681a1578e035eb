package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.edit.Search;
import pantograph.model.Document;
import pantograph.testing.Driver;

class PagesTest {
    private final Driver editor = Driver.with(labelled(rect("a", 0, 0, 200, 50), "Pump and pump"));

    private List<String> names() {
        return editor.editor.document().pages().stream()
                .map(page -> page.setup().name())
                .toList();
    }

    @Test
    void pagesAreAddedDuplicatedMovedAndDeleted() {
        editor.run("page.duplicate").run("page.add").run("page.earlier");
        assertThat(names()).containsExactly("Page 1", "Page 3", "Page 1 copy");
        editor.run("page.delete").run("page.delete").run("page.delete");
        assertThat(names()).containsExactly("Page 1");
        assertThat(editor.key("ctrl Z").page().setup().name()).isEqualTo("Page 1 copy");
    }

    @Test
    void undoGoesToThePageOfTheEditAndEachPageKeepsItsView() {
        editor.run("page.add")
                .key("ctrl PAGE_UP")
                .view(camera -> camera.turnedTo(20))
                .select("a")
                .key("DELETE", "ctrl PAGE_DOWN");
        assertThat(editor.bench.viewport().camera().turn()).isZero();
        assertThat(editor.key("ctrl Z").selected()).containsExactly("a");
        assertThat(editor.bench.viewport().camera().turn()).isEqualTo(20);
    }

    @Test
    void searchAndReplaceReachEveryPage() {
        Document document = editor.run("page.duplicate").editor.document();
        assertThat(new Search("pump", true).in(document)).hasSize(2);
        assertThat(new Search(".*", false).in(document)).isEmpty();
        Document replaced = Search.replace(document, new Search("pump", false).in(document), "$1 valve");
        assertThat(replaced.pages())
                .extracting(page -> page.node("a").label().text().plain())
                .containsOnly("$1 valve and $1 valve");
    }
}
