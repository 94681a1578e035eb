package pantograph.format.io;

import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;

/** A page has no colour of its own, so an imported one becomes a locked rectangle behind the drawing. */
public final class Backgrounds {
    private Backgrounds() {}

    public static Node of(String id, Box box, Rgba color) {
        return Node.of(id, new Content.Rect(box.width(), box.height(), 0))
                .withTransform(Transform.at(box.minX(), box.minY()))
                .withStyle(Style.BARE.withFill(color))
                .withMarks(Marks.NONE.withName("Background").withLocked(true));
    }

    /** With one behind all that is on the page, unless the colour is that of paper. */
    public static Page behind(Page page, Rgba color, Import job) {
        if (!color.isVisible() || color.equals(Rgba.WHITE)) {
            return page;
        }
        Box ink = Scene.of(page).inkBounds();
        return ink.isEmpty()
                ? page
                : page.insert(
                        null,
                        0,
                        List.of(of(
                                job.id("background"),
                                Box.of(ink.grown(20).toAwt().getBounds()),
                                color)));
    }
}
