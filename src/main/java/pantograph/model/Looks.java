package pantograph.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pantograph.model.label.Label;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;
import pantograph.model.look.Preset;

/** Reads and sets the {@link Look} of a node, which spans its style and all runs of its labels. */
public final class Looks {
    private Looks() {}

    public static Look of(Node node) {
        return new Look(node.style(), node.label().text().styleAt(0));
    }

    public static Node taking(Node node, Look look, Set<LookField> fields) {
        return changed(node, own -> own.taking(look, fields));
    }

    /** Of the given fields, each that is as in {@code old} becomes as in {@code fresh}. The others were set by hand. */
    public static Node following(Node node, Look old, Look fresh, Set<LookField> fields) {
        return changed(node, own -> {
            Set<LookField> followed = EnumSet.noneOf(LookField.class);
            fields.stream().filter(field -> field.isSame(own, old)).forEach(followed::add);
            return own.taking(fresh, followed);
        });
    }

    private static Node changed(Node node, UnaryOperator<Look> change) {
        Node changed = node.withStyle(change.apply(of(node)).style());
        for (LabelSlot slot : LabelSlot.of(node)) {
            Label label = slot.get(node);
            // An end without a label would otherwise carry a text style into the file.
            if (slot == LabelSlot.MAIN || !label.isEmpty()) {
                changed = slot.set(
                        changed,
                        label.withText(label.text()
                                .restyled(text -> change.apply(new Look(node.style(), text))
                                        .text())));
            }
        }
        return changed.equals(node) ? node : changed;
    }

    /** {@code own} with each field in which {@code newer} differs from {@code base}. */
    public static Node updated(Node own, Node base, Node newer) {
        return taking(own, of(newer), of(newer).differences(of(base)));
    }

    /** {@code own} with the text of {@code newer}, in the style that it was given by hand since {@code base}. */
    public static Node reworded(Node own, Node base, Node newer) {
        Set<LookField> byHand = of(own).differences(of(base)).stream()
                .filter(LookField::isOfText)
                .collect(Collectors.toSet());
        return taking(own.withLabel(own.label().withText(newer.label().text())), of(own), byHand);
    }

    /** In the colours of one of the plain theme's presets, which it then follows. */
    public static Node preset(Node node, Preset preset) {
        return taking(node, Resources.NONE.lookOf(preset), Set.of(LookField.FILL, LookField.STROKE, LookField.COLOR))
                .withMarks(node.marks().withStyleName(preset.id()));
    }
}
