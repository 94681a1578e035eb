package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.cardAndPair;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Search;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.pdf.PdfWriter;
import pantograph.format.svg.SvgWriter;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Annotations;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.IconArt;
import pantograph.model.Instance;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.stencil.IconSets;
import pantograph.testing.Driver;
import pantograph.testing.Imported;
import pantograph.tool.draw.IconLibrary;
import pantograph.tool.draw.LibraryItem;

/** Components, icons, links and data in files. */
class ResourcesFormatTest {
    private static Imported file(int version, String top, String nodes) throws FileProblem {
        return Imported.of(
                "a.json",
                ("{'format':'pantograph','version':" + version + ",'pages':[{'id':'p','children':[" + nodes + "]}]"
                                + top + "}")
                        .replace('\'', '"'));
    }

    private static String written(DocumentWriter writer, Document document, ExportOptions options) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(document, options, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aCycleAndAnExplosionAreRefusedByName() {
        String loop =
                ",'components':[{'id':'x','name':'Hen','children':[{'id':'i','type':'instance','component':'y'}]},{'id':'y','name':'Egg','children':[{'id':'i','type':'instance','component':'x'}]}]";
        assertThatThrownBy(() -> file(2, loop, ""))
                .hasMessageContaining("line 1")
                .hasMessageContaining("“Hen” would be inside itself, by way of “Egg”");
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "{'id':'c" + i + "','children':[{'id':'a','type':'instance','component':'c" + (i + 1)
                        + "'},{'id':'b','type':'instance','component':'c" + (i + 1) + "'}]}")
                .collect(Collectors.joining(","));
        assertThatThrownBy(() -> file(2, ",'components':[" + doubling + "]", ""))
                .hasMessageContaining("“c24” is too large: the limit is 100,000 shapes");
    }

    @Test
    void aMissingComponentIsABoxWithAWarning() throws FileProblem {
        Imported drawing = file(2, "", "{'id':'i','type':'instance','component':'lost'}");
        assertThat(drawing.warnings()).singleElement().asString().contains("\"lost\" is not in the file");
        assertThat(drawing.scene().pageBounds("i")).isEqualTo(Box.sized(0, 0, 120, 60));
    }

    @Test
    void fieldsThatAnotherProgramPutIntoAnOldFileSurviveUnderTheNewNames() throws FileProblem {
        Imported old = file(
                1,
                ",'components':7,'styles':{'a':1}",
                "{'id':'r','type':'rect','width':5,'height':5,'link':[1],'data':{'n':3}}");
        assertThat(new String(bytesOf(old.document()), StandardCharsets.UTF_8))
                .contains("\"components\": 7", "\"link\": [1]", "\"data\": {\"n\":3}");
        Document linked = old.document()
                .mapNodes(node -> node.withMarks(node.marks().withAnnotations(Annotations.NONE.withLink("#p"))))
                .withResources(cardAndPair());
        assertThat(read(bytesOf(linked)).resources()).isEqualTo(cardAndPair());
        assertThat(new String(bytesOf(linked), StandardCharsets.UTF_8))
                .contains("\"components_\": 7", "\"link_\": [1]");
    }

    @Test
    void anIconIsStoredOnceAndMayComeAfterItsShapes() throws FileProblem {
        String icon = "{'id':'%s','type':'icon','icon':'bar','width':48,'height':48}";
        Imported drawing = file(
                2,
                ",'icons':[{'id':'bar','lines':'M4 12H20'}]",
                icon.replace("%s", "a") + "," + icon.replace("%s", "b"));
        assertThat(drawing.node("b").content().outline()).isEqualTo(Outline.line(new Point(8, 24), new Point(40, 24)));
        assertThat(new String(bytesOf(drawing.document()), StandardCharsets.UTF_8))
                .containsOnlyOnce("M4,12");
    }

