package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jsoup.nodes.Element;
import pantograph.format.markup.Colors;
import pantograph.format.markup.HtmlText;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** HTML in a {@code foreignObject} as one text, which is how Mermaid and draw.io write their labels. */
record HtmlLabels(SvgFile file, Scope scope) {
    private static final Set<String> TEXT_TAGS = Set.of(
            ("html body div p span a b strong i em u ins s strike del code pre tt font small big sub sup br hr img ul ol li "
                            + "dl dt dd center blockquote label h1 h2 h3 h4 h5 h6 table thead tbody tfoot tr td th")
                    .split(" ", -1));
    private static final Set<String> UNSEEN_TAGS = Set.of("style", "script", "head", "title");
    private static final List<String> TEXT_PROPERTIES =
            List.of("color", "font-weight", "font-style", "text-decoration", "text-align", "white-space");
    private static final List<String> TEXT_ATTRIBUTES = List.of("color", "face", "size", "align", "bgcolor", "href");

    /** A label that was measured in another font must not wrap because ours is a little wider. */
    private static final double MEASURED_SLACK = 1.3;

    static boolean hasWords(XmlElement element) {
        return !UNSEEN_TAGS.contains(tagOf(element))
                && (!element.text().isBlank() || element.children().stream().anyMatch(HtmlLabels::hasWords));
    }

    private static String tagOf(XmlElement element) {
        return element.name().substring(element.name().indexOf(':') + 1);
    }

    Optional<Node> label(String id) {
        Box frame = scope.box(Vec.ZERO);
        if (frame.isEmpty()) {
            return Optional.empty();
        }
        HtmlBlock block = new HtmlBlock(outermost(scope), frame);
        Scope words = firstWithWords(scope);
        Element body = new Element("div");
        copy(scope, body, Rgba.NONE, block);
        TextStyle base = file.lettering
                .styleOf(scope)
                .withColor(scope.color("currentColor").orElseThrow());
        HtmlText html = HtmlText.of(body, base, Colors::css, file.job);
        if (html.text().isEmpty()) {
            return backing(block, Box.EMPTY);
        }
        double spacing =
                file.lettering.spaced(html.text().styleAt(0), words).paragraph().lineSpacing();
        RichText text = html.text().restyled(style -> style.withLineSpacing(spacing));
        Box room = block.room();
        boolean wraps = !words.inherited("white-space").matches("nowrap|pre")
                && (!block.fitsItsText() || file.lettering.extentOf(text).width() > MEASURED_SLACK * room.width());
        Lettering.Extent extent = Lettering.extentOf(text, wraps ? room.width() : Double.POSITIVE_INFINITY);
        Label.Align align = html.align().orElse(Lettering.alignOf(words).orElse(block.across()));
        Label.Align side = block.isFlexible() ? block.across() : align;
        double width = wraps ? Math.max(room.width(), extent.width()) : extent.width();
        Box box = Box.sized(
                room.minX() + (room.width() - width) * side.share(),
                room.minY() + (room.height() - extent.height()) * block.down().share(),
                width,
                extent.height());
        Node node = Lettering.boxed(
                id,
                box,
                Label.FREE
                        .withText(text)
                        .withAlign(align)
                        .withVerticalAlign(block.down())
                        .withWrap(wraps));
        return Optional.of(backing(block, box)
                .map(back -> Node.group(file.newId("label"), List.of(back, node)))
                .orElse(node));
    }

    /** The background of a block that is larger than its text; any other is the text's highlight. */
    private Optional<Node> backing(HtmlBlock block, Box text) {
        Box box = block.paddedAround(text);
        return background(block.scope())
                .filter(color -> !block.fitsItsText() && !box.isEmpty())
                .map(color -> Node.of(file.newId("backing"), new Content.Rect(box.width(), box.height(), 0))
                        .withTransform(Transform.at(box.minX(), box.minY()))
                        .withStyle(Style.BARE.withFill(color)));
    }

    private static Optional<Rgba> background(Scope element) {
        return element.own("background-color", element::color)
                .or(() -> element.own("background", element::color))
                .filter(Rgba::isVisible);
    }

    /** The block that holds all the rest, or the {@code foreignObject} itself if there are several. */
    private Scope outermost(Scope holder) {
        List<XmlElement> blocks = holder.element().children().stream()
                .filter(child -> !UNSEEN_TAGS.contains(tagOf(child)))
                .toList();
        if (blocks.size() != 1 || !holder.element().text().isBlank()) {
            return holder;
        }
        Scope only = file.scope(blocks.get(0), holder);
        return tagOf(only.element()).matches("html|body") ? outermost(only) : only;
    }

    private Scope firstWithWords(Scope holder) {
        return holder.element().text().isBlank()
                ? holder.element().children().stream()
                        .filter(HtmlLabels::hasWords)
                        .findFirst()
                        .map(child -> firstWithWords(file.scope(child, holder)))
                        .orElse(holder)
                : holder;
    }

    /** The copy has what the style sheets say of each element in its own {@code style}. */
    private void copy(Scope from, Element to, Rgba behind, HtmlBlock block) {
        List<XmlElement> children = from.element().children();
        for (int i = 0; i <= children.size(); i++) {
            to.appendText(from.element().textBefore(i));
            if (i == children.size() || UNSEEN_TAGS.contains(tagOf(children.get(i)))) {
                continue;
            }
            XmlElement child = children.get(i);
            Scope inner = file.scope(child, from);
            if (inner.isDisplayed()) {
                file.job.spend(1);
                noteLosses(inner);
                boolean backed = child.equals(block.scope().element()) && !block.fitsItsText();
                Rgba highlight = background(inner)
                        .filter(color -> !backed)
                        .map(color -> laidOn(color, behind))
                        .orElse(behind);
                Element twin = to.appendElement(tagOf(child)).attr("style", styleOf(inner, highlight));
                TEXT_ATTRIBUTES.stream().filter(child::has).forEach(name -> twin.attr(name, child.get(name)));
                copy(inner, twin, highlight, block);
            }
        }
    }

    private void noteLosses(Scope html) {
        String tag = tagOf(html.element());
        if (!TEXT_TAGS.contains(tag)) {
            file.leftovers.element(XmlElement.blank(tag));
        } else if (tag.equals("table")) {
            file.job.lose("tables in HTML labels are set as lines of text");
        } else if (!tag.equals("img")) {
            html.draws(Drawn.TEXT);
        }
    }

    private String styleOf(Scope html, Rgba highlight) {
        StringJoiner style = new StringJoiner(";");
        style.add("background-color:" + highlight.notation());
        if (!html.own("font-size").isEmpty()) {
            style.add("font-size:" + html.fontSize());
        }
        if (!html.own("font-family").isEmpty()) {
            style.add("font-family:'"
                    + file.lettering.typeface(html.own("font-family")).family() + "'");
        }
        TEXT_PROPERTIES.stream()
                .filter(name -> !html.own(name).isEmpty())
                .forEach(name -> style.add(name + ":" + html.own(name)));
        return style.toString();
    }

    private static Rgba laidOn(Rgba top, Rgba bottom) {
        double alpha = top.alpha() + bottom.alpha() * (1 - top.alpha() / 255.0);
        return bottom.towards(top, top.alpha() / alpha).withAlpha((int) Math.round(alpha));
    }
}
