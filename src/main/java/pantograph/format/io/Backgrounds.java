package pantograph.format.io;

import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** What an imported drawing has behind it: the colour of its page, or a locked rectangle inside an illustration. */
public final class Backgrounds {
    private Backgrounds() {}

    public static Node of(String id, Box box, Rgba color) {
        return Node.of(id, new Content.Rect(box.width(), box.height(), 0))
                .withTransform(Transform.at(box.minX(), box.minY()))
                .withStyle(Style.BARE.withFill(color))
                .withMarks(Marks.NONE.withName("Background").withLocked(true));
    }

    /** With that colour as its own, unless it is that of paper. */
    public static Page behind(Page page, Rgba color, Import job) {
        return !color.isVisible() || color.equals(Rgba.WHITE)
                ? page
                : page.withSetup(page.setup().withBackground(color));
    }
}
