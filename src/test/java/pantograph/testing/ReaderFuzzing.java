package pantograph.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.pdf.PdfWriter;
import pantograph.format.source.MermaidExport;
import pantograph.format.svg.SvgWriter;
import pantograph.model.Document;

/** The target for Jazzer: any bytes are refused with a message, or give a drawing that saves, paints and exports. */
public final class ReaderFuzzing {
    private ReaderFuzzing() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException, FileProblem {
        Document document;
        try {
            document = Imported.of("input", bytes).document();
        } catch (FileProblem refusal) {
            assertThat(refusal).hasMessageStartingWith("input");
            return;
        }
        byte[] saved = Drawings.bytesOf(document);
        assertThat(Drawings.bytesOf(Drawings.read(saved))).isEqualTo(saved);
        Drawings.picture(document.pages().get(0));
        for (DocumentWriter writer :
                List.of(new SvgWriter(), new DrawioWriter(), new PdfWriter(), new MermaidExport(loss -> {}))) {
            writer.write(document, ExportOptions.DEFAULT, OutputStream.nullOutputStream());
        }
    }
}
