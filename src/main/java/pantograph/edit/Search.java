package pantograph.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.edit.shape.TextFit;
import pantograph.model.Annotations;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.Resources;
import pantograph.model.label.RichText;

/** Finds and replaces plain text in the labels of all pages. It also finds links, tooltips and data. */
public record Search(String wanted, boolean matchCase) {
    /** A range of one label, of the node or of a part of it. The range is empty for a find outside any label. */
    public record Match(String pageId, String nodeId, LabelSlot slot, int start, int end, String part) {
        public Match(String pageId, String nodeId, LabelSlot slot, int start, int end) {
            this(pageId, nodeId, slot, start, end, "");
        }

        public boolean isInLabel() {
            return end > start;
        }
    }

    /** Page by page, in paint order. */
    public List<Match> in(Document document) {
        List<Match> matches = new ArrayList<>();
        if (wanted.isEmpty()) {
            return matches;
        }
        Pattern pattern = Pattern.compile(
                wanted, Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        Map<Content, List<Match>> inParts = new HashMap<>();
        for (Page page : document.pages()) {
            for (Node top : page.children()) {
                top.forEachInTree(node -> {
                    List<Match> parts = node.content().hasParts()
                            ? inParts.computeIfAbsent(
                                    node.content(), whole -> inParts(whole, pattern, page.resources()))
                            : List.of();
                    Stream.concat(in(node, "", pattern).stream(), parts.stream())
                            .forEach(found -> matches.add(
                                    new Match(page.id(), node.id(), found.slot, found.start, found.end, found.part)));
                });
            }
        }
        return matches;
    }

    private static List<Match> inParts(Content whole, Pattern pattern, Resources resources) {
        // What a composite only repeats or adds by itself cannot be replaced.
        Predicate<String> stored = path -> whole.composite()
                .map(composite -> composite.ownerOf(path).equals(path))
                .orElse(true);
        return Parts.all(whole, resources).entrySet().stream()
                .filter(part -> stored.test(part.getKey()))
                .flatMap(part -> in(part.getValue(), part.getKey(), pattern).stream())
                .filter(match -> match.slot == LabelSlot.MAIN)
                .toList();
    }

    /** Without the ids of page and node. */
    private static List<Match> in(Node node, String part, Pattern pattern) {
        List<Match> matches = new ArrayList<>();
        for (LabelSlot slot : LabelSlot.of(node)) {
            pattern.matcher(slot.get(node).text().plain())
                    .results()
                    .forEach(found -> matches.add(new Match("", "", slot, found.start(), found.end(), part)));
        }
        Annotations annotations = node.marks().annotations();
        if (!annotations.isEmpty() && pattern.matcher(annotations.words()).find()) {
            matches.add(new Match("", "", LabelSlot.MAIN, 0, 0, part));
        }
        return matches;
    }

    /** Each replacement takes the style of the first character that it replaces. Only labels are changed. */
    public static Document replace(Document document, List<Match> matches, String replacement) {
        Document changed = document;
        for (int i = matches.size() - 1; i >= 0; i--) {
            Match match = matches.get(i);
            UnaryOperator<Node> change = node -> {
                RichText text = match.slot.get(node).text();
                RichText replaced =
                        text.replace(match.start, match.end, RichText.of(replacement, text.styleAt(match.start)));
                return TextFit.fitted(match.slot.set(node, match.slot.get(node).withText(replaced)));
            };
            if (match.isInLabel()) {
                changed = changed.replace(changed.page(match.pageId).updatePart(match.nodeId, match.part, change));
            }
        }
        return changed;
    }
}
