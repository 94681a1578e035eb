package pantograph.ui.canvas;

import org.jspecify.annotations.Nullable;
import pantograph.scene.Scene;

/**
 * What the canvas shows of a comparison, over the page itself.
 *
 * @param oldShare how strongly the old version shows, from 0 to 1
 * @param marks null while they are switched off
 */
public record ComparedPage(
        Scene old, double oldShare, @Nullable Scene marks) {}
