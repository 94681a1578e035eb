package pantograph.ui.inspector;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.Angles;
import pantograph.model.Node;
import pantograph.model.Rigging;

/** How one shape behaves as a link of a mechanism. */
record JointRows(Section section) {
    private static final double FIRST_LEEWAY = 90;

    void build() {
        section.row(
                "Resize",
                () -> node().filter(node -> node.hasChildren() && !node.isGroup())
                        .isPresent(),
                section.check(
                        "joint.rigid",
                        "Without its children",
                        "They keep their shape, and their distance from its nearer end",
                        () -> rigging().map(Rigging::rigid),
                        on -> change(old -> old.withRigid(on))));
        section.row(
                "Joint",
                () -> node().filter(node -> node.transform().anchor() != null).isPresent(),
                section.check(
                        "joint.limited",
                        "Limit its angle",
                        "How far the Pose tool may turn it",
                        () -> rigging().map(old -> old.limits() != null),
                        on -> change(old -> old.withLimits(on ? firstLimits() : null))));
        section.row(
                "",
                () -> limits().findAny().isPresent(),
                section.number(
                                "joint.least",
                                "The smallest angle",
                                "°",
                                () -> limits().mapToDouble(Rigging.Limits::least),
                                least -> limits().forEach(old -> limit(least, old.most())))
                        .after("Min"),
                section.number(
                                "joint.most",
                                "The largest angle",
                                "°",
                                () -> limits().mapToDouble(Rigging.Limits::most),
                                most -> limits().forEach(old -> limit(old.least(), most)))
                        .after("Max"));
    }

    private Optional<Node> node() {
        return section.editor.selection().only().map(section.editor.page()::node);
    }

    private Stream<Rigging> rigging() {
        return node().stream().map(node -> node.marks().rigging());
    }

    private Stream<Rigging.Limits> limits() {
        return rigging().flatMap(rigging -> Stream.ofNullable(rigging.limits()));
    }

    private Rigging.Limits firstLimits() {
        double now =
                Math.round(Angles.normalize(node().orElseThrow().transform().rotation()));
        return new Rigging.Limits(now - FIRST_LEEWAY, now + FIRST_LEEWAY);
    }

    private void limit(double least, double most) {
        change(old -> old.withLimits(new Rigging.Limits(least, most)));
    }

    private void change(UnaryOperator<Rigging> change) {
        section.actions.controller().settle();
        node().ifPresent(node -> section.editor.apply(
                "Change Joint",
                section.editor
                        .page()
                        .replace(node.withMarks(node.marks()
                                .withRigging(change.apply(node.marks().rigging()))))));
    }
}
