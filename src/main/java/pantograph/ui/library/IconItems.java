package pantograph.ui.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.tool.draw.IconLibrary;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.system.Background;

/** The icons for the panels. They are read in the background when they are first wanted, so the start is no slower. */
final class IconItems {
    private final Runnable onLoaded;
    private @Nullable IconLibrary library;
    private boolean asked;
    private Runnable waiting = () -> {};

    IconItems(Runnable onLoaded) {
        this.onLoaded = onLoaded;
    }

    /** None until they are loaded. */
    List<LibraryItem> matching(String query) {
        if (!asked) {
            asked = true;
            Background.run(IconLibrary::new, loaded -> {
                library = loaded;
                onLoaded.run();
                waiting.run();
            });
        }
        return library == null ? List.of() : library.matching(query);
    }

    boolean isLoading() {
        return asked && library == null;
    }

    /** Runs at once unless they are being loaded. Of several that wait, the last is run. */
    void whenLoaded(Runnable action) {
        if (isLoading()) {
            waiting = action;
        } else {
            action.run();
        }
    }
}
