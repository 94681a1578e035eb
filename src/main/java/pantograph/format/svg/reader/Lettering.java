package pantograph.format.svg.reader;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.markup.Css;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;

/** Reads the look of letters, and measures them. A file repeats both often, so the answers are kept. */
final class Lettering {
    private static final int MOST_KEPT = 10_000;
    private static final Pattern WEIGHT_AXIS = Pattern.compile("[\"']wght[\"']\\s++([\\d.]++)");
    private static final Figure LETTER = new Figure(new Content.Rect(1, 1, 0), Transform.IDENTITY);
    private static final Map<String, Label.Align> ALIGNS = Map.of(
            "start",
            Label.Align.LEFT,
            "left",
            Label.Align.LEFT,
            "justify",
            Label.Align.LEFT,
            "center",
            Label.Align.CENTER,
            "end",
            Label.Align.RIGHT,
            "right",
            Label.Align.RIGHT);

    /** The size of a set text, and how far its first baseline is below its top. */
    record Extent(double width, double height, double baseline) {}

    private final SvgFile file;
    private final Map<String, Typeface> faces = new HashMap<>();
    private final Map<RichText, Extent> extents = new HashMap<>();

    Lettering(SvgFile file) {
        this.file = file;
    }

    /** Without wrapping. */
    Extent extentOf(RichText text) {
        if (extents.size() > MOST_KEPT) {
            extents.clear();
        }
        return extents.computeIfAbsent(text, key -> extentOf(key, Double.POSITIVE_INFINITY));
    }

    static Extent extentOf(RichText text, double width) {
        TextBlock block = TextBlock.of(text, Label.Align.LEFT, width);
        return new Extent(
                block.box().width(),
                block.box().height(),
                block.pieces().isEmpty() ? 0 : block.pieces().get(0).origin().y());
    }

    /** A text node whose letters get {@code textBox}. */
    static Node boxed(String id, Box textBox, Label label) {
        Box box = textBox.grown(PlacedLabel.PADDING);
        Point corner = box.at(0, 0).roundedTo(1e-4);
        return Node.of(id, new Content.Text(Numbers.roundTo(box.width(), 1e-4), Numbers.roundTo(box.height(), 1e-4)))
                .withTransform(Transform.at(corner.x(), corner.y()))
                .withLabel(label);
    }

    Typeface typeface(String families) {
        return faces.computeIfAbsent(families, Typeface::of);
    }

    TextStyle styleOf(Scope scope) {
        scope.draws(Drawn.TEXT);
        Inks inks = new Inks(file, scope);
        Ink fill = inks.ink("fill", LETTER);
        Ink stroke = inks.ink("stroke", LETTER);
        if (fill instanceof Gradient || inks.pattern("fill").isPresent() || (stroke.isVisible() && inks.width() > 0)) {
            file.job.lose("text has one plain colour, without outline or gradient");
        }
        if (isSpacedOut(scope)
                || !scope.element().get("rotate").isEmpty()
                || isStacked(scope.inherited("writing-mode"))) {
            file.job.lose("letters that are spaced out, turned or stacked are set as ordinary text");
        }
        Typeface face = typeface(scope.inherited("font-family", Optional::of).orElse("Times New Roman"));
        String slant = scope.inherited("font-style");
        String lines = scope.inherited("text-decoration") + scope.inherited("text-decoration-line");
        if (lines.contains("overline")) {
            file.leftovers.value("overline");
        }
        return file.shared(new TextStyle(
                        face.family(),
                        scope.fontSize(),
                        scope.isVisible() ? (fill.isVisible() ? fill : stroke).mainColor() : Rgba.NONE,
                        face.bold() || isBold(scope),
                        face.italic() || slant.equals("italic") || slant.startsWith("oblique"),
                        lines.contains("underline"))
                .withStrike(lines.contains("line-through")));
    }

    private static boolean isSpacedOut(Scope scope) {
        return Math.abs(scope.inherited(
                                "letter-spacing", text -> text.equals("normal") ? Optional.of(0.0) : scope.length(text))
                        .orElse(0.0))
                > scope.fontSize() / 20;
    }

    private static boolean isStacked(String writingMode) {
        return writingMode.startsWith("tb") || writingMode.startsWith("vertical") || writingMode.startsWith("sideways");
    }

    private static boolean isBold(Scope scope) {
        boolean byWeight = scope.inherited("font-weight", Css::isBold).orElse(false);
        return scope.inherited("font-variation-settings", text -> {
                    Matcher axis = WEIGHT_AXIS.matcher(text);
                    return axis.matches() ? Css.isBold(axis.group(1)) : Optional.<Boolean>empty();
                })
                .orElse(byWeight);
    }

    /** With the distance between lines that {@code line-height} asks for. */
    TextStyle spaced(TextStyle style, Scope scope) {
        double size = scope.fontSize();
        return scope.inherited(
                        "line-height",
                        text -> Css.number(text).map(factor -> factor * size).or(() -> Css.length(text, size, size)))
                // Inkscape sets a height of nearly nothing where the spans are to decide.
                .filter(height -> height > size / 2)
                .map(height -> Numbers.roundTo(
                        height
                                / extentOf(RichText.of("x", style.withSize(size)))
                                        .height(),
                        0.01))
                .map(factor ->
                        style.withLineSpacing(Numbers.clamp(factor, ParagraphStyle.TIGHTEST, ParagraphStyle.LOOSEST)))
                .orElse(style);
    }

    static Optional<Label.Align> alignOf(Scope scope) {
        return scope.keyword("text-align", ALIGNS);
    }

    static Label.Align anchorOf(Scope scope) {
        String anchor = scope.inherited("text-anchor");
        return anchor.equals("middle")
                ? Label.Align.CENTER
                : anchor.equals("end") != scope.inherited("direction").equals("rtl")
                        ? Label.Align.RIGHT
                        : Label.Align.LEFT;
    }
}
