package pantograph.tool.typing;

import java.util.List;
import java.util.Optional;
import pantograph.model.label.Label;
import pantograph.model.label.ListMarker;
import pantograph.model.label.RichText;

/** Starts, continues and ends lists in the text that is being typed. */
public final class Lists {
    private Lists() {}

    /** Whether every paragraph that is not empty is an item of that kind. */
    public static boolean isList(RichText text, boolean numbered) {
        List<String> items =
                text.plain().lines().filter(line -> !line.isBlank()).toList();
        return !items.isEmpty()
                && items.stream()
                        .allMatch(line -> ListMarker.of(line)
                                .filter(marker -> marker.isNumbered() == numbered)
                                .isPresent());
    }

    /** With each paragraph made an item; or plain again, if all are items of that kind. */
    public static RichText toggled(RichText text, boolean numbered) {
        boolean ends = isList(text, numbered);
        RichText result = text;
        int start = 0;
        int number = 1;
        for (String paragraph : text.plain().split("\n", -1)) {
            int old = ListMarker.of(paragraph).map(ListMarker::length).orElse(0);
            boolean item = !ends && (!paragraph.isBlank() || text.isEmpty());
            String marker = item ? ListMarker.text(numbered ? number++ : 0) : "";
            result = result.replace(start, start + old, RichText.of(marker, result.styleAt(start + old)));
            start += paragraph.length() - old + marker.length() + 1;
        }
        return result.restyled(style -> style.withParagraphAlign(ends ? null : Label.Align.LEFT));
    }

    /** A hyphen or star and a space, typed at the start of a paragraph, become a bullet. */
    static void startIfMarked(TextBuffer buffer) {
        if (buffer.text()
                .plain()
                .substring(buffer.paragraphStart(), buffer.start())
                .matches(" *[-*] ")) {
            buffer.deleteTo(buffer.start() - 2);
            buffer.insert(ListMarker.text(0));
        }
    }

    /** Breaks the line. In a list that starts the next item; on an empty item it ends the list instead. */
    static void enter(TextBuffer buffer) {
        String text = buffer.text().plain();
        int start = buffer.paragraphStart();
        Optional<ListMarker> marker = ListMarker.of(text.substring(start, buffer.start()));
        if (marker.isPresent() && buffer.paragraphEnd() == start + marker.get().length()) {
            buffer.deleteTo(start);
            return;
        }
        buffer.insert("\n" + marker.map(ListMarker::next).orElse(""));
        marker.filter(ListMarker::isNumbered).ifPresent(own -> renumber(buffer, own));
    }

    /** The items after the new one count on from it. */
    private static void renumber(TextBuffer buffer, ListMarker before) {
        int number = before.number() + 2;
        for (int start = buffer.paragraphEnd() + 1;
                start > 0 && start < buffer.text().length();
                start = buffer.text().plain().indexOf('\n', start) + 1) {
            Optional<ListMarker> marker = ListMarker.of(buffer.text().plain().substring(start))
                    .filter(other -> other.isNumbered() && other.indent().equals(before.indent()));
            if (marker.isEmpty()) {
                return;
            }
            buffer.amend(start, start + marker.get().length(), before.indent() + ListMarker.text(number++));
        }
    }
}
