package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;

/**
 * Something to place from the library: one catalogue shape, which takes the remembered look, or shapes that the user
 * has saved, which keep theirs.
 */
public record LibraryItem(String id, String title, String category, String keywords, List<Node> nodes, boolean saved) {
    private static final String BASIC = "Basic";

    public static List<LibraryItem> builtIn() {
        List<LibraryItem> items = new ArrayList<>(List.of(
                plain("rectangle", "Rectangle", "box square process flowchart entity", new Content.Rect(120, 60, 0)),
                plain("rounded", "Rounded rectangle", "box process flowchart action", new Content.Rect(120, 60, 10)),
                plain("ellipse", "Ellipse", "oval use case attribute uml", new Content.Ellipse(120, 80)),
                plain("circle", "Circle", "round connector", new Content.Ellipse(80, 80))));
        for (Entry entry : Catalogue.entries()) {
            items.add(new LibraryItem(
                    entry.id(), entry.title(), entry.category(), entry.keywords(), List.of(entry.sample()), false));
        }
        return items;
    }

    private static LibraryItem plain(String id, String title, String also, Content content) {
        return new LibraryItem(
                id, title, BASIC, String.join(" ", title, BASIC, also), List.of(Node.of(id, content)), false);
    }

    /** Whether each word of the query starts a word of the title, category or keywords. */
    public boolean matches(String query) {
        String words = " " + keywords.toLowerCase(Locale.ROOT).replaceAll("[-–(]", " ");
        return Arrays.stream(query.toLowerCase(Locale.ROOT).split("[\\s-]+", -1))
                .allMatch(word -> words.contains(" " + word));
    }

    /** The kind that another shape can be changed to; empty for saved shapes. */
    public Optional<Content.Sized> kind() {
        return !saved && nodes.get(0).content() instanceof Content.Sized sized ? Optional.of(sized) : Optional.empty();
    }
}
