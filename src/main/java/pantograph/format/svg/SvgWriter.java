package pantograph.format.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.XmlOutput;
import pantograph.format.json.Carried;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Unit;
import pantograph.model.Annotations;
import pantograph.model.Document;
import pantograph.render.Lighting;
import pantograph.scene.Scene;

/** Writes one page as SVG, with a group for each node under the node's own id and matrix. */
public final class SvgWriter implements DocumentWriter {
    private static final Set<String> ROOT_ATTRIBUTES =
            Set.of("xmlns", "xmlns:xlink", "width", "height", "viewBox", "fill");

    /** Whether another editor has saved the SVG since this wrote it, as far as its root shows. */
    public static boolean wasRewritten(XmlElement root) {
        return !root.attributes().entrySet().stream()
                .allMatch(attribute -> ROOT_ATTRIBUTES.contains(attribute.getKey())
                        || attribute.equals(Map.entry("class", DarkColors.CLASS)));
    }

    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        Scene scene = Scene.of(options.pageOf(document));
        Box area = options.areaOf(scene);
        double scale = options.scaleFor(area);
        String drawing = options.editable() ? Base64.getEncoder().encodeToString(Carried.pack(document, options)) : "";
        WebFonts fonts = options.embedsFonts() && !options.textAsOutlines() ? new WebFonts(scene.root()) : null;
        DarkColors dark =
                options.followsDarkMode() && !Lighting.isDark(options.backgroundOf(scene)) ? new DarkColors() : null;
        Unit unit = options.width() == null
                ? scene.page().setup().drafting().onPaper().unit()
                : Unit.PX;
        XmlOutput.write(output, xml -> {
            SvgOutput out = new SvgOutput(xml, scene.page(), dark);
            xml.open("svg");
            xml.set("xmlns", "http://www.w3.org/2000/svg");
            xml.set("xmlns:xlink", "http://www.w3.org/1999/xlink");
            xml.set("width", length(area.width() * scale, unit));
            xml.set("height", length(area.height() * scale, unit));
            xml.set("viewBox", SvgOutput.list(area.minX(), area.minY(), area.width(), area.height()));
            xml.set("fill", "none");
            if (dark != null) {
                xml.set("class", DarkColors.CLASS);
            }
            if (options.editable()) {
                xml.open("metadata");
                xml.open(Carried.ELEMENT);
                xml.set("xmlns:pantograph", "urn:pantograph");
                xml.set(Carried.SETTINGS, Carried.settings(options, scale));
                xml.closeWith(drawing);
                xml.close();
            }
            if (fonts != null) {
                out.style(fonts.css());
            }
            if (options.backgroundOf(scene).isVisible()) {
                xml.empty("rect");
                out.box(area);
                out.color("fill", "fill-opacity", options.backgroundOf(scene));
            }
            SvgNodes nodes = new SvgNodes(
                    out,
                    new SvgBrush(out, options.textAsOutlines(), fonts),
                    annotations -> annotations.address().or(() -> fileOf(annotations, document, options)));
            scene.root().children().forEach(node -> nodes.writeTree(node, "", Affine.IDENTITY));
            if (dark != null) {
                out.style(dark.css());
            }
            xml.close();
        });
    }

    private static String length(double pixels, Unit unit) {
        return SvgOutput.digits(pixels / unit.pixels()) + (unit == Unit.PX ? "" : unit);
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
