package pantograph.format.drawio;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.geometry.Numbers;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.route.Arrowhead;

/** draw.io's names for arrowheads. */
final class Arrows {
    /** {@code filled} is null where draw.io's head looks the same either way. An export uses the first that fits.
     * {@code units} is how many of our head's units draw.io's size stands for. */
    private record Kind(String names, @Nullable Boolean filled, Arrow arrow, double units) {}

    private static final double USUAL_SIZE = 6;

    /** A head that is this near to its usual size takes that. */
    private static final double UNNOTICED = 0.13;

    private static final List<Kind> KINDS = List.of(
            new Kind("none", null, Arrow.NONE, 1.7),
            new Kind("open|openThin|openAsync", null, Arrow.OPEN, 1.8),
            new Kind("classic|classicThin", true, Arrow.NOTCHED, 1.7),
            new Kind("block|blockThin|async|doubleBlock", true, Arrow.FILLED, 1.7),
            new Kind("block|blockThin|classic|classicThin|async|doubleBlock", false, Arrow.TRIANGLE, 2.5),
            new Kind("diamondThin|diamond", false, Arrow.DIAMOND, 3.2),
            new Kind("diamondThin|diamond", true, Arrow.FILLED_DIAMOND, 3.2),
            new Kind("oval|circle", false, Arrow.CIRCLE, 1.7),
            new Kind("oval|circle", true, Arrow.DOT, 1.5),
            new Kind("halfCircle", null, Arrow.SOCKET, 1.5),
            new Kind("baseDash|dash", null, Arrow.BAR, 1.7),
            new Kind("cross", null, Arrow.CROSS, 1.6),
            new Kind("ERone", null, Arrow.ONE, 1.7),
            new Kind("ERmandOne", null, Arrow.EXACTLY_ONE, 1.7),
            new Kind("ERzeroToOne", null, Arrow.ZERO_OR_ONE, 1.7),
            new Kind("ERmany", null, Arrow.MANY, 1.7),
            new Kind("ERoneToMany", null, Arrow.ONE_OR_MANY, 1.7),
            new Kind("ERzeroToMany", null, Arrow.ZERO_OR_MANY, 1.7));

    private Arrows() {}

    /** {@code end} is "start" or "end". */
    static End read(Attachment attachment, CellStyle style, String end, Import job) {
        String name =
                style.has(end + "Arrow") ? style.get(end + "Arrow", "none") : end.equals("end") ? "classic" : "none";
        for (Kind kind : KINDS) {
            if (name.matches(kind.names) && (kind.filled == null || kind.filled == style.flag(end + "Fill", true))) {
                double stroke = style.look().pen().width();
                double size = (style.number(end + "Size", USUAL_SIZE) + stroke) / (kind.units * Arrowhead.unit(stroke));
                return End.of(attachment, kind.arrow)
                        .withArrowSize(
                                kind.arrow == Arrow.NONE || Math.abs(size - 1) < UNNOTICED
                                        ? 1
                                        : Numbers.roundTo(size, 0.01));
            }
        }
        job.lose(Loss.ARROWHEADS);
        return End.of(attachment, name.toLowerCase(Locale.ROOT).contains("circle") ? Arrow.CIRCLE : Arrow.BAR);
    }

    static String write(End head, double stroke, String end) {
        if (head.arrow() == Arrow.NONE) {
            return end + "Arrow=none";
        }
        Kind kind = KINDS.stream()
                .filter(candidate -> candidate.arrow == head.arrow())
                .findFirst()
                .orElseThrow();
        return end + "Arrow=" + kind.names.split("\\|", -1)[0] + ";" + end + "Fill="
                + (Boolean.TRUE.equals(kind.filled) ? 1 : 0) + ";" + end + "Size="
                + Math.max(0, Math.round(head.arrowSize() * kind.units * Arrowhead.unit(stroke) - stroke)) + ";";
    }
}
