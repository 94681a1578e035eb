package pantograph.format.drawio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.markup.Css;
import pantograph.format.markup.Tag;
import pantograph.format.picture.PngText;
import pantograph.format.picture.PngWriter;
import pantograph.format.svg.SvgWriter;
import pantograph.model.Document;
import pantograph.model.style.Rgba;

/** Writes a PNG or SVG of one page that carries the whole drawing for draw.io, as that program's own pictures do. */
public final class DrawioPicture implements DocumentWriter {
    /** The signature and the header chunk, which must come first. */
    private static final int PNG_HEAD = 33;

    private final boolean png;

    public DrawioPicture(boolean png) {
        this.png = png;
    }

    /** What makes the picture again that a drawing came in. */
    public static ExportOptions optionsFor(Document document, boolean png) {
        double scale = Css.number(DrawioFile.settingsOf(document).getOrDefault("scale", ""))
                .filter(given -> given > 0)
                .orElse(1.0);
        return new ExportOptions(null, null, null, scale, png ? Rgba.WHITE : Rgba.NONE, false, false);
    }

    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        String xml = DrawioFile.text(document, options.pagesOf(document));
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        (png ? new PngWriter() : new SvgWriter()).write(document, options, picture);
        if (png) {
            byte[] bytes = picture.toByteArray();
            output.write(bytes, 0, PNG_HEAD);
            output.write(PngText.plainChunk("mxfile", Packed.escaped(xml)));
            output.write(bytes, PNG_HEAD, bytes.length - PNG_HEAD);
            return;
        }
        String svg = picture.toString(StandardCharsets.UTF_8);
        Tag root = new Tag("", "svg");
        root.set("content", xml);
        int start = svg.indexOf("<svg");
        String opening = root.toString().replaceFirst(" />$", "");
        output.write((svg.substring(0, start) + opening + svg.substring(start + "<svg".length()))
                .getBytes(StandardCharsets.UTF_8));
    }
}
