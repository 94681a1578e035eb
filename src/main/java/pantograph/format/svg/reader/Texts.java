package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.Colors;
import pantograph.format.markup.HtmlText;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** Sets SVG text as free text. Spans that follow on become one text, and so do lines at the usual distance. */
record Texts(SvgFile file, Scope scope) {
    /** In font sizes. A jump shorter than this is kerning, which the font does by itself. */
    private static final double KERNING = 0.2;

    /** Text on one baseline. */
    private static final class Line {
        final List<RichText.Run> runs = new ArrayList<>();
        final Label.Align anchor;
        Point start;

        Line(Point start, Label.Align anchor) {
            this.start = start;
            this.anchor = anchor;
        }

        RichText text() {
            RichText all = new RichText(runs);
            return all.slice(0, all.plain().stripTrailing().length());
        }
    }

    private static TextBlock set(RichText text) {
        return TextBlock.of(text, Label.Align.LEFT, Double.POSITIVE_INFINITY);
    }

    /** In user space, under the given id. */
    Optional<Node> text(String id) {
        List<Node> nodes = new ArrayList<>();
        List<Line> lines =
                lines().stream().filter(line -> !line.text().isEmpty()).toList();
        for (int first = 0, end = 1; first < lines.size(); first = end++) {
            while (end < lines.size() && follows(lines.get(end - 1), lines.get(end))) {
                end++;
            }
            nodes.add(node(first == 0 && end == lines.size() ? id : file.newId("text"), lines.subList(first, end)));
        }
        if (nodes.size() == 1) {
            return Optional.of(lines.size() == 1 ? stretched(nodes.get(0)) : nodes.get(0));
        }
        return nodes.isEmpty() ? Optional.empty() : Optional.of(Node.group(id, nodes));
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int chunk = 0;
        Point pen = Point.ORIGIN;
        for (TextSpans.Span span : TextSpans.of(file, scope)) {
            Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
            Point at = new Point(
                            Objects.requireNonNullElse(span.x(), pen.x()),
                            Objects.requireNonNullElse(span.y(), pen.y()))
                    .plus(span.step());
            boolean anchored = span.x() != null || span.y() != null;
            if (last == null
                    || Math.abs(at.y() + span.drop() - last.start.y()) > 1e-3
                    || Math.abs(at.x() - pen.x()) > KERNING * span.style().size()
                    || (anchored && (span.anchor() != Label.Align.LEFT || last.anchor != Label.Align.LEFT))) {
                if (anchored) {
                    anchor(lines.subList(chunk, lines.size()));
                    chunk = lines.size();
                }
                last = new Line(at.plus(0, span.drop()), span.anchor());
                lines.add(last);
            }
            last.runs.add(new RichText.Run(span.text(), span.style()));
            pen = at.plus(set(RichText.of(span.text(), span.style())).box().width(), 0);
        }
        anchor(lines.subList(chunk, lines.size()));
        return lines;
    }

    /** Lines that share one position are anchored together. */
    private static void anchor(List<Line> chunk) {
        if (!chunk.isEmpty()) {
            Line last = chunk.get(chunk.size() - 1);
            double width = last.start.x()
                    + set(last.text()).box().width()
                    - chunk.get(0).start.x();
            double shift = -width * chunk.get(0).anchor.share();
            chunk.forEach(line -> line.start = line.start.plus(shift, 0));
        }
    }

    private static double anchorX(Line line) {
        return line.start.x() + set(line.text()).box().width() * line.anchor.share();
    }

    private static double baseline(TextBlock block) {
        return block.pieces().isEmpty() ? 0 : block.pieces().get(0).origin().y();
    }

    private static boolean follows(Line above, Line below) {
        TextBlock upper = set(above.text());
        double leading = upper.box().height() - baseline(upper) + baseline(set(below.text()));
        return above.anchor == below.anchor
                && Math.abs(anchorX(above) - anchorX(below)) < leading / 50
                && Math.abs(below.start.y() - above.start.y() - leading) < leading / 50;
    }

