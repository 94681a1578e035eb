package pantograph.ui.canvas;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.model.Annotations;
import pantograph.model.Document;
import pantograph.tool.select.NodeLinks;
import pantograph.ui.look.Widgets;

/** What is shown when the pointer rests on a shape. */
final class Tooltips {
    private static final int LONGEST = 200;

    private Tooltips() {}

    /** Null if there is nothing to say. */
    static @Nullable String of(Annotations notes, Document document) {
        String link = notes.link().isEmpty() ? "" : "Links to " + NodeLinks.describe(notes, document);
        String lines = Stream.concat(notes.tooltip().lines(), Stream.of(link))
                .filter(line -> !line.isBlank())
                .map(line -> Widgets.plain(Widgets.shortened(line, LONGEST)))
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? null : lines;
    }
}
