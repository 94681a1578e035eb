package pantograph.format.excalidraw;

import pantograph.format.markup.Css;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.text.TextBlock;

/** The label that an Excalidraw text element makes. */
final class ElementText {
    /** The editor's letters may be wider than Excalidraw's. Text shrinks to its old width, but not below this. */
    private static final double LEAST_SHRINK = 0.75;

    /** In ems, both here and for Excalidraw's usual font. */
    private static final double LINE_HEIGHT = 1.25;

    private ElementText() {}

    static Label of(Element element) {
        String shown = RichText.withLineFeeds(element.text("text")).replace("\t", "    ");
        String typed = element.text("originalText").isEmpty()
                ? shown
                : RichText.withLineFeeds(element.text("originalText")).replace("\t", "    ");
        String font =
                switch ((int) element.number("fontFamily", 1)) {
                    case 2, 9 -> "Helvetica";
                    case 3, 8 -> "monospace";
                    case 1, 5 -> TextStyle.HANDWRITING;
                    case 6 -> "Nunito";
                    case 7 -> "Lilita One";
                    default -> TextStyle.BUNDLED_FONT;
                };
        TextStyle style = TextStyle.DEFAULT
                .withFont(font)
                .withSize(Css.textSize(element.number("fontSize", 20)))
                .withColor(element.color("strokeColor", Rgba.INK))
                .withLineSpacing(Numbers.clamp(
                        Numbers.roundTo(element.number("lineHeight", LINE_HEIGHT) / LINE_HEIGHT, 0.01),
                        ParagraphStyle.TIGHTEST,
                        ParagraphStyle.LOOSEST));
        Box set = TextBlock.of(RichText.of(shown, style), Label.Align.LEFT, Double.POSITIVE_INFINITY)
                .box();
        double fit = Math.min(
                element.box().width() / set.width(), 1.02 * element.box().height() / set.height());
        double size =
                fit < 0.99 && fit > 0 ? Math.floor(10 * style.size() * Math.max(LEAST_SHRINK, fit)) / 10 : style.size();
        // Excalidraw cuts a word that is too long, and the editor does not.
        boolean sticksOut = TextBlock.of(RichText.of(typed, style), Label.Align.LEFT, set.width())
                        .box()
                        .width()
                > 1.5 * set.width();
        return new Label(
                RichText.of(sticksOut ? shown : typed, style.withSize(Css.textSize(size))),
                element.text("textAlign").equals("center")
                        ? Label.Align.CENTER
                        : element.text("textAlign").equals("right") ? Label.Align.RIGHT : Label.Align.LEFT,
                element.text("verticalAlign").equals("middle")
                        ? Label.VerticalAlign.MIDDLE
                        : element.text("verticalAlign").equals("bottom")
                                ? Label.VerticalAlign.BOTTOM
                                : Label.VerticalAlign.TOP,
                !typed.equals(shown),
                true,
                false);
    }

    /** A connector's label does not wrap, so it keeps the breaks that Excalidraw made between words. */
    static Label onLine(Element element) {
        Label label = of(element);
        String shown = RichText.withLineFeeds(element.text("text"));
        boolean wordsWhole =
                shown.replaceAll("\\s+", " ").equals(label.text().plain().replaceAll("\\s+", " "));
        return Label.ON_LINE.withText((wordsWhole ? label.saying(shown) : label).text());
    }
}
