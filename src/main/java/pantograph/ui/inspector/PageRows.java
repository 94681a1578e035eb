package pantograph.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Tiles;
import pantograph.geometry.Numbers;
import pantograph.geometry.Unit;
import pantograph.model.PageSetup;
import pantograph.tool.Editor;
import pantograph.ui.look.EntryField;

/** The page's name and paper. */
final class PageRows {
    /** In CSS pixels, upright. */
    private record Size(String title, double width, double height) {
        @Override
        public String toString() {
            return title;
        }

        Size asSheets() {
            return new Size("Tiled on " + title, width, height);
        }
    }

    private static final Size ENDLESS = new Size("Endless", 0, 0);
    private static final Size FITTED = new Size("One sheet of its size", 0, 0);

    private static final Size CUSTOM = new Size("Custom", 1000, 700);
    private static final List<Size> SIZES = List.of(
            ENDLESS,
            millimetres("A5", 148, 210),
            millimetres("A4", 210, 297),
            millimetres("A3", 297, 420),
            millimetres("A2", 420, 594),
            millimetres("A1", 594, 841),
            millimetres("A0", 841, 1189),
            new Size("US Letter", 816, 1056),
            new Size("US Legal", 816, 1344),
            new Size("Slide 16:9", 1280, 720),
            CUSTOM);

    private final Section section;
    private final Editor editor;

    PageRows(Section section) {
        this.section = section;
        this.editor = section.editor;
    }

    private static Size millimetres(String title, double width, double height) {
        return new Size(
                title,
                Numbers.roundTo(width * Unit.MM.pixels(), 0.01),
                Numbers.roundTo(height * Unit.MM.pixels(), 0.01));
    }

    void build() {
        EntryField name = new EntryField("page.name", "Name of the page", this::rename, section.actions::focusCanvas);
        section.onRefresh(() -> name.display(editor.page().setup().name()));
        section.row("Name", name);
        section.row("Paper", section.choice("page.paper", "Paper size", () -> SIZES, () -> Stream.of(size()), size -> {
            setPaper(size.equals(ENDLESS) ? null : new PageSetup.Paper(size.width, size.height));
            section.actions.controller().bench().viewport().welcome();
        }));
        section.row(
                "Colour",
                section.color(
                        "page.color",
                        "Colour of the page",
                        true,
                        () -> Stream.of(editor.page().setup().background()),
                        color -> change(
                                "Change Page Colour", editor.page().setup().withBackground(color))));
        BooleanSupplier onPaper = () -> paper().isPresent();
        section.row(
                "Size",
                onPaper,
                section.length(
                                "page.width",
                                "Paper width",
                                () -> editor.drafting().onPaper(),
                                () -> paper().stream().mapToDouble(PageSetup.Paper::width),
                                width -> paper().ifPresent(
                                                old -> setPaper(new PageSetup.Paper(Math.max(1, width), old.height()))))
                        .after("W"),
                section.length(
                                "page.height",
                                "Paper height",
                                () -> editor.drafting().onPaper(),
                                () -> paper().stream().mapToDouble(PageSetup.Paper::height),
                                height -> paper().ifPresent(
                                                old -> setPaper(new PageSetup.Paper(old.width(), Math.max(1, height)))))
                        .after("H"));
        section.row(
                "",
                onPaper,
                section.check(
                        "page.landscape",
                        "Landscape",
                        "Turn the paper on its side",
                        () -> paper().stream().map(old -> old.width() > old.height()),
                        on -> paper().ifPresent(old -> setPaper(new PageSetup.Paper(old.height(), old.width())))));
        section.row(
                "PDF",
                section.choice(
                        "page.sheet",
                        "What it is exported and printed on",
                        () -> Stream.concat(
                                        Stream.of(FITTED),
                                        SIZES.stream()
                                                .filter(size -> size.title.matches("A\\d|US.*"))
                                                .map(Size::asSheets))
                                .toList(),
                        () -> Stream.of(sheet()),
                        size -> change(
                                "Change Sheets",
                                editor.page()
                                        .setup()
                                        .withSheet(
                                                size.equals(FITTED)
                                                        ? null
                                                        : Tiles.fewest(editor.pageScene(), size.width, size.height)))));
        new DraftingRows(section).buildUnits();
    }

    private Optional<PageSetup.Paper> paper() {
        return Optional.ofNullable(editor.page().setup().paper());
    }

    private Size size() {
        return paper().map(paper -> SIZES.stream()
                        .filter(size -> paper.equals(new PageSetup.Paper(size.width, size.height))
                                || paper.equals(new PageSetup.Paper(size.height, size.width)))
                        .findFirst()
                        .orElse(CUSTOM))
                .orElse(ENDLESS);
    }

    private Size sheet() {
        PageSetup.Sheet sheet = editor.page().setup().sheet();
        if (sheet == null) {
            return FITTED;
        }
        double scale = Unit.IN.pixels() / sheet.unitsPerInch();
        double shorter = Math.min(sheet.width(), sheet.height()) * scale;
        double longer = Math.max(sheet.width(), sheet.height()) * scale;
        return SIZES.stream()
                .filter(size -> Math.abs(size.width - shorter) < 4 && Math.abs(size.height - longer) < 4)
                .findFirst()
                .map(Size::asSheets)
                .orElse(CUSTOM);
    }

    private boolean rename(String name) {
        if (!name.isBlank()) {
            change("Rename Page", editor.page().setup().withName(name.strip()));
        }
        return !name.isBlank();
    }

    private void setPaper(PageSetup.@Nullable Paper paper) {
        change("Change Paper", editor.page().setup().withPaper(paper));
    }

    private void change(String name, PageSetup setup) {
        section.actions.controller().settle();
        editor.apply(name, editor.page().withSetup(setup));
    }
}
