package pantograph.format.drawio;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.model.link.Arrow;

/** draw.io's names for arrowheads. */
final class Arrows {
    /** {@code filled} is null where draw.io's head looks the same either way. An export uses the first that fits. */
    private record Kind(String names, @Nullable Boolean filled, Arrow arrow) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("none", null, Arrow.NONE),
            new Kind("open|openThin|openAsync", null, Arrow.OPEN),
            new Kind("block|blockThin|classic|classicThin|async|doubleBlock", true, Arrow.FILLED),
            new Kind("block|blockThin|classic|classicThin|async|doubleBlock", false, Arrow.TRIANGLE),
            new Kind("diamondThin|diamond", false, Arrow.DIAMOND),
            new Kind("diamondThin|diamond", true, Arrow.FILLED_DIAMOND),
            new Kind("oval|circle", false, Arrow.CIRCLE),
            new Kind("oval|circle", true, Arrow.DOT),
            new Kind("baseDash|dash", null, Arrow.BAR),
            new Kind("cross", null, Arrow.CROSS),
            new Kind("ERone", null, Arrow.ONE),
            new Kind("ERmandOne", null, Arrow.EXACTLY_ONE),
            new Kind("ERzeroToOne", null, Arrow.ZERO_OR_ONE),
            new Kind("ERmany", null, Arrow.MANY),
            new Kind("ERoneToMany", null, Arrow.ONE_OR_MANY),
            new Kind("ERzeroToMany", null, Arrow.ZERO_OR_MANY));

    private Arrows() {}

    /** {@code end} is "start" or "end". */
    static Arrow read(CellStyle style, String end, Import job) {
        String name =
                style.has(end + "Arrow") ? style.get(end + "Arrow", "none") : end.equals("end") ? "classic" : "none";
        for (Kind kind : KINDS) {
            if (name.matches(kind.names) && (kind.filled == null || kind.filled == style.flag(end + "Fill", true))) {
                return kind.arrow;
            }
        }
        job.lose(Loss.ARROWHEADS);
        return name.toLowerCase(Locale.ROOT).contains("circle") ? Arrow.CIRCLE : Arrow.BAR;
    }

    static String write(Arrow arrow, String end) {
        Kind kind = KINDS.stream()
                .filter(candidate -> candidate.arrow == arrow)
                .findFirst()
                .orElseThrow();
        return end + "Arrow=" + kind.names.split("\\|", -1)[0] + ";" + end + "Fill="
                + (Boolean.TRUE.equals(kind.filled) ? 1 : 0) + ";" + end + "Size="
                + (kind.names.startsWith("diamond") ? 14 : arrow == Arrow.TRIANGLE ? 11 : 7) + ";";
    }
}
