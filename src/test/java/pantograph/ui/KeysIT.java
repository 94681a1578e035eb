package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.rect;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.LabelSlot;

class KeysIT extends WindowTestBase {
    @Test
    void inTheDrawioSchemeTypingOnAShapeStartsItsLabel() throws IOException {
        frame.radioButton("start.keys.drawio").click();
        open(rect("a", 100, 100, 160, 60));
        click(onScreen("a", 40, 30));
        robot.enterText("Head of Vision");
        key("ESCAPE");
        assertThat(LabelSlot.allText(selected())).isEqualTo("Head of Vision");
        assertThat(selected().transform()).isEqualTo(Transform.at(100, 100));
    }

    @Test
    void aKeyIsReboundInThePreferences() throws IOException {
        open(rect("a", 100, 100, 160, 60));
        menu("Edit", "preferences");
        DialogFixture dialog =
                WindowFinder.findDialog("preferences").withTimeout(15_000).using(robot);
        dialog.textBox("keys.search").click().enterText("duplicate");
        dialog.button("keys.change").click();
        key("ctrl M");
        dialog.close();
        click(onScreen("a", 40, 30));
        await(() -> canvas().isFocusOwner());
        key("ctrl D");
        assertThat(page().children()).hasSize(1);
        key("ctrl M");
        assertThat(page().children()).hasSize(2);
    }

    @Test
    void thePaletteSaysWhenNothingMatches() {
        key("ctrl K");
        await(() -> !canvas().isFocusOwner());
        robot.enterText("qqqq");
        frame.label("palette.nothing").requireVisible();
    }

    @Test
    void aPageIsRenamedInItsTab() {
        menu("Page", "page.rename");
        await(() -> !canvas().isFocusOwner());
        enter("page.tab.name", "Overview");
        assertThat(page().setup().name()).isEqualTo("Overview");
    }

    @Test
    void aNarrowToolbarOverflowsIntoAMenu() throws IOException {
        open(rect("a", 100, 100, 160, 60));
        key("ctrl A");
        frame.resizeWidthTo(800);
        await(() -> window.frame().getContentPane().getWidth() <= 800);
        frame.button("toolbar.more").click();
        menu("flip.horizontal");
        assertThat(selected().transform().scaleX()).isEqualTo(-1);
    }

    @Test
    void theContextMenuListsWhatIsUnderThePointer() throws IOException {
        open(rect("lower", 100, 100, 160, 60), rect("upper", 90, 90, 200, 100));
        robot.click(canvas(), pixel(onScreen("lower", 40, 30)), MouseButton.RIGHT_BUTTON, 1);
        menu("Under_the_Pointer", "under.lower");
        assertThat(selected().id()).isEqualTo("lower");
    }

    @Test
    void sidewaysScrollingPans() {
        Point before = ask(() -> bench().viewport().toScreen(Point.ORIGIN));
        // Java numbers X11's buttons 6 and 7 as 4 and 5.
        act(() ->
                canvas().dispatchEvent(new MouseEvent(canvas(), MouseEvent.MOUSE_PRESSED, 0, 0, 50, 50, 1, false, 5)));
        assertThat(ask(() -> bench().viewport().toScreen(Point.ORIGIN)))
                .isEqualTo(before.plus(new Vec(SystemInfo.isLinux ? -60 : 0, 0)));
    }

    @Test
    void aNameEndingInPantoIsSavedAsTyped() throws IOException {
        open(rect("a", 100, 100, 160, 60));
        key("ctrl shift S");
        choose(folder.resolve("plan.panto"));
        await(() -> Files.exists(folder.resolve("plan.panto")));
        assertThat(folder.resolve("plan.panto.json")).doesNotExist();
    }
}
