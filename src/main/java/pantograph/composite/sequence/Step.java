package pantograph.composite.sequence;

import java.util.List;
import java.util.Locale;
import pantograph.geometry.Numbers;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/**
 * One thing that happens in a sequence diagram. A fragment is the steps from one that {@link Type#opens} to its end.
 *
 * @param look only its id, style, text and marks count, and a message's arrowheads
 * @param from the id of a participant; empty for the steps of a fragment
 * @param to the receiver, or the other end of a note; otherwise the same as {@code from}
 * @param gap more room above it than is needed
 */
public record Step(Type type, Node look, String from, String to, double gap) {
    public static final List<Double> DASHES = List.of(4.0, 3.0);

    private static final Label TEXT = Label.ON_LINE.withText(RichText.of("", TextStyle.DEFAULT.withSize(13)));
    private static final Node BOX = Node.of("", new Content.Rect(0, 0, 0))
            .withStyle(Style.DEFAULT.withPen(Pen.DEFAULT.withWidth(1)))
            .withLabel(TEXT);
    private static final Node USUAL_MESSAGE = Looks.preset(
            Node.of("", Connector.between(Attachment.on(""), Attachment.on(""), Routing.STRAIGHT))
                    .withLabel(TEXT),
            Preset.LINE);
    private static final Node USUAL_NOTE = Looks.preset(BOX, Preset.YELLOW);
    private static final Node USUAL_FRAME = Looks.preset(
            BOX.withLabel(Label.ON_LINE.withText(Label.ON_LINE.text().restyled(text -> text.withItalic(true)))),
            Preset.FRAME);

    /** The kinds of step. */
    public enum Type {
        MESSAGE,
        NOTE,
        NOTE_LEFT,
        NOTE_RIGHT,
        ALT,
        OPT,
        LOOP,
        PAR,
        CRITICAL,
        BREAK,
        /** A tint behind some steps. */
        HIGHLIGHT,
        /** Starts the next branch of a fragment. */
        ELSE,
        END,
        ACTIVATE,
        DEACTIVATE,
        /** The participant appears with the next message. */
        CREATE,
        /** The participant ends with the next message. */
        DESTROY;

        /** The fragments that have a tag. */
        public static final List<Type> OPERATORS = List.of(ALT, OPT, LOOP, PAR, CRITICAL, BREAK);

        public boolean opens() {
            return this == HIGHLIGHT || OPERATORS.contains(this);
        }

        public boolean branches() {
            return this == ALT || this == PAR || this == CRITICAL;
        }

        public boolean isNote() {
            return this == NOTE || this == NOTE_LEFT || this == NOTE_RIGHT;
        }

        public boolean isOfFragment() {
            return opens() || this == ELSE || this == END;
        }

        public boolean hasText() {
            return this == MESSAGE || this == ELSE || isNote() || OPERATORS.contains(this);
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The look of one that nobody has styled. */
        public Node usual() {
            if (this == MESSAGE) {
                return USUAL_MESSAGE;
            }
            if (this == HIGHLIGHT) {
                return USUAL_NOTE.withStyle(USUAL_NOTE.style().withStroke(Rgba.NONE));
            }
            return isNote()
                    ? USUAL_NOTE
                    : USUAL_FRAME.withStyle(USUAL_FRAME.style().withFill(Rgba.NONE));
        }
    }

    public Step {
        Node stored = Sequence.stored(look, type.usual());
        Node given = look;
        look = given.isConnector()
                ? Connector.change(
                        stored,
                        usual -> usual.withEnd(
                                        true,
                                        end -> end.withArrow(
                                                given.connector().from().arrow()))
                                .withEnd(
                                        false,
                                        end -> end.withArrow(
                                                given.connector().to().arrow())))
                : stored;
        gap = Numbers.storable(Math.max(0, gap));
    }

    public static Step of(Type type, String id, String from, String to, String text) {
        return new Step(
                type, type.usual().withId(id).withLabel(type.usual().label().saying(text)), from, to, 0);
    }

    public String id() {
        return look.id();
    }

    public String text() {
        return look.label().text().plain();
    }

    public boolean isReply() {
        return !look.style().pen().dashes().isEmpty();
    }

    public boolean involves(String participant) {
        return from.equals(participant) || to.equals(participant);
    }

    /** Of a message, at its sender or its receiver. */
    public Arrow arrow(boolean atStart) {
        return look.isConnector() ? look.connector().end(atStart).arrow() : Arrow.NONE;
    }

    public Step withArrow(boolean atStart, Arrow arrow) {
        return withLook(Connector.change(look, line -> line.withEnd(atStart, end -> end.withArrow(arrow))));
    }

    public Step asReply(boolean reply) {
        return withLook(
                look.withStyle(look.style().withPen(look.style().pen().withDashes(reply ? DASHES : List.of()))));
    }

    public Step withType(Type changed) {
        return new Step(changed, look, from, to, gap);
    }

    public Step withLook(Node changed) {
        return new Step(type, changed, from, to, gap);
    }

    public Step withGap(double changed) {
        return new Step(type, look, from, to, changed);
    }

    public Step between(String first, String second) {
        return new Step(type, look, first, second, gap);
    }
}
