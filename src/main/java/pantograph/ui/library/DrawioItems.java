package pantograph.ui.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import pantograph.format.drawio.DrawioLibrary;
import pantograph.format.drawio.ShapeStore;
import pantograph.format.io.FileProblem;
import pantograph.geometry.RefusedException;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;

/** The shapes that the user has added from draw.io. There are thousands, so each is made when it is first to be shown. */
final class DrawioItems {
    static final String SECTION = "From draw.io";

    private static final int MOST_LISTED = 400;
    private static final int MOST_FOUND = 60;
    private static final int AT_ONCE = 40;

    private final JComboBox<String> families = Widgets.named(new JComboBox<>(), "library.family", "Family of shapes");
    private final Map<String, Optional<LibraryItem>> made = new HashMap<>();
    private final Runnable onLoaded;
    private List<String> names = List.of();
    private boolean making;

    DrawioItems(Runnable onLoaded) {
        this.onLoaded = onLoaded;
        families.setMaximumRowCount(20);
        families.addActionListener(event -> onLoaded.run());
    }

    /** It says which of them the section lists. */
    JComponent chooser() {
        return families;
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    void load() {
        Background.run(() -> ShapeStore.ofUser().names(), found -> {
            if (found.isEmpty() && names.isEmpty()) {
                return;
            }
            names = found;
            made.clear();
            families.setModel(new DefaultComboBoxModel<>(found.stream()
                    .map(DrawioItems::familyOf)
                    .distinct()
                    .sorted()
                    .toArray(String[]::new)));
            found.stream()
                    .collect(Collectors.groupingBy(DrawioItems::familyOf, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(largest -> families.setSelectedItem(largest.getKey()));
            onLoaded.run();
        });
    }

    private static String familyOf(String name) {
        return Widgets.plain(DrawioLibrary.familyOf(name));
    }

    /** Those that are ready. More may follow. */
    List<LibraryItem> matching(String query) {
        List<String> wanted = names.stream()
                .filter(name -> query.isEmpty()
                        ? familyOf(name).equals(families.getSelectedItem())
                        : LibraryItem.matches(DrawioLibrary.keywordsOf(name), query))
                .limit(query.isEmpty() ? MOST_LISTED : MOST_FOUND)
                .toList();
        List<String> missing = wanted.stream()
                .filter(name -> !made.containsKey(name))
                .limit(AT_ONCE)
                .toList();
        if (!making && !missing.isEmpty()) {
            making = true;
            Background.run(
                    () -> missing.stream().collect(Collectors.toMap(name -> name, DrawioItems::itemOf)), items -> {
                        making = false;
                        made.putAll(items);
                        onLoaded.run();
                    });
        }
        return wanted.stream()
                .flatMap(name -> made.getOrDefault(name, Optional.empty()).stream())
                .toList();
    }

    private static Optional<LibraryItem> itemOf(String name) {
        try {
            return DrawioLibrary.shape(name)
                    .map(node -> new LibraryItem(
                            name,
                            DrawioLibrary.titleOf(name),
                            SECTION,
                            DrawioLibrary.keywordsOf(name),
                            List.of(node),
                            true));
        } catch (FileProblem | RefusedException damaged) {
            return Optional.empty();
        }
    }
}
