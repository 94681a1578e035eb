package pantograph.format.graph;

import java.util.Optional;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Box;
import pantograph.model.Annotations;
import pantograph.model.Composite;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.link.End;
import pantograph.text.PlacedLabel;

/** Gives a node what a newer text says of it, and leaves what was set by hand. With {@code strict} its words are the text's in any case. */
record Restating(Node own, Node base, Node newer, boolean strict) {
    Node shape() {
        Optional<Composite> composite = own.content().composite();
        if (composite.isPresent() && newer.content().composite().isPresent()) {
            Composite fresh = newer.content().composite().get();
            Composite older = base.content().composite().orElse(fresh);
            return annotated(
                    older.equals(fresh) && !strict
                            ? own
                            : own.withContent(composite.get().following(older, fresh)));
        }
        Node styled = annotated(Looks.updated(own, base, newer));
        if (!Boxes.kindOf(base.content()).equals(Boxes.kindOf(newer.content())) && !own.hasChildren()) {
            return centred(
                    newer.withId(own.id())
                            .withStyle(newer.isGroup() || own.isGroup() ? newer.style() : styled.style())
                            .withMarks(styled.marks()),
                    newer.content().box());
        }
        if (!hasNewWords(LabelSlot.MAIN) || own.isGroup()) {
            return styled;
        }
        Node worded = Looks.reworded(styled, base, newer);
        if (own.label().equals(base.label().withText(own.label().text()))) {
            worded = worded.withLabel(newer.label().withText(worded.label().text()));
        }
        return own.content().isFreeText() || own.isContainer() ? TextFit.fitted(worded) : withRoom(worded);
    }

    private boolean hasNewWords(LabelSlot slot) {
        RichText text = slot.get(newer).text();
        boolean differs = !text.plain().equals(slot.get(own).text().plain());
        // The emphasis of single words is part of a text, too.
        boolean emphasised = text.runs().size() + slot.get(base).text().runs().size() > 2;
        return slot.get(base).text().equals(text) ? strict && differs : differs || emphasised;
    }

    /** It stays as it is unless the words no longer fit, or would break into more lines than the text gives them. */
    private Node withRoom(Node worded) {
        boolean cramped =
                !TextFit.fitted(worded).content().equals(worded.content()) || linesOf(worded) > linesOf(newer);
        if (!cramped || !own.content().box().equals(base.content().box())) {
            return TextFit.fitted(worded);
        }
        return TextFit.fitted(
                centred(worded, own.content().box().union(newer.content().box())));
    }

    private static int linesOf(Node node) {
        return PlacedLabel.of(node.label(), node.labelFrame()).block().lineCount();
    }

    /** Of this size, around the middle that it had. */
    private Node centred(Node node, Box size) {
        Box box = node.content().box();
        Content content = box.width() * box.height() > 0 && !box.equals(size)
                ? node.content().stretched(size.width() / box.width(), size.height() / box.height())
                : node.content();
        return own.content().box().isEmpty()
                ? node.withTransform(own.transform())
                : node.withContent(content)
                        .withTransform(own.transform()
                                .placing(
                                        content.box().centre(),
                                        own.transform()
                                                .matrix()
                                                .map(own.content().box().centre())));
    }

    private Node annotated(Node node) {
        Annotations stated = newer.marks().annotations();
        return stated.equals(base.marks().annotations())
                ? node
                : node.withMarks(node.marks().withAnnotations(stated));
    }

    Node connector() {
        Node node = annotated(Looks.updated(own, base, newer));
        for (LabelSlot slot : LabelSlot.values()) {
            Label label = slot.get(node);
            if (hasNewWords(slot)) {
                node = slot.set(
                        node,
                        label.isEmpty() || label.equals(slot.get(base))
                                ? slot.get(newer)
                                : label.saying(slot.get(newer).text().plain()));
            }
        }
        for (boolean atStart : new boolean[] {true, false}) {
            End stated = newer.connector().end(atStart);
            if (stated.arrow() != base.connector().end(atStart).arrow()) {
                node = Connector.change(node, line -> line.withEnd(atStart, end -> end.withHeadOf(stated)));
            }
        }
        return node;
    }
}
