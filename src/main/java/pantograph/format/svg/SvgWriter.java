package pantograph.format.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Set;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.XmlOutput;
import pantograph.format.json.Carried;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Document;
import pantograph.model.style.Style;
import pantograph.render.Brush;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** Writes one page as SVG, with a group for each node under the node's own id and matrix. */
public final class SvgWriter implements DocumentWriter {
    private static final Set<String> ROOT_ATTRIBUTES =
            Set.of("xmlns", "xmlns:xlink", "width", "height", "viewBox", "fill");

    /** Whether another editor has saved the SVG since this wrote it, as far as its root shows. */
    public static boolean wasRewritten(XmlElement root) {
        return !ROOT_ATTRIBUTES.containsAll(root.attributes().keySet());
    }

    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        Scene scene = Scene.of(options.pageOf(document));
        Box area = options.areaOf(scene);
        double scale = options.scaleFor(area);
        String drawing = options.editable() ? Base64.getEncoder().encodeToString(Carried.pack(document, options)) : "";
        XmlOutput.write(output, xml -> {
            SvgOutput out = new SvgOutput(xml, scene.page());
            xml.open("svg");
            xml.set("xmlns", "http://www.w3.org/2000/svg");
            xml.set("xmlns:xlink", "http://www.w3.org/1999/xlink");
            out.number("width", area.width() * scale);
            out.number("height", area.height() * scale);
            xml.set("viewBox", SvgOutput.list(area.minX(), area.minY(), area.width(), area.height()));
            xml.set("fill", "none");
            if (options.editable()) {
                xml.open("metadata");
                xml.open(Carried.ELEMENT);
                xml.set("xmlns:pantograph", "urn:pantograph");
                xml.set(Carried.SETTINGS, Carried.settings(options, scale));
                xml.closeWith(drawing);
                xml.close();
            }
            if (options.background().isVisible()) {
                xml.empty("rect");
                out.box(area);
                out.color("fill", "fill-opacity", options.background());
            }
            Brush brush = new SvgBrush(out, options.textAsOutlines());
            scene.root().children().forEach(node -> writeTree(out, brush, node, Affine.IDENTITY));
            xml.close();
        });
    }

    private static void writeTree(SvgOutput out, Brush brush, SceneNode node, Affine parentToPage) {
        Affine localToPage = parentToPage.times(node.localToParent());
        if (!node.isVisible() || !localToPage.isInvertible()) {
            return;
        }
        Style style = node.node().style();
        String clip =
                node.node().clip().isEmpty() ? null : out.defineClip(node.node().clip());
        out.xml.open("g");
        if (clip != null) {
            out.xml.set("clip-path", clip);
        }
        out.xml.set("id", node.id());
        out.matrix("transform", node.localToParent());
        if (style.opacity() < 1) {
            out.number("opacity", style.opacity());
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
        node.children().forEach(child -> writeTree(out, brush, child, localToPage));
        out.xml.close();
    }
}
