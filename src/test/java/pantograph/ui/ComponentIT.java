package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;

import java.io.IOException;
import java.util.stream.Stream;
import javax.swing.JList;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Preset;

class ComponentIT extends WindowTestBase {
    private Node part(String id) {
        return page().part(id, "a").orElseThrow();
    }

    @Test
    void aComponentIsMadePlacedEditedAndOverridden() throws IOException {
        open(labelled(rect("a", 60, 60, 120, 60), "Service"));
        click(new Point(120, 90));
        key("ctrl shift K");
        String first = selected().id();
        await(() -> frame.list("library.Components").target().getModel().getSize() == 1);
        frame.list("library.Components").clickItem(0);
        String second = selected().id();
        key("ENTER");
        robot.enterText("Orders");
        key("ESCAPE");
        doubleClick(new Point(120, 90));
        await(() -> bench().editor().openComponent().isPresent());
        click(new Point(80, 70));
        frame.toggleButton("preset.green").click();
        frame.button("component.done").click();
        assertThat(Stream.of(first, second).map(id -> part(id).title())).containsExactly("Service", "Orders");
        assertThat(Stream.of(first, second).map(id -> part(id).style().fill()))
                .containsOnly(Resources.NONE.lookOf(Preset.GREEN).style().fill());
    }

    @Test
    void aThemeIsPreviewedUnderThePointerAndTakenByAClick() throws IOException {
        open(rect("a", 60, 60, 120, 60));
        robot.moveMouse(frame.toggleButton("drawing.theme.dark").target());
        await(() -> bench().editor().page().resources().theme() == DrawingTheme.DARK);
        assertThat(ask(() -> bench().editor().isModified())).isFalse();
        robot.moveMouse(canvas());
        await(() -> !bench().editor().isPreviewing());
        frame.toggleButton("drawing.theme.blueprint").click();
        assertThat(ask(() -> bench().editor().document().resources().theme())).isEqualTo(DrawingTheme.BLUEPRINT);
    }

    @Test
    void anIconIsFoundByAWordAndPlaced() {
        JList<?> brands = robot.finder().findByName(frame.target(), "library.Brands", JList.class, false);
        key("S");
        robot.enterText("kubernetes");
        await(brands::isShowing);
        frame.list("library.Brands").clickItem(0);
        assertThat(selected().title()).isEqualTo("Kubernetes");
    }
}
