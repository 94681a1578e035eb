package pantograph.model.label;

import org.jspecify.annotations.Nullable;

/**
 * How the lines between two line feeds are set.
 *
 * @param align null to follow the label
 * @param lineSpacing a factor on the usual height of a line
 */
public record ParagraphStyle(Label.@Nullable Align align, double lineSpacing) {
    public static final double TIGHTEST = 0.7;
    public static final double LOOSEST = 5;
    public static final ParagraphStyle USUAL = new ParagraphStyle(null, 1);
}
