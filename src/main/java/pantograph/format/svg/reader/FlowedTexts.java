package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Text that wraps: Inkscape's older {@code flowRoot}, and a {@code text} with a shape inside or an inline size. */
record FlowedTexts(SvgFile file, Scope scope) {
    Optional<Node> flowRoot(String id) {
        List<RichText.Run> runs = new ArrayList<>();
        Scope lastParagraph = scope;
        for (XmlElement paragraph : scope.element().children("flowPara")) {
            lastParagraph = file.scope(paragraph, scope);
            runs.add(new RichText.Run(runs.isEmpty() ? "" : "\n", styleOf(lastParagraph)));
            collect(lastParagraph, runs);
        }
        if (runs.stream().allMatch(run -> run.text().isBlank())) {
            return Optional.empty();
        }
        Label label = wrapping(
                new RichText(runs), Lettering.alignOf(lastParagraph).orElse(Lettering.anchorOf(lastParagraph)));
        return scope.element().child("flowRegion").stream()
                .flatMap(region -> region.children().stream())
                .flatMap(element -> frame(file.scope(element, scope)).stream())
                .findFirst()
                .map(box -> Lettering.boxed(id, box, label));
    }

    /** Empty if the text does not wrap. Its spans' positions are only for viewers that cannot wrap it. */
    Optional<Node> text(String id) {
        Optional<Box> frame = file.target(scope.own("shape-inside"))
                .flatMap(shape -> frame(file.scope(shape, scope)))
                .map(box -> box.grown(-scope.length(scope.own("shape-padding")).orElse(0.0)))
                .filter(box -> !box.isEmpty());
        double width = frame.map(Box::width)
                .orElse(scope.across(scope.own("inline-size")).orElse(0.0));
        if (width <= 0) {
            return Optional.empty();
        }
        List<RichText.Run> runs = new ArrayList<>();
        collect(scope, runs);
        if (runs.stream().allMatch(run -> run.text().isBlank())) {
            return Optional.empty();
        }
        RichText all = new RichText(runs);
        RichText text = all.slice(0, all.plain().stripTrailing().length());

        Lettering.Extent extent = Lettering.extentOf(text, width);
        Label.Align anchor = Lettering.anchorOf(scope);
        if (frame.isPresent()) {
            // Inkscape leaves a stale position on the text itself, but that of its first line is exact.
            double top = scope.element()
                    .child("tspan")
                    .flatMap(line -> firstPlace(line, "y"))
                    .map(baseline -> baseline - extent.baseline())
                    .orElse(frame.get().minY());
            return Optional.of(Lettering.boxed(
                    id,
                    Box.sized(frame.get().minX(), top, width, frame.get().height()),
                    wrapping(text, Lettering.alignOf(scope).orElse(anchor))));
        }
        Box box = Box.sized(
                firstPlace(scope.element(), "x").orElse(0.0) - width * anchor.share(),
                firstPlace(scope.element(), "y").orElse(0.0) - extent.baseline(),
                width,
                extent.height());
        return Optional.of(Lettering.boxed(id, box, wrapping(text, anchor).withGrow(true)));
    }

    private static Label wrapping(RichText text, Label.Align align) {
        return Label.FREE.withText(text).withAlign(align).withWrap(true).withGrow(false);
    }

    private static Optional<Double> firstPlace(XmlElement element, String axis) {
        return Css.numbers(element.get(axis)).stream()
                .findFirst()
                .or(() -> element.child("tspan").flatMap(span -> firstPlace(span, axis)));
    }

    private Optional<Box> frame(Scope shape) {
        if (shape.element().is("use")) {
            return file.linkedFrom(shape.element())
                    .filter(Figure::isShape)
                    .flatMap(target -> frame(file.scope(target, shape)))
                    .map(Spaces.of(shape, () -> Box.EMPTY)::map);
        }
        Optional<Figure> figure = Figure.of(shape);
        if (figure.isPresent() && !shape.element().is("rect")) {
            file.job.lose("text that flows in a shape wraps in the box around it");
        }
        return figure.map(found -> found.outline().bounds(Spaces.of(shape, () -> Box.EMPTY)));
    }

    private TextStyle styleOf(Scope span) {
        return file.lettering.spaced(file.lettering.styleOf(span), span);
    }

    private void collect(Scope span, List<RichText.Run> runs) {
        XmlElement element = span.element();
        element.passOver("x", "y", "dx", "dy");
        if (element.get("sodipodi:role").equals("line") && !runs.isEmpty()) {
            runs.add(new RichText.Run("\n", styleOf(span)));
        }
        List<XmlElement> children = element.children();
        for (int i = 0; i <= children.size(); i++) {
            String words = RichText.withLineFeeds(element.textBefore(i));
            if (!TextSpans.keepsSpaces(span)) {
                boolean afterSpace =
                        runs.isEmpty() || runs.get(runs.size() - 1).text().matches("(?s)|.*\\s");
                words = (afterSpace ? words.stripLeading() : words).replaceAll("\\s+", " ");
            }
            if (!words.isEmpty()) {
                runs.add(new RichText.Run(words, styleOf(span)));
            }
            if (i < children.size() && !children.get(i).name().matches("title|desc")) {
                Scope inner = file.scope(children.get(i), span);
                if (inner.isDisplayed()) {
                    collect(inner, runs);
                }
            }
        }
    }
}
