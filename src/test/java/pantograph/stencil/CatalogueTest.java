package pantograph.stencil;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;

import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.LabelSlot;
import pantograph.testing.Driver;
import pantograph.text.PlacedLabel;
import pantograph.tool.draw.LibraryItem;

class CatalogueTest {
    static Collection<Entry> entries() {
        return Catalogue.entries();
    }

    @Test
    void theLibraryIsLargeAndSearchable() {
        assertThat(entries()).hasSizeGreaterThanOrEqualTo(80);
        assertThat(LibraryItem.builtIn().stream()
                        .filter(item -> item.matches("CYLIND data"))
                        .map(LibraryItem::id))
                .containsExactly("flow.database", "flow.queue");
    }

    @ParameterizedTest
    @MethodSource("entries")
    void aShapeStaysInItsBoxAtAnySizeWithItsPinsOnItsLines(Entry entry) {
        Box usual = entry.sample().content().box();
        for (Box box : List.of(
                usual,
                Affine.scale(3, 1).map(usual),
                Affine.scale(0.5, 2).map(usual),
                Box.sized(0, 0, 2, 2),
                Box.sized(0, 0, 0, 0))) {
            Outline all = entry.draw(box.width(), box.height()).all();
            assertThat(box.grown(0.5).contains(all.bounds()))
                    .as("%s in %s", all.bounds(), box)
                    .isTrue();
        }
        Artwork art = entry.draw(usual.width(), usual.height());
        for (Point pin : entry.pins()) {
            Point place = usual.at(pin.x(), pin.y());
            assertThat(art.solids().contains(place)
                            || art.all().distanceTo(place, 6) <= (entry.id().equals("uml.lifeline") ? 6 : 1e-6))
                    .as("pin %s", pin)
                    .isTrue();
        }
    }

    @Test
    void aCylindersCapKeepsItsHeight() {
        Entry cylinder = Catalogue.get("flow.database");
        assertClose(
                cylinder.draw(100, 400).shade().bounds().height(),
                cylinder.draw(100, 80).shade().bounds().height());
    }

    @Test
    void aClassGrowsWithItsCompartments() {
        Driver editor = Driver.with(Catalogue.get("uml.class").sample()).select("uml.class");
        editor.key("F2", "ctrl END", "ENTER")
                .type("+ aMethodWithALongName(argument: Type)\n--\nnotes")
                .key("ESCAPE");
        PlacedLabel label = editor.editor.scene().node("uml.class").labelForEditing(LabelSlot.MAIN);
        Box box = editor.bounds("uml.class");
        assertThat(label.rules().contours()).hasSize(3);
        assertClose(label.rules().bounds(label.blockToLocal(Affine.IDENTITY)).width(), box.width());
        assertThat(box.contains(
                        label.blockToLocal(Affine.IDENTITY).map(label.block().box())))
                .isTrue();
        assertThat(box.width()).isGreaterThan(250);
    }
}
