package pantograph.format.pdf;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import pantograph.format.io.Addresses;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Annotations;
import pantograph.scene.SceneNode;

/** Makes the links and tooltips of one page's nodes into annotations. {@code pages} are all that are written, by id. */
record PdfLinks(PDPage page, Affine pageToPdf, Map<String, PDPage> pages) {
    void add(SceneNode node, Affine parentToPage) throws IOException {
        if (!node.isVisible()) {
            return;
        }
        Affine localToPage = parentToPage.times(node.localToParent());
        Annotations notes = node.node().marks().annotations();
        if (!notes.isEmpty() && !node.localBounds().isEmpty()) {
            annotate(notes, node.bounds(localToPage.then(pageToPdf)).grown(1));
        }
        for (SceneNode child : node.children()) {
            add(child, localToPage);
        }
    }

    private void annotate(Annotations notes, Box box) throws IOException {
        PDAnnotationLink link = new PDAnnotationLink();
        Optional<PDPage> target = notes.page().map(pages::get);
        if (notes.address().isPresent()) {
            PDActionURI action = new PDActionURI();
            action.setURI(Addresses.inAscii(notes.address().get()));
            link.setAction(action);
        } else if (target.isPresent()) {
            PDPageFitDestination whole = new PDPageFitDestination();
            whole.setPage(target.get());
            link.setDestination(whole);
        } else if (notes.tooltip().isEmpty()) {
            return;
        }
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        link.setBorderStyle(none);
        link.setRectangle(
                new PDRectangle((float) box.minX(), (float) box.minY(), (float) box.width(), (float) box.height()));
        if (!notes.tooltip().isEmpty()) {
            link.setContents(notes.tooltip());
        }
        page.getAnnotations().add(link);
    }
}
