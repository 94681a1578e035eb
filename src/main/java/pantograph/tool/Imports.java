package pantograph.tool;

import java.util.function.BiConsumer;
import pantograph.format.io.Source;
import pantograph.geometry.Point;

/** Hands drawings that were pasted or dropped to the window, as reading them is too slow for the event thread. */
public final class Imports {
    private BiConsumer<Source, Point> reader = (source, pagePoint) -> {};

    Imports() {}

    public void onRequest(BiConsumer<Source, Point> changed) {
        reader = changed;
    }

    public void request(Source source, Point pagePoint) {
        reader.accept(source, pagePoint);
    }
}
