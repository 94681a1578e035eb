package pantograph.format.json;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.IconArt;
import pantograph.model.IconShape;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.model.label.ParagraphStyle;

/** What the top of a file has to say about the nodes below: the icons that they use, and the version that they need. */
final class Census {
    private final Map<String, IconArt> icons = new TreeMap<>();
    private boolean needsVersion2;

    Census(Document document) {
        needsVersion2 = !document.resources().components().isEmpty();
        Stream.concat(
                        document.pages().stream(),
                        document.resources().components().stream().map(Component::body))
                .forEach(page -> {
                    needsVersion2 |= page.setup().background().isVisible();
                    page.children().forEach(top -> top.forEachInTree(this::count));
                });
    }

    /** The oldest that can show the drawing rightly, so that colleagues with an older release can still open it. */
    int version() {
        return needsVersion2 ? 2 : 1;
    }

    Collection<IconArt> icons() {
        return icons.values();
    }

    private void count(Node node) {
        if (node.content() instanceof IconShape icon
                && !icon.art().lines().plus(icon.art().solids()).isEmpty()) {
            icons.putIfAbsent(icon.art().id(), icon.art());
        }
        needsVersion2 = needsVersion2
                || isNew(node.content())
                || !node.style().isClean()
                || LabelSlot.of(node).stream().anyMatch(slot -> isNew(slot.get(node)));
    }

    private static boolean isNew(Content content) {
        return switch (content.kind()) {
            case GROUP, RECT, ELLIPSE, LINE, PATH, TEXT -> false;
            case IMAGE -> ((Content.Image) content).picture().pixelated();
            case SHAPE -> ((Symbol) content).stencil().needsVersion2();

            case CONNECTOR -> ConnectorJson.needsVersion2((Connector) content);
            case ICON, INSTANCE, TABLE, SEQUENCE, DIMENSION, UNKNOWN -> true;
        };
    }

    private static boolean isNew(Label label) {
        return !label.isEmpty()
                && (label.readable()
                        || label.place().clipped()
                        || label.text().runs().stream()
                                .anyMatch(run -> run.style().strike()
                                        || !run.style().paragraph().equals(ParagraphStyle.USUAL)));
    }
}
