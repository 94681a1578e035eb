package pantograph.tool.command;

import java.util.List;
import java.util.function.UnaryOperator;
import pantograph.edit.Ids;
import pantograph.edit.Pages;
import pantograph.edit.Snapshot;
import pantograph.model.Drafting;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;

/** Adding, removing, ordering and turning pages. */
final class PageCommands {
    private final Editor editor;
    private final Ids ids;

    PageCommands(Workbench bench) {
        this.editor = bench.editor();
        this.ids = bench.ids();
    }

    List<Command> all() {
        return List.of(
                Command.of(
                                "grid.isometric",
                                "Isometric Grid",
                                () -> redraft(
                                        "Change Grid",
                                        editor.drafting()
                                                .withIsometric(
                                                        !editor.drafting().isometric())))
                        .checkedWhen(() -> editor.drafting().isometric()),
                Command.of(
                                "guides.clear",
                                "Clear Guides",
                                () -> redraft("Clear Guides", editor.drafting().withGuides(List.of())))
                        .when(() -> !editor.drafting().guides().isEmpty()),
                edit("page.add", "New Page", now -> Pages.add(now, ids)),
                edit("page.duplicate", "Duplicate Page", now -> Pages.duplicate(now, ids)),
                edit("page.delete", "Delete Page", Pages::delete)
                        .when(() -> editor.document().pages().size() > 1),
                edit("page.earlier", "Move Page Left", now -> Pages.move(now, now.pageIndex() - 1))
                        .when(() -> has(-1)),
                edit("page.later", "Move Page Right", now -> Pages.move(now, now.pageIndex() + 1))
                        .when(() -> has(1)),
                turn("page.previous", "Previous Page", -1).on("ctrl PAGE_UP"),
                turn("page.next", "Next Page", 1).on("ctrl PAGE_DOWN"));
    }

    private Command edit(String id, String title, UnaryOperator<Snapshot> change) {
        return Command.of(id, title, () -> editor.apply(title, change.apply(editor.snapshot())));
    }

    private Command turn(String id, String title, int step) {
        return Command.of(
                        id,
                        title,
                        () -> editor.showPage(editor.document()
                                .pages()
                                .get(editor.snapshot().pageIndex() + step)
                                .id()))
                .when(() -> has(step));
    }

    private boolean has(int step) {
        int index = editor.snapshot().pageIndex() + step;
        return index >= 0 && index < editor.document().pages().size();
    }

    private void redraft(String name, Drafting changed) {
        editor.apply(name, editor.page().withDrafting(changed));
    }
}
