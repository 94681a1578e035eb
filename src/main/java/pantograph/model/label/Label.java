package pantograph.model.label;

import pantograph.geometry.Vec;

/**
 * A node's text and how it sits in the node. Every node has one; it is usually empty.
 *
 * @param grow whether editing makes the shape large enough for the text
 * @param upright whether the text stays level on the page however the shape is turned
 * @param readable whether it turns with the shape, but neither leans nor stands on its head
 */
public record Label(
        RichText text,
        Align align,
        VerticalAlign verticalAlign,
        boolean wrap,
        boolean grow,
        boolean upright,
        LabelPlace place,
        boolean readable) {
    public static final Label CENTRED =
            new Label(RichText.EMPTY, Align.CENTER, VerticalAlign.MIDDLE, true, true, false);
    public static final Label FREE = new Label(RichText.EMPTY, Align.LEFT, VerticalAlign.TOP, false, true, false);

    /** For a line: the box has no height, so text at its bottom stands on the line. */
    public static final Label ABOVE =
            new Label(RichText.EMPTY, Align.CENTER, VerticalAlign.BOTTOM, false, false, false);

    /** For a connector. */
    public static final Label ON_LINE = new Label(
            RichText.of("", TextStyle.DEFAULT.withSize(12)), Align.CENTER, VerticalAlign.MIDDLE, false, false, false);

    public enum Align {
        LEFT(0),
        CENTER(0.5),
        RIGHT(1);

        private final double share;

        Align(double share) {
            this.share = share;
        }

        /** How much of the spare room goes before the text. */
        public double share() {
            return share;
        }
    }

    public enum VerticalAlign {
        TOP(0),
        MIDDLE(0.5),
        BOTTOM(1);

        private final double share;

        VerticalAlign(double share) {
            this.share = share;
        }

        /** How much of the spare room goes above the text. */
        public double share() {
            return share;
        }
    }

    public Label(RichText text, Align align, VerticalAlign verticalAlign, boolean wrap, boolean grow, boolean upright) {
        this(text, align, verticalAlign, wrap, grow, upright, LabelPlace.USUAL);
    }

    public Label(
            RichText text,
            Align align,
            VerticalAlign verticalAlign,
            boolean wrap,
            boolean grow,
            boolean upright,
            LabelPlace place) {
        this(text, align, verticalAlign, wrap, grow, upright, place, false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public Label withText(RichText changed) {
        return new Label(changed, align, verticalAlign, wrap, grow, upright, place, readable);
    }

    /** With other words in the style of the first character. */
    public Label saying(String words) {
        return withText(RichText.of(words, text.styleAt(0)));
    }

    public Label withAlign(Align changed) {
        return new Label(text, changed, verticalAlign, wrap, grow, upright, place, readable);
    }

    public Label withVerticalAlign(VerticalAlign changed) {
        return new Label(text, align, changed, wrap, grow, upright, place, readable);
    }

    public Label withWrap(boolean changed) {
        return new Label(text, align, verticalAlign, changed, grow, upright, place, readable);
    }

    public Label withGrow(boolean changed) {
        return new Label(text, align, verticalAlign, wrap, changed, upright, place, readable);
    }

    public Label withUpright(boolean changed) {
        return new Label(text, align, verticalAlign, wrap, grow, changed, place, readable);
    }

    public Label withReadable(boolean changed) {
        return new Label(text, align, verticalAlign, wrap, grow, upright, place, changed);
    }

    public Label withPlace(LabelPlace changed) {
        return new Label(text, align, verticalAlign, wrap, grow, upright, changed, readable);
    }

    /** At {@code position}; outside, aligned towards the shape, and otherwise as {@code usual} is. */
    public Label movedTo(LabelPlace.Position position, Label usual) {
        Vec step = position.step();
        Label aligned = position.isOutside()
                ? usual.withAlign(Align.values()[1 - (int) step.x()])
                        .withVerticalAlign(VerticalAlign.values()[1 - (int) step.y()])
                        .withWrap(false)
                : usual;
        return aligned.withText(text)
                .withUpright(upright)
                .withReadable(readable)
                .withPlace(LabelPlace.at(position));
    }
}
