package pantograph.text;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;

/** Finds the characters of a drawing that no font of this system can paint. */
public final class MissingCharacters {
    private static final int MOST_NAMED = 8;

    /** The bundled font has all below this. */
    private static final int FIRST_DOUBTFUL = 0x180;

    private final Set<Integer> seen = new LinkedHashSet<>();
    private final Set<Content> wholes = new HashSet<>();

    private MissingCharacters() {}

    /** A sentence without capital or full stop; empty if all can be painted. */
    public static Optional<String> warning(Document document) {
        MissingCharacters search = new MissingCharacters();
        document.pages().forEach(page -> search.visit(page, page.resources()));
        List<Integer> missing = search.seen.stream()
                .filter(character -> !Fonts.canPaint(character))
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("no installed font has "
                + missing.stream()
                        .limit(MOST_NAMED)
                        .map(MissingCharacters::named)
                        .collect(Collectors.joining(", "))
                + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "")
                + "; the text is kept, and shows boxes in their place");
    }

    private void visit(Page page, Resources resources) {
        Consumer<Node> each = node -> {
            if (node.isConnector() || !node.label().isEmpty()) {
                LabelSlot.of(node).forEach(slot -> note(slot.get(node).text().plain()));
            }
            if (node.content().hasParts() && wholes.add(node.content())) {
                visit(node.content().parts(resources), resources);
            }
        };
        page.children().forEach(top -> top.forEachInTree(each));
    }

    private void note(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_DOUBTFUL && !Character.isLowSurrogate(text.charAt(i))) {
                seen.add(text.codePointAt(i));
            }
        }
    }

    private static String named(int character) {
        String name = Character.getName(character);
        return String.format(Locale.ROOT, "U+%04X", character)
                + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT).replaceFirst(" [0-9a-f]{4,6}$", "") + ")");
    }
}
