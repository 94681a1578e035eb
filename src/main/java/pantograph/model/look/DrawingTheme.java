package pantograph.model.look;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The colours and the hand of a whole drawing. Each lists a fill and a stroke for the presets up to the frame. */
public enum DrawingTheme {
    PLAIN(
            "Plain",
            "none",
            "222222 5b6270 33507e",
            "ffffff 222222, e3edfc 33507e, e4f5dc 358028, fef6d0 b08a06, feebd8 bb600d, fde5e3 b3282f, e9e5fb 5940b5, e4e7ec 5b6270, f8f9fb 8791a1"),
    VIVID(
            "Vivid",
            "none",
            "1b1f2a 555d6e 3d4659",
            "ffffff 1b1f2a, a9ccff 1454c4, a8e6a1 1d7a2c, ffe27a 9a7400, ffc48a b85400, ffaaa5 b5171f, cdbcff 5530c4, cfd5df 454e60, f3f6fb 6f7b90"),
    PAPER(
            "Paper",
            "#faf5ea",
            "3a3128 7a6c5a 6b5d4b",
            "fffdf8 3a3128, dce6e8 47666f, e0e6cd 5f7136, f5e6b8 96751c, f3d9bd a55f22, efd2c8 9c4632, e3d8e2 70546e, e8e1d3 7a6c5a, f4eddd a89a82"),
    PRINT(
            "Print",
            "none",
            "000000 444444 000000",
            "ffffff 000000, ffffff 000000, f0f0f0 000000, fafafa 000000, e6e6e6 000000, d2d2d2 000000, dcdcdc 000000, ececec 000000, ffffff 555555"),
    DARK(
            "Dark",
            "#171b23",
            "e8ebf2 9aa3b5 a3aec4",
            "222834 c9d0de, 1e3354 6ea5ff, 1d3b29 62c97c, 403715 e3c04a, 452c17 f09b4d, 4a2226 f4797f, 322a58 a996ff, 2f3644 9aa3b5, 1c212b 5d687d"),
    BLUEPRINT(
            "Blueprint",
            "#14407a",
            "ffffff b9d2f2 e1edfc",
            "14407a ffffff, 1d5298 ffffff, 17598a b5f2e0, 2a5585 ffeea8, 33517f ffd3a8, 3b4a82 ffc2c2, 2f4898 d9d0ff, 2a5288 c8d8ee, 123a6f 8fb3e2"),
    SKETCH(
            "Sketch",
            "none",
            "1e1e1e 5f636b 2b2b2b",
            "ffffff 1e1e1e, a5cdfa 1e4f94, aee3ab 27692c, ffe58f 8a6a00, ffcc99 a04e08, ffb8b5 a32226, d3c4fb 4f35a3, d5d9e0 4a505c, fcfcfa 7b8290");

    private final String title;
    private final String paper;

    /** Of text, of quiet text and of lines. */
    private final String inks;

    private final String shapes;

    DrawingTheme(String title, String paper, String inks, String shapes) {
        this.title = title;
        this.paper = paper;
        this.inks = inks;
        this.shapes = shapes;
    }

    /** An id that only a later release knows gives the plain theme. */
    public static DrawingTheme named(String id) {
        return Stream.of(values())
                .filter(theme -> theme.id().equals(id))
                .findFirst()
                .orElse(PLAIN);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** The colour of the page; none for white paper. */
    public Rgba paper() {
        return Rgba.parse(paper).orElseThrow();
    }

    /** In the order of the presets. */
    public List<NamedStyle> styles() {
        return Stream.of(Preset.values())
                .map(preset -> new NamedStyle(preset.id(), preset.title(), lookOf(preset)))
                .toList();
    }

    private Look lookOf(Preset preset) {
        TextStyle text = TextStyle.DEFAULT
                .withColor(color(inks, preset == Preset.QUIET ? 1 : 0))
                .withFont(this == SKETCH ? TextStyle.HANDWRITING : TextStyle.BUNDLED_FONT);
        Style drawn = Style.DEFAULT.withRoughness(this == SKETCH ? 1 : 0);
        return new Look(
                switch (preset) {
                    case TEXT, QUIET -> Style.BARE;
                    case LINE -> drawn.withStroke(color(inks, 2));
                    case FRAME -> filled(drawn, preset).withPen(Pen.DEFAULT.withWidth(1));
                    case PLAIN -> filled(drawn, preset);
                    default -> filled(drawn, preset).withHatch(this == SKETCH ? Style.Hatch.LINES : Style.Hatch.NONE);
                },
                text);
    }

    private Style filled(Style style, Preset preset) {
        int place = preset == Preset.FRAME ? Preset.FILLS.size() : Preset.FILLS.indexOf(preset);
        return style.withFill(color(shapes, 2 * place)).withStroke(color(shapes, 2 * place + 1));
    }

    private static Rgba color(String list, int index) {
        return Rgba.opaque(Integer.parseInt(list.replace(",", "").substring(7 * index, 7 * index + 6), 16));
    }
}
