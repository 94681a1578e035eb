package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;

import java.io.IOException;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;
import pantograph.model.Page;

/** Units, rulers, Repeat and the matrices, in the real window. */
class DraftingIT extends WindowTestBase {
    private String message() {
        return ask(robot.finder().findByName("field.message", JTextComponent.class, true)::getText);
    }

    @Test
    void fieldsTakeAnyUnitAndSayWhatIsWrongWithOne() throws IOException {
        open(rect("wall", 100, 100, 200, 20));
        frame.comboBox("page.unit").click().selectItem("m");
        enter("page.scale", "1:50");
        click(onScreen("wall", 60, 10));

        enter("width", "500 cm");
        frame.textBox("width").requireText("5 m");
        assertClose(selected().content().box().width(), 100 * Unit.MM.pixels());

        Page before = page();
        enter("width", "3 kg");
        assertThat(message()).contains("“kg” is not a unit");
        assertThat(page()).isEqualTo(before);
    }

    @Test
    void theLocalMatrixIsEditedButNeverMadeSingular() throws IOException {
        open(rect("box", 100, 100, 200, 80));
        click(onScreen("box", 60, 10));
        act(() -> window.actions().commands().run("transforms.show"));

        enter("matrix.local.c", "0.5");
        assertClose(selected().transform().matrix(), new Affine(1, 0, 0.5, 1, 100, 100));

        Page before = page();
        enter("matrix.local.b", "2");
        assertThat(message()).contains("singular");
        assertThat(page()).isEqualTo(before);
    }

    @Test
    void repeatShowsItsCopiesAsTheyAreTypedAndEscapeTakesThemBack() throws IOException {
        open(rect("seat", 100, 100, 40, 40));
        click(onScreen("seat", 10, 10));

        menu("Arrange", "Repeat", "repeat.grid");
        frame.textBox("repeat.columns").selectAll().enterText("4");
        await(() -> bench().editor().page().children().size() == 8);
        key("ESCAPE");
        assertThat(page().children()).hasSize(1);

        menu("Arrange", "Repeat", "repeat.circle");
        frame.button("repeat.apply").click();
        assertThat(page().children()).hasSize(8);
        key("ctrl Z");
        assertThat(page().children()).hasSize(1);
    }

    @Test
    void aGuideIsPulledFromARulerOntoACorner() throws IOException {
        open(rect("box", 100.25, 203.5, 200, 80));
        act(() -> window.actions().commands().run("rulers"));

        robot.pressMouse(robot.finder().findByName("ruler.top", true), new java.awt.Point(200, 5));
        robot.moveMouse(canvas(), pixel(new Point(200, 50)));
        robot.moveMouse(canvas(), pixel(onScreen("box", 2, 2)));
        robot.releaseMouse(MouseButton.LEFT_BUTTON);

        assertThat(page().setup().drafting().guides()).containsExactly(new Drafting.Guide(new Point(0, 203.5), 0));
    }
}
