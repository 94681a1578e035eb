package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import pantograph.geometry.Box;
import pantograph.model.label.Label;

/** Where the outermost HTML element in a {@code foreignObject}, whose box is {@code frame}, puts its text. */
record HtmlBlock(Scope scope, Box frame) {
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    boolean isFlexible() {
        return scope.own("display").matches("(inline-)?(flex|grid)");
    }

    /** Whether it is as large as its text, so that the frame has been measured from that. */
    boolean fitsItsText() {
        return scope.own("display").matches("table|table-cell|inline-block|inline");
    }

    /** The box inside its padding. */
    Box room() {
        double left = side("margin", "left") + side("padding", "left");
        double top = side("margin", "top") + side("padding", "top");
        double width = frame.width() - left - side("margin", "right") - side("padding", "right");
        double height = frame.height() - top - side("margin", "bottom") - side("padding", "bottom");
        return Box.sized(
                frame.minX() + left,
                frame.minY() + top,
                Math.max(0, size("width", frame.width()).orElse(width)),
                Math.max(0, size("height", frame.height()).orElse(height)));
    }

    /** What its background covers. Without a height of its own, it is as high as its text. */
    Box paddedAround(Box text) {
        Box room = room();
        double height = size("height", frame.height()).orElse(text.isEmpty() ? 0 : text.height());
        return new Box(
                        room.minX() - side("padding", "left"),
                        room.minY() - side("padding", "top"),
                        room.maxX() + side("padding", "right"),
                        room.minY() + height + side("padding", "bottom"))
                .intersection(frame);
    }

    Label.Align across() {
        return place(
                isColumn() ? "align-items" : "justify-content",
                Label.Align.LEFT,
                Label.Align.CENTER,
                Label.Align.RIGHT);
    }

    Label.VerticalAlign down() {
        return place(
                isColumn() ? "justify-content" : "align-items",
                Label.VerticalAlign.TOP,
                Label.VerticalAlign.MIDDLE,
                Label.VerticalAlign.BOTTOM);
    }

    private boolean isColumn() {
        return scope.own("flex-direction").startsWith("column");
    }

    private <T> T place(String property, T start, T middle, T end) {
        if (!isFlexible()) {
            return fitsItsText() ? middle : start;
        }
        String value = scope.own(property);
        return value.endsWith("center") ? middle : value.endsWith("end") ? end : start;
    }

    private Optional<Double> size(String property, double whole) {
        Optional<Double> given =
                scope.element().is("foreignObject") ? Optional.empty() : scope.length(scope.own(property), whole);
        Optional<Double> most =
                scope.length(scope.own("max-" + property), whole).filter(limit -> limit < given.orElse(whole));
        return most.or(() -> given);
    }

    private double side(String property, String side) {
        String shorthand = CssShapes.side(List.of(scope.own(property).split("\\s+", -1)), SIDES.indexOf(side));
        return scope.length(scope.own(property + "-" + side), frame.width())
                .or(() -> scope.length(shorthand, frame.width()))
                .orElse(0.0);
    }
}
