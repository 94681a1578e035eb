package pantograph.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.model.style.Rgba;

/** What a page is apart from its nodes. Without paper it is endless. */
public record PageSetup(
        String id,
        String name,
        @Nullable Paper paper,
        List<UnknownField> unknown,
        Rgba background,
        List<DiagramText> sources,
        @Nullable Sheet sheet,
        Drafting drafting) {
    /** A sheet whose top left corner is the page's origin. */
    public record Paper(double width, double height) {
        public Box box() {
            return Box.sized(0, 0, width, height);
        }
    }

    /** What a page is printed on, if not on one sheet of its own size: as many as it needs, side by side from its origin. The sides are in page units. */
    public record Sheet(double width, double height, double unitsPerInch) {}

    public PageSetup {
        unknown = List.copyOf(unknown);
        sources = List.copyOf(sources);
    }

    public PageSetup withSources(List<DiagramText> changed) {
        return new PageSetup(id, name, paper, unknown, background, changed, sheet, drafting);
    }

    public PageSetup(String id, String name, @Nullable Paper paper, List<UnknownField> unknown) {
        this(id, name, paper, unknown, Rgba.NONE, List.of(), null, Drafting.USUAL);
    }

    public static PageSetup endless(String id, String name) {
        return new PageSetup(id, name, null, List.of());
    }

    public PageSetup withName(String changed) {
        return new PageSetup(id, changed, paper, unknown, background, sources, sheet, drafting);
    }

    public PageSetup withPaper(@Nullable Paper changed) {
        return new PageSetup(id, name, changed, unknown, background, sources, sheet, drafting);
    }

    public PageSetup withId(String changed) {
        return new PageSetup(changed, name, paper, unknown, background, sources, sheet, drafting);
    }

    public PageSetup withBackground(Rgba changed) {
        return new PageSetup(id, name, paper, unknown, changed, sources, sheet, drafting);
    }

    public PageSetup withSheet(@Nullable Sheet changed) {
        return new PageSetup(id, name, paper, unknown, background, sources, changed, drafting);
    }

    public PageSetup withUnknown(List<UnknownField> changed) {
        return new PageSetup(id, name, paper, changed, background, sources, sheet, drafting);
    }

    public PageSetup withDrafting(Drafting changed) {
        return new PageSetup(id, name, paper, unknown, background, sources, sheet, changed);
    }
}
