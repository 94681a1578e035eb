package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pantograph.edit.shape.TextFit;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.RichText;

/** Finds and replaces plain text in the labels of all pages. */
public record Search(String wanted, boolean matchCase) {
    /** A range of one label. */
    public record Match(String pageId, String nodeId, LabelSlot slot, int start, int end) {}

    /** Page by page, in paint order. */
    public List<Match> in(Document document) {
        List<Match> matches = new ArrayList<>();
        if (wanted.isEmpty()) {
            return matches;
        }
        Pattern pattern = Pattern.compile(
                wanted, Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        for (Page page : document.pages()) {
            for (Node top : page.children()) {
                top.forEachInTree(node -> {
                    for (LabelSlot slot : LabelSlot.of(node)) {
                        pattern.matcher(slot.get(node).text().plain())
                                .results()
                                .forEach(found ->
                                        matches.add(new Match(page.id(), node.id(), slot, found.start(), found.end())));
                    }
                });
            }
        }
        return matches;
    }

    /** Each replacement takes the style of the first character that it replaces. */
    public static Document replace(Document document, List<Match> matches, String replacement) {
        Document changed = document;
        for (int i = matches.size() - 1; i >= 0; i--) {
            Match match = matches.get(i);
            changed = changed.replace(changed.page(match.pageId).update(match.nodeId, node -> {
                RichText text = match.slot.get(node).text();
                RichText replaced =
                        text.replace(match.start, match.end, RichText.of(replacement, text.styleAt(match.start)));
                return TextFit.fitted(match.slot.set(node, match.slot.get(node).withText(replaced)));
            }));
        }
        return changed;
    }
}
