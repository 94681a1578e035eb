package pantograph.composite.sequence;

import pantograph.geometry.Numbers;
import pantograph.model.Content;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.look.Preset;

/**
 * One who sends and receives messages.
 *
 * @param look only its id, style, text and marks count
 * @param gap more room before it than its neighbours' labels need
 * @param group the id of the box that it stands in; else empty
 */
public record Participant(Node look, Figure figure, double gap, String group) {
    public static final Node USUAL =
            Looks.preset(Node.of("", new Content.Rect(0, 0, 0)).withLabel(Label.CENTRED.withWrap(false)), Preset.BLUE);

    /** What stands at the ends of a lifeline. */
    public enum Figure {
        BOX,
        ACTOR,
        DATABASE,
        QUEUE
    }

    public Participant {
        look = Sequence.stored(look, USUAL);
        gap = Numbers.storable(Math.max(0, gap));
    }

    public static Participant named(String id, String name) {
        return new Participant(USUAL.withId(id).withLabel(USUAL.label().saying(name)), Figure.BOX, 0, "");
    }

    public String id() {
        return look.id();
    }

    public String name() {
        return look.label().text().plain();
    }

    public Participant withLook(Node changed) {
        return new Participant(changed, figure, gap, group);
    }

    public Participant withFigure(Figure changed) {
        return new Participant(look, changed, gap, group);
    }

    public Participant withGap(double changed) {
        return new Participant(look, figure, changed, group);
    }

    public Participant withGroup(String changed) {
        return new Participant(look, figure, gap, changed);
    }
}
