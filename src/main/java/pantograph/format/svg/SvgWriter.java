package pantograph.format.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.XmlOutput;
import pantograph.format.json.Carried;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Annotations;
import pantograph.model.Document;
import pantograph.scene.Scene;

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
            if (options.backgroundOf(scene).isVisible()) {
                xml.empty("rect");
                out.box(area);
                out.color("fill", "fill-opacity", options.backgroundOf(scene));
            }
            SvgNodes nodes = new SvgNodes(
                    out,
                    new SvgBrush(out, options.textAsOutlines()),
                    annotations -> annotations.address().or(() -> fileOf(annotations, document, options)));
            scene.root().children().forEach(node -> nodes.writeTree(node, "", Affine.IDENTITY));
            xml.close();
        });
    }

    /** A link to a page works where each page goes to a file of its own. */
    private static Optional<String> fileOf(Annotations annotations, Document document, ExportOptions options) {
        return annotations
                .page()
                .map(document::indexOf)
                .filter(index -> index >= 0 && index < options.pageFiles().size())
                .map(index -> URLEncoder.encode(options.pageFiles().get(index), StandardCharsets.UTF_8)
                        .replace("+", "%20"));
    }
}
