package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.text.PlacedLabel;

/** Sets SVG text as free text. Spans that follow on become one text, and so do lines at the usual distance. */
record Texts(SvgFile file, Scope scope) {
    /** In font sizes. A jump shorter than this is kerning, which the font does by itself. */
    private static final double KERNING = 0.2;

    /** Text on one baseline. */
    private static final class Line {
        final List<RichText.Run> runs = new ArrayList<>();
        final Label.Align anchor;
        Point start;
        private @Nullable RichText text;

        Line(Point start, Label.Align anchor) {
            this.start = start;
            this.anchor = anchor;
        }

        /** For when all runs have been added. */
        RichText text() {
            if (text == null) {
                RichText all = new RichText(runs);
                int length = all.plain().stripTrailing().length();
                text = length == all.length() ? all : all.slice(0, length);
            }
            return text;
        }
    }

    private Lettering.Extent extent(Line line) {
        return file.lettering.extentOf(line.text());
    }

    /** In user space, under the given id. */
    Optional<Node> text(String id) {
        List<Node> nodes = new ArrayList<>();
        List<Line> lines = lines();
        lines.removeIf(line -> line.text().isEmpty());
        for (int first = 0, end = 1; first < lines.size(); first = end++) {
            while (end < lines.size() && follows(lines.get(end - 1), lines.get(end))) {
                end++;
            }
            nodes.add(node(first == 0 && end == lines.size() ? id : file.newId("text"), lines.subList(first, end)));
        }
        if (nodes.size() == 1) {
            return Optional.of(
                    lines.size() == 1 && scope.element().has("textLength") ? stretched(nodes.get(0)) : nodes.get(0));
        }
        return nodes.isEmpty() ? Optional.empty() : Optional.of(Node.group(id, nodes));
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        int chunk = 0;
        Point pen = Point.ORIGIN;
        List<TextSpans.Span> spans = TextSpans.of(file, scope);
        for (int i = 0; i < spans.size(); i++) {
            TextSpans.Span span = spans.get(i);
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
            if (i + 1 < spans.size()) {
                pen = at.plus(
                        file.lettering
                                .extentOf(RichText.of(span.text(), span.style()))
                                .width(),
                        0);
            }
        }
        anchor(lines.subList(chunk, lines.size()));
        return lines;
    }

    /** Lines that share one position are anchored together. */
    private void anchor(List<Line> chunk) {
        if (!chunk.isEmpty()) {
            Line last = chunk.get(chunk.size() - 1);
            double width =
                    last.start.x() + extent(last).width() - chunk.get(0).start.x();
            double shift = -width * chunk.get(0).anchor.share();
            chunk.forEach(line -> line.start = line.start.plus(shift, 0));
        }
    }

    private double anchorX(Line line) {
        return line.start.x() + extent(line).width() * line.anchor.share();
    }

    private boolean follows(Line above, Line below) {
        double leading = extent(above).height()
                - extent(above).baseline()
                + extent(below).baseline();
        return above.anchor == below.anchor
                && Math.abs(anchorX(above) - anchorX(below)) < leading / 50
                && Math.abs(below.start.y() - above.start.y() - leading) < leading / 50;
    }

    private Node node(String id, List<Line> lines) {
        Line first = lines.get(0);
        RichText text = lines.size() == 1 ? first.text() : joined(lines);
        Lettering.Extent whole = file.lettering.extentOf(text);
        Box box = Box.sized(
                anchorX(first) - whole.width() * first.anchor.share(),
                first.start.y() - whole.baseline(),
                whole.width(),
                whole.height());
        return Lettering.boxed(id, box, Label.FREE.withText(text).withAlign(first.anchor));
    }

    private static RichText joined(List<Line> lines) {
        List<RichText.Run> runs = new ArrayList<>();
        for (Line line : lines) {
            runs.add(new RichText.Run(runs.isEmpty() ? "" : "\n", line.text().styleAt(0)));
            runs.addAll(line.text().runs());
        }
        return new RichText(runs);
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
}
