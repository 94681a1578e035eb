package pantograph.format.drawio;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import pantograph.edit.Detaching;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.XmlOutput;
import pantograph.geometry.Numbers;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.scene.Scene;

/** Writes an uncompressed draw.io file. */
public final class DrawioWriter implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        List<Page> pages = options.pagesOf(document);
        XmlOutput.write(output, xml -> {
            xml.open("mxfile");
            xml.set("host", "Pantograph");
            for (Page page : pages) {
                PageSetup.Paper paper = page.setup().paper();
                xml.open("diagram");
                xml.set("id", page.id());
                xml.set("name", page.setup().name());
                xml.open("mxGraphModel");
                xml.set("page", paper == null ? "0" : "1");
                if (paper != null) {
                    xml.set("pageWidth", Numbers.display(paper.width(), 0));
                    xml.set("pageHeight", Numbers.display(paper.height(), 0));
                }
                if (page.setup().background().isVisible()) {
                    xml.set("background", StyleText.hex(page.setup().background()));
                }
                xml.open("root");
                new PageExport(xml, Scene.of(Detaching.writtenOut(page))).write();
                xml.close();
                xml.close();
                xml.close();
            }
            xml.close();
        });
    }
}
