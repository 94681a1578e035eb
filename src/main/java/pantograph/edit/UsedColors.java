package pantograph.edit;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.style.Rgba;

/** The colours that a drawing uses most. */
public final class UsedColors {
    /** Of a huge page, the first nodes tell enough. */
    private static final int MOST_LOOKED_AT = 20_000;

    private final Map<Rgba, Integer> counts = new LinkedHashMap<>();
    private int room = MOST_LOOKED_AT;

    private UsedColors() {}

    public static List<Rgba> of(Document document, int most) {
        UsedColors used = new UsedColors();
        document.pages().forEach(page -> used.count(page.children()));
        document.resources()
                .components()
                .forEach(component -> used.count(component.body().children()));
        return used.counts.entrySet().stream()
                .sorted(Map.Entry.<Rgba, Integer>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void count(List<Node> nodes) {
        for (Iterator<Node> each = nodes.iterator(); each.hasNext() && room > 0; room--) {
            Node node = each.next();
            Stream.of(
                            node.content().hasInside() ? node.style().fill().mainColor() : Rgba.NONE,
                            node.style().stroke().mainColor(),
                            node.label().isEmpty()
                                    ? Rgba.NONE
                                    : node.label().text().styleAt(0).color())
                    .filter(Rgba::isVisible)
                    .forEach(color -> counts.merge(color, 1, Integer::sum));
            count(node.children());
        }
    }
}
