package pantograph.tool;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pantograph.edit.OpenComponent;
import pantograph.edit.Snapshot;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Scene;

/** The latest scene of each page, and of the open component, from which the next is derived at the cost of a difference. */
final class Scenes {
    /** No page has an empty id. */
    private static final String COMPONENT = "";

    /** Fewer connectors are slow only for a moment, in a program that has just started. */
    private static final int CROWD = 60;

    private final Map<String, Scene> latest = new HashMap<>();

    /** Kept apart, as a drag asks for the same one at every step. */
    private @Nullable Scene before;

    private @Nullable Scene surroundings;
    private @Nullable Snapshot surrounded;
    private @Nullable Scene hurried;
    private boolean hurrying;

    private static String keyOf(Snapshot snapshot) {
        return snapshot.open() == null ? snapshot.pageId() : COMPONENT;
    }

    /** Of what the tools work on. Once a preview has been slow, the rest of its gesture is hurried. */
    Scene of(Snapshot snapshot, boolean mayHurry, Duration patience) {
        Scene exact = latest.get(keyOf(snapshot));
        if (mayHurry && hurrying && exact != null && !Sharing.same(exact.page(), snapshot.page())) {
            hurried = hurried != null && Sharing.same(hurried.page(), snapshot.page())
                    ? hurried
                    : exact.hurried(snapshot.page());
            return hurried;
        }
        long start = System.nanoTime();
        Scene scene = exactly(snapshot);
        hurrying = mayHurry
                && (hurrying
                        || (scene.connectors().size() >= CROWD && System.nanoTime() - start >= patience.toNanos()));
        return scene;
    }

    Scene exactly(Snapshot snapshot) {
        Scene scene = derived(keyOf(snapshot), snapshot.page());
        latest.put(keyOf(snapshot), scene);
        hurried = null;
        return scene;
    }

    boolean isHurried() {
        return hurried != null;
    }

    /** The same, as it was before an edit. */
    Scene before(Snapshot snapshot) {
        return before(keyOf(snapshot), snapshot.page());
    }

    Scene before(Page page) {
        return before(page.id(), page);
    }

    private Scene before(String key, Page page) {
        if (before == null || !Sharing.same(before.page(), page)) {
            before = derived(key, page);
            latest.putIfAbsent(key, before);
        }
        return before;
    }

    private Scene derived(String key, Page page) {
        Scene known = latest.get(key);
        return known == null ? Scene.of(page) : known.updated(page);
    }

    /** Of the page around the open component; null if none is open. */
    @Nullable
    Scene around(Snapshot snapshot) {
        OpenComponent open = snapshot.open();
        if (open == null) {
            surroundings = null;
        } else if (surroundings == null
                || surrounded == null
                || !Sharing.same(surrounded.document(), snapshot.document())
                || !Sharing.same(surrounded.open(), open)) {
            surroundings = derived(
                    snapshot.pageId(), open.surroundings(snapshot.document().page(snapshot.pageId())));
            latest.put(snapshot.pageId(), surroundings);
        }
        surrounded = open == null ? null : snapshot;
        return surroundings;
    }

    void put(Scene ofAPage) {
        latest.put(ofAPage.page().id(), ofAPage);
    }

    void put(Snapshot snapshot, Scene scene) {
        latest.put(keyOf(snapshot), scene);
    }

    void retainPagesOf(Document document) {
        latest.keySet().removeIf(key -> !key.equals(COMPONENT) && document.indexOf(key) < 0);
    }
}
