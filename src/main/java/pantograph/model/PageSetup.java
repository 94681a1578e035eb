package pantograph.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;

/** What a page is apart from its nodes. Without paper it is endless. */
public record PageSetup(String id, String name, @Nullable Paper paper, List<UnknownField> unknown) {
    /** A sheet whose top left corner is the page's origin. */
    public record Paper(double width, double height) {
        public Box box() {
            return Box.sized(0, 0, width, height);
        }
    }

    public PageSetup {
        unknown = List.copyOf(unknown);
    }

    public static PageSetup endless(String id, String name) {
        return new PageSetup(id, name, null, List.of());
    }

    public PageSetup withName(String changed) {
        return new PageSetup(id, changed, paper, unknown);
    }

    public PageSetup withPaper(@Nullable Paper changed) {
        return new PageSetup(id, name, changed, unknown);
    }
}
