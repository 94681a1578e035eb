package pantograph.model.style;

/** What a fill or stroke is painted with. */
public sealed interface Ink permits Rgba, Gradient {
    boolean isVisible();

    /** One colour that stands for this ink. */
    Rgba mainColor();
}
