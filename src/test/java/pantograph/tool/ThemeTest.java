package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.locked;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.edit.Theming;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Document;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.look.DrawingTheme;
import pantograph.model.look.Look;
import pantograph.model.look.NamedStyle;
import pantograph.model.look.Preset;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.render.Lighting;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

class ThemeTest {
    private static final Rgba BY_HAND = Rgba.opaque(0xffe0f0);

    private static Look preset(DrawingTheme theme, Preset preset) {
        return Resources.NONE.withTheme(theme).lookOf(preset);
    }

    private static Driver drawn() {
        Node own = labelled(rect("own", 300, 0, 80, 40), "own");
        Node black = link("black", "plain", "own").withStyle(Style.DEFAULT.withStroke(Rgba.opaque(0)));
        return Driver.with(
                locked(labelled(rect("plain", 0, 0, 80, 40), "plain")),
                own.withStyle(own.style().withFill(BY_HAND)),
                black);
    }

    @Test
    void aThemeRestylesShapesTextAndPageInOneStepAndKeepsColoursSetByHand() {
        Driver driver = drawn();
        Document before = driver.editor.document();
        driver.run("drawing.theme.dark");
        Look plain = preset(DrawingTheme.DARK, Preset.PLAIN);
        assertThat(Looks.of(driver.node("plain"))).isEqualTo(plain);
        assertThat(driver.node("black").style().stroke())
                .isEqualTo(plain.style().stroke());
        assertThat(driver.node("own").style().fill()).isEqualTo(BY_HAND);
        assertThat(Looks.of(driver.node("own")).text().color()).isEqualTo(Rgba.INK);
        assertThat(driver.page().setup().background()).isEqualTo(DrawingTheme.DARK.paper());
        assertThat(driver.key("ctrl Z").editor.document()).isSameAs(before);
    }

    @Test
    void aTourOfAllThemesLosesNoColourOfASample() throws FileProblem {
        Document sample = Formats.read(Path.of("samples", "cloud.panto.json"), warning -> {});
        Document document = sample;
        for (DrawingTheme theme : Stream.concat(Stream.of(DrawingTheme.values()), Stream.of(DrawingTheme.PLAIN))
                .toList()) {
            document = Theming.following(document, document.resources().withTheme(theme));
        }
        assertThat(document).isEqualTo(sample);
    }

    @ParameterizedTest
    @EnumSource(DrawingTheme.class)
    void textIsReadableOnEveryPreset(DrawingTheme theme) {
        for (NamedStyle style : theme.styles()) {
            Rgba paper = theme.paper().isVisible() ? theme.paper() : Rgba.WHITE;
            Rgba behind = style.look().style().fill().isVisible() && !style.id().equals("line")
                    ? style.look().style().fill().mainColor()
                    : paper;
            assertThat(Lighting.isDark(style.look().text().color()))
                    .as(style.id())
                    .isNotEqualTo(Lighting.isDark(behind));
        }
    }

    @Test
    void newAndPastedShapesTakeTheTheme() {
        Driver light = Driver.with().key("R", "ENTER").key("ctrl C");
        Driver driver = new Driver(Document.blank(), light.clipboard).run("drawing.theme.blueprint");
        assertThat(Looks.of(driver.key("O", "ENTER").current())).isEqualTo(preset(DrawingTheme.BLUEPRINT, Preset.BLUE));
        assertThat(Looks.of(driver.key("ctrl V").current())).isEqualTo(preset(DrawingTheme.BLUEPRINT, Preset.BLUE));
    }

    @Test
    void allThatUseANamedStyleFollowItExceptWhereSetByHand() throws FileProblem {
        Driver driver = Driver.with(rect("a", 0, 0, 80, 40), rect("b", 100, 0, 80, 40), rect("other", 200, 0, 80, 40));
        Styling styling = new Styling(driver.controller);
        driver.select("a", "b");
        styling.defineStyle("Risk");
        driver.select("b");
        styling.changeFill(fill -> BY_HAND);
        Look red = preset(DrawingTheme.PLAIN, Preset.RED);
        Document changed = Theming.following(
                driver.editor.document(), driver.page().resources().with(new NamedStyle("risk", "Risk", red)));
        assertThat(changed.pages().get(0).children())
                .extracting(Node::style)
                .containsExactly(red.style(), red.style().withFill(BY_HAND), Style.DEFAULT);
        assertThat(read(bytesOf(changed))).isEqualTo(changed);
        assertThat(new String(bytesOf(changed), StandardCharsets.UTF_8)).contains("\"version\": 1");
    }

    @Test
    void selectingByStyleKindAndPlace() {
        Node red = ellipse("red", 200, 0, 40, 40).withStyle(SOLID);
        Driver driver = Driver.with(
                rect("a", 0, 0, 40, 40).withStyle(SOLID),
                red,
                shape("frame", "frame", Box.sized(0, 200, 300, 200), rect("in", 20, 40, 40, 40)),
                link("c", "a", "red"));
        assertThat(driver.select("a").run("select.style").selected()).containsExactly("a", "red");
        assertThat(driver.select("a").run("select.kind").selected()).containsExactly("a", "in");
        assertThat(driver.run("select.connectors").selected()).containsExactly("c");
        assertThat(driver.run("select.contents").selected()).containsExactly("in");
    }

    @Test
    void aHandDrawnShapeKeepsItsStrokesWhenItMovesAndStaysInItsBox() {
        Node shape = rect("a", 20, 20, 120, 80)
                .withStyle(SOLID.withStroke(Rgba.INK).withRoughness(2).withHatch(Style.Hatch.CROSS));
        int[] here = picture(page(shape)).getRGB(0, 0, 160, 120, null, 0, 160);
        assertThat(picture(page(shape.withTransform(Transform.at(50, 70)))).getRGB(30, 50, 160, 120, null, 0, 160))
                .isEqualTo(here);
        assertThat(picture(page(shape.withId("b"))).getRGB(0, 0, 160, 120, null, 0, 160))
                .isNotEqualTo(here);
        Box reach = Scene.of(page(shape)).node("a").box().grown(1);
        assertThat(IntStream.range(0, here.length)
                        .filter(i -> here[i] != 0)
                        .mapToObj(i -> new Point(i % 160, Math.floorDiv(i, 160))))
                .hasSizeBetween(2000, 8000)
                .allMatch(reach::contains);
    }

    @Test
    void aWhiteShapeWithAColouredLineFollowsTheTheme() {
        Style outlined = Style.DEFAULT.withStroke(
                preset(DrawingTheme.PLAIN, Preset.GREEN).style().stroke());
        Driver driver = Driver.with(labelled(rect("a", 0, 0, 80, 40), "leaf").withStyle(outlined))
                .run("drawing.theme.dark");
        assertThat(driver.node("a").style())
                .isEqualTo(preset(DrawingTheme.DARK, Preset.GREEN)
                        .style()
                        .withFill(
                                preset(DrawingTheme.DARK, Preset.PLAIN).style().fill()));
        assertThat(Looks.of(driver.node("a")).text())
                .isEqualTo(preset(DrawingTheme.DARK, Preset.GREEN).text());
    }
}
