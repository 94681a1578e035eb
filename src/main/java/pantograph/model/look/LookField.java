package pantograph.model.look;

/** The parts of a {@link Look} that can be set, overridden or followed one by one. */
public enum LookField {
    FILL,
    STROKE,
    STROKE_WIDTH,
    DASHES,
    DASH_OFFSET,
    CAP,
    JOIN,
    MITER_LIMIT,
    OPACITY,
    SHADOW,
    ROUGHNESS,
    HATCH,
    FONT,
    SIZE,
    COLOR,
    BOLD,
    ITALIC,
    UNDERLINE,
    STRIKE,
    HIGHLIGHT,
    PARAGRAPH;

    Look copy(Look from, Look to) {
        return switch (this) {
            case FILL -> to.withStyle(to.style().withFill(from.style().fill()));
            case STROKE -> to.withStyle(to.style().withStroke(from.style().stroke()));
            case STROKE_WIDTH ->
                to.withStyle(to.style()
                        .withPen(to.style().pen().withWidth(from.style().pen().width())));
            case DASHES ->
                to.withStyle(to.style()
                        .withPen(to.style().pen().withDashes(from.style().pen().dashes())));
            case DASH_OFFSET ->
                to.withStyle(to.style()
                        .withPen(to.style()
                                .pen()
                                .withDashOffset(from.style().pen().dashOffset())));
            case CAP ->
                to.withStyle(to.style()
                        .withPen(to.style().pen().withCap(from.style().pen().cap())));
            case JOIN ->
                to.withStyle(to.style()
                        .withPen(to.style().pen().withJoin(from.style().pen().join())));
            case MITER_LIMIT ->
                to.withStyle(to.style()
                        .withPen(to.style()
                                .pen()
                                .withMiterLimit(from.style().pen().miterLimit())));
            case OPACITY -> to.withStyle(to.style().withOpacity(from.style().opacity()));
            case SHADOW -> to.withStyle(to.style().withShadow(from.style().shadow()));
            case ROUGHNESS -> to.withStyle(to.style().withRoughness(from.style().roughness()));
            case HATCH -> to.withStyle(to.style().withHatch(from.style().hatch()));
            case FONT -> to.withText(to.text().withFont(from.text().font()));
            case SIZE -> to.withText(to.text().withSize(from.text().size()));
            case COLOR -> to.withText(to.text().withColor(from.text().color()));
            case BOLD -> to.withText(to.text().withBold(from.text().bold()));
            case ITALIC -> to.withText(to.text().withItalic(from.text().italic()));
            case UNDERLINE -> to.withText(to.text().withUnderline(from.text().underline()));
            case STRIKE -> to.withText(to.text().withStrike(from.text().strike()));
            case HIGHLIGHT -> to.withText(to.text().withHighlight(from.text().highlight()));
            case PARAGRAPH -> to.withText(to.text().withParagraph(from.text().paragraph()));
        };
    }

    public boolean isSame(Look one, Look other) {
        return copy(one, other).equals(other);
    }

    public boolean isOfText() {
        return compareTo(FONT) >= 0;
    }
}
