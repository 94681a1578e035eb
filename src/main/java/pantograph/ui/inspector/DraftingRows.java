package pantograph.ui.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.stream.Stream;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;
import pantograph.ui.look.EntryField;

/** The page's unit, scale and grid. */
record DraftingRows(Section section) {
    void buildUnits() {
        section.row(
                "Unit",
                section.choice(
                        "page.unit",
                        "The unit of lengths",
                        () -> List.of(Unit.values()),
                        () -> Stream.of(now().unit()),
                        unit -> change("Change Unit", now().withUnit(unit))));
        section.row(
                "Scale",
                section.text(
                        "page.scale",
                        "Scale: a length on paper to the real one",
                        () -> now().scaleAsRatio(),
                        typed -> change("Change Scale", now().withScale(Drafting.scaleOf(typed)))));
    }

    void buildGrid() {
        EntryField size = section.text(
                "page.grid",
                "The size of the grid's squares; empty leaves it to the zoom",
                () -> now().grid() == 0 ? "" : now().unit().format(now().grid()),
                typed -> change(
                        "Change Grid",
                        now().withGrid(typed.isBlank() ? 0 : now().unit().parse(typed))));
        size.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Automatic");
        section.row(
                "Size",
                size,
                section.check(
                        "page.isometric",
                        "Isometric",
                        "A grid of triangles",
                        () -> Stream.of(now().isometric()),
                        on -> change("Change Grid", now().withIsometric(on))));
        Stream.of("grid.show", "grid.snap", "shapes.snap", "rulers")
                .forEach(id -> section.add(section.actions.checkBox(id), () -> true));
    }

    private Drafting now() {
        return section.editor.drafting();
    }

    private void change(String name, Drafting changed) {
        section.actions.controller().settle();
        section.editor.apply(name, section.editor.page().withDrafting(changed));
    }
}