    private static Node node(String id, List<Line> lines) {
        List<RichText.Run> runs = new ArrayList<>();
        for (Line line : lines) {
            runs.add(new RichText.Run(runs.isEmpty() ? "" : "\n", line.text().styleAt(0)));
            runs.addAll(line.text().runs());
        }
        Line first = lines.get(0);
        Label label = Label.FREE.withText(new RichText(runs)).withAlign(first.anchor);
        TextBlock block = set(label.text());
        Box box = block.box()
                .moved(new Vec(
                        anchorX(first) - block.box().width() * first.anchor.share(),
                        first.start.y() - baseline(block)));
        return boxed(id, box, label);
    }

    private static Node boxed(String id, Box textBox, Label label) {
        Box box = textBox.grown(PlacedLabel.PADDING);
        Point corner = box.at(0, 0).roundedTo(1e-4);
        return Node.of(id, new Content.Text(Numbers.roundTo(box.width(), 1e-4), Numbers.roundTo(box.height(), 1e-4)))
                .withTransform(Transform.at(corner.x(), corner.y()))
                .withLabel(label);
    }

    /** To its {@code textLength}, which is how exporters make text fit whatever font stands in. */
    private Node stretched(Node node) {
        Box box = node.transform().matrix().map(node.content().box().grown(-PlacedLabel.PADDING));
        double factor = scope.across(scope.element().get("textLength")).orElse(box.width()) / box.width();
        return factor > 0.3 && factor < 3 && Math.abs(factor - 1) > 0.005
                ? Reparenting.carried(
                        node,
                        Affine.scale(Numbers.roundTo(factor, 1e-4), 1)
                                .about(box.at(node.label().align().share(), 0)))
                : node;
    }

    /** Inkscape's text that flows in a frame. */
    Optional<Node> flowed(String id) {
        List<RichText.Run> runs = new ArrayList<>();
        Scope lastParagraph = scope;
        for (XmlElement paragraph : scope.element().children("flowPara")) {
            lastParagraph = file.scope(paragraph, scope);
            runs.add(new RichText.Run(runs.isEmpty() ? "" : "\n", TextSpans.styleOf(file, lastParagraph)));
            collect(lastParagraph, runs);
        }
        Label label = Label.FREE
                .withAlign(TextSpans.anchorOf(lastParagraph))
                .withWrap(true)
                .withGrow(false);
        return scope.element().child("flowRegion").stream()
                .flatMap(region -> region.children().stream())
                .map(element -> file.scope(element, scope))
                .flatMap(frame ->
                        Figure.of(frame)
                                .map(figure -> figure.outline().bounds(Spaces.of(frame, () -> Box.EMPTY)))
                                .stream())
                .findFirst()
                .filter(any -> runs.stream().anyMatch(run -> !run.text().isBlank()))
                .map(box -> boxed(id, box, label.withText(new RichText(runs))));
    }

    private void collect(Scope span, List<RichText.Run> runs) {
        List<XmlElement> children = span.element().children();
        for (int i = 0; i <= children.size(); i++) {
            runs.add(new RichText.Run(
                    RichText.withLineFeeds(span.element().textBefore(i)), TextSpans.styleOf(file, span)));
            if (i < children.size()) {
                collect(file.scope(children.get(i), span), runs);
            }
        }
    }

    /** HTML in a {@code foreignObject}, as Mermaid writes its labels. */
    Optional<Node> html(String id) {
        org.jsoup.nodes.Element body = new org.jsoup.nodes.Element("div");
        copy(scope.element(), body);
        HtmlText html = HtmlText.of(
                body,
                TextSpans.styleOf(file, scope)
                        .withColor(scope.color("currentColor").orElseThrow()),
                Colors::css,
                file.job);
        Box box = scope.box(Vec.ZERO);
        file.job.lose("HTML inside the SVG keeps only its text");
        return box.isEmpty() || html.text().isEmpty()
                ? Optional.empty()
                : Optional.of(boxed(
                        id,
                        box,
                        Label.CENTRED
                                .withText(html.text())
                                .withAlign(html.align().orElse(Label.Align.CENTER))
                                .withGrow(false)
                                .withWrap(set(html.text()).box().width() > 1.3 * box.width())));
    }

    private static void copy(XmlElement from, org.jsoup.nodes.Element to) {
        for (int i = 0; i <= from.children().size(); i++) {
            to.appendText(from.textBefore(i));
            if (i < from.children().size() && !from.children().get(i).name().matches("style|script")) {
                XmlElement child = from.children().get(i);
                copy(child, to.appendElement(child.name()).attr("style", child.get("style")));
            }
        }
    }
}
