package pantograph.format.svg;

import java.util.Optional;
import java.util.function.Function;
import pantograph.geometry.Affine;
import pantograph.model.Annotations;
import pantograph.model.Parts;
import pantograph.model.style.Style;
import pantograph.render.Brush;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** Writes each node as a group under its own id and matrix. {@code targets} says where a node's link leads. */
record SvgNodes(SvgOutput out, Brush brush, Function<Annotations, Optional<String>> targets) {

    /** {@code owners} is the path to the node whose part this is, with a last slash; else empty. */
    void writeTree(SceneNode node, String owners, Affine parentToPage) {
        Affine localToPage = parentToPage.times(node.localToParent());
        if (!node.isVisible() || !localToPage.isInvertible()) {
            return;
        }
        Style style = node.node().style();
        String clip =
                node.node().clip().isEmpty() ? null : out.defineClip(node.node().clip());
        Annotations annotations = node.node().marks().annotations();
        Optional<String> target = annotations.link().isEmpty() ? Optional.empty() : targets.apply(annotations);
        target.ifPresent(address -> {
            out.xml.open("a");
            out.xml.set("xlink:href", address);
        });
        out.xml.open("g");
        if (clip != null) {
            out.xml.set("clip-path", clip);
        }
        out.xml.set("id", owners + node.id());
        out.matrix("transform", node.localToParent());
        if (style.opacity() < 1) {
            out.number("opacity", style.opacity());
        }
        if (!annotations.tooltip().isEmpty()) {
            out.xml.open("title");
            out.xml.closeWith(annotations.tooltip());
        }
        if (!node.node().isGroup() && !node.artwork().all().isEmpty()) {
            new SvgBody(out, brush, node).write();
        }
        for (PlacedLabel label : node.labels().values()) {
            out.xml.open("g");
            out.matrix("transform", label.blockToLocal(localToPage));
            brush.paintRules(label, style);
            brush.paintText(label);
            out.xml.close();
        }
        String inner = node.parts() == null ? owners : owners + node.id() + Parts.SEPARATOR;
        node.children().forEach(child -> writeTree(child, inner, localToPage));
        out.xml.close();
        target.ifPresent(any -> out.xml.close());
    }
}