    @Test
    void everyIconHasArtworkOnItsGridAndEveryBrandIsShipped() throws IOException {
        String build = Files.readString(Path.of("pom.xml"));
        assertThat(IconSets.get().listings()).hasSizeGreaterThan(5000).allSatisfy(listing -> {
            IconArt art = IconSets.get().art(listing);
            Box ink = art.lines().plus(art.solids()).bounds();
            assertThat(!ink.isEmpty() && Box.sized(0, 0, 24, 24).grown(1).contains(ink))
                    .as(listing.id())
                    .isTrue();
            assertThat(!listing.id().startsWith("simple/")
                            || Pattern.compile("[(|]" + listing.id().substring(7) + "[|)]")
                                    .matcher(build)
                                    .find())
                    .as(listing.id())
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"cache, Cache", "kubernetes, Kubernetes", "s3, Bucket", "subnet, Subnet", "bicycle, Bike"})
    void iconsAreFoundByTheirSynonyms(String query, String title) {
        assertThat(new IconLibrary().matching(query))
                .extracting(LibraryItem::title)
                .contains(title);
    }

    @Test
    void svgSymbolsBecomeComponentsWhereTheyLookAlike() throws FileProblem {
        Imported svg = Imported.svg(
                "<symbol id='dot' overflow='visible'><circle r='5'/></symbol><use href='#dot' id='a' fill='red'/><use href='#dot' id='b' x='20' fill='red'/><use href='#dot' id='c' x='40' fill='blue'/>");
        assertThat(Stream.of("a", "b", "c").map(id -> svg.node(id).instance().component()))
                .containsExactly("dot-1", "dot-1", "dot-2");
        assertThat(svg.scene().pageBounds("b")).isEqualTo(Box.around(new Point(20, 0), 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                " JavaScript:x",
                "file:///etc/passwd",
                "data:text/html,x",
                "http:",
                "//host/path",
                "https://a.org/\nx"
            })
    void otherLinksAreKeptButNeverExportedOrFollowed(String link) throws IOException {
        Node node = rect("a", 0, 0, 40, 40).withMarks(Marks.NONE.withAnnotations(Annotations.NONE.withLink(link)));
        assertThat(written(new SvgWriter(), document(node), ExportOptions.DEFAULT))
                .doesNotContain("href=");
        assertThat(written(new DrawioWriter(), document(node), ExportOptions.DEFAULT))
                .doesNotContain("link=");
        Driver driver = Driver.with(node).select("a").run("link.follow");
        assertThat(driver.bench.followedAddress().get()).isEmpty();
        assertThat(driver.notices).hasSize(1);
    }

    @Test
    void linksWorkInEveryExportAndComeBackFromDrawio() throws IOException, FileProblem {
        Annotations web = new Annotations("https://example.org/a b?c=1&d", "<b>tip", Map.of("owner", "ops & co"));
        Page second = Page.of(PageSetup.endless("next", "Next"), List.of(rect("z", 0, 0, 9, 9)));
        Page first = page(
                rect("web", 0, 0, 40, 40).withMarks(Marks.NONE.withAnnotations(web)),
                rect("on", 60, 0, 40, 40).withMarks(Marks.NONE.withAnnotations(Annotations.NONE.withLink("#next"))));
        Document document = new Document(List.of(first, second), List.of());
        assertThat(written(
                        new SvgWriter(), document, ExportOptions.DEFAULT.withPageFiles(List.of("a 1.svg", "a 2.svg"))))
                .contains(
                        "href=\"https://example.org/a b?c=1&amp;d\"",
                        "<title>&lt;b&gt;tip</title>",
                        "href=\"a%202.svg\"");
        Imported back = Imported.of("a.drawio", written(new DrawioWriter(), document, ExportOptions.DEFAULT));
        assertThat(back.node("web").marks().annotations()).isEqualTo(web);
        assertThat(back.node("on").marks().annotations().page())
                .contains(back.document().pages().get(1).id());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PdfWriter().write(document, ExportOptions.DEFAULT, bytes);
        try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
            List<PDAnnotationLink> links = pdf.getPage(0).getAnnotations().stream()
                    .map(PDAnnotationLink.class::cast)
                    .toList();
            assertThat(((PDActionURI) links.get(0).getAction()).getURI()).isEqualTo("https://example.org/a%20b?c=1&d");
            assertThat(((PDPageDestination) links.get(1).getDestination()).retrievePageNumber())
                    .isEqualTo(1);
        }
        assertThat(new Search("ops &", false).in(document))
                .extracting(Search.Match::nodeId)
                .containsExactly("web");
    }

    @Test
    void instancesGoToDrawioWrittenOutWithTheirConnections() throws IOException, FileProblem {
        Node wire = Node.of(
                "wire",
                Connector.between(
                        new Attachment.Floating("p", null, "b/tag"),
                        new Attachment.Free(new Point(500, 300)),
                        Routing.STRAIGHT));
        Imported back = Imported.of(
                "a.drawio",
                written(
                        new DrawioWriter(),
                        document(Node.of("p", Instance.of("pair")), wire).withResources(cardAndPair()),
                        ExportOptions.DEFAULT));
        assertThat(back.connector("wire").from().node()).isEqualTo("p/b/tag");
        assertThat(back.scene().pageBounds("p/b/tag")).isEqualTo(Box.sized(260, 90, 60, 30));
    }
}
