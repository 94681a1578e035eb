package pantograph.format.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML with an element a line. Any text is safe: what XML cannot hold becomes U+FFFD. */
public final class XmlOutput {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;

    private XmlOutput(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** Writes a whole document in UTF-8, and leaves the stream open. */
    public static void write(OutputStream output, Consumer<XmlOutput> root) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8)));
            xml.writeStartDocument("UTF-8", "1.0");
            root.accept(new XmlOutput(xml));
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw causeOf(e);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static IOException causeOf(XMLStreamException error) {
        return error.getCause() instanceof IOException cause ? cause : new IOException(error.getMessage(), error);
    }

    private static void attempt(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(causeOf(e));
        }
    }

    /** With U+FFFD for what XML cannot hold. */
    public static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    /** Starts an element that {@link #close} or {@link #closeWith} ends. */
    public void open(String name) {
        attempt(() -> {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
        });
    }

    /** An element with attributes only. */
    public void empty(String name) {
        attempt(() -> {
            xml.writeCharacters("\n");
            xml.writeEmptyElement(name);
        });
    }

    /** An attribute of the element just started. */
    public void set(String name, String value) {
        attempt(() -> xml.writeAttribute(name, allowed(value)));
    }

    public void close() {
        closeWith("\n");
    }

    public void closeWith(String text) {
        attempt(() -> {
            xml.writeCharacters(allowed(text));
            xml.writeEndElement();
        });
    }
}
