package pantograph.format.svg;

import java.io.IOException;
import java.io.OutputStream;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.XmlOutput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Document;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** Writes one page as SVG, with a group for each node under the node's own id and matrix. */
public final class SvgWriter implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        Scene scene = Scene.of(options.pageOf(document));
        Box area = options.areaOf(scene);
        double scale = options.scaleFor(area);
        XmlOutput.write(output, xml -> {
            SvgOutput out = new SvgOutput(xml, scene.page());
            xml.open("svg");
            xml.set("xmlns", "http://www.w3.org/2000/svg");
            xml.set("xmlns:xlink", "http://www.w3.org/1999/xlink");
            out.number("width", area.width() * scale);
            out.number("height", area.height() * scale);
            xml.set("viewBox", SvgOutput.list(area.minX(), area.minY(), area.width(), area.height()));
            xml.set("fill", "none");
            if (options.background().isVisible()) {
                xml.empty("rect");
                out.box(area);
                out.color("fill", "fill-opacity", options.background());
            }
            SvgLabel labels = new SvgLabel(out, options.textAsOutlines());
            scene.root().children().forEach(node -> writeTree(out, labels, node, Affine.IDENTITY));
            xml.close();
        });
    }

    private static void writeTree(SvgOutput out, SvgLabel labels, SceneNode node, Affine parentToPage) {
        Affine localToPage = parentToPage.times(node.localToParent());
        if (!node.isVisible() || !localToPage.isInvertible()) {
            return;
        }
        Style style = node.node().style();
        out.xml.open("g");
        out.xml.set("id", node.id());
        out.matrix("transform", node.localToParent());
        if (style.opacity() < 1) {
            out.number("opacity", style.opacity());
        }
        if (!node.node().isGroup() && !node.artwork().all().isEmpty()) {
            new SvgBody(out, node).write();
        }
        node.labels().values().forEach(label -> labels.write(label, style, localToPage));
        node.children().forEach(child -> writeTree(out, labels, child, localToPage));
        out.xml.close();
    }
}
