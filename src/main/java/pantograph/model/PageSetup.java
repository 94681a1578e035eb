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
        List<DiagramText> sources) {
    /** A sheet whose top left corner is the page's origin. */
    public record Paper(double width, double height) {
        public Box box() {
            return Box.sized(0, 0, width, height);
        }
    }

    public PageSetup {
        unknown = List.copyOf(unknown);
        sources = List.copyOf(sources);
    }

    public PageSetup withSources(List<DiagramText> changed) {
        return new PageSetup(id, name, paper, unknown, background, changed);
    }

    public PageSetup(String id, String name, @Nullable Paper paper, List<UnknownField> unknown) {
        this(id, name, paper, unknown, Rgba.NONE, List.of());
    }

    public static PageSetup endless(String id, String name) {
        return new PageSetup(id, name, null, List.of());
    }

    public PageSetup withName(String changed) {
        return new PageSetup(id, changed, paper, unknown, background, sources);
    }

    public PageSetup withPaper(@Nullable Paper changed) {
        return new PageSetup(id, name, changed, unknown, background, sources);
    }

    public PageSetup withId(String changed) {
        return new PageSetup(changed, name, paper, unknown, background, sources);
    }

    public PageSetup withBackground(Rgba changed) {
        return new PageSetup(id, name, paper, unknown, changed, sources);
    }
}
