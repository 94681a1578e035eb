package pantograph.format.markup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import pantograph.geometry.RefusedException;

/** Reads XML into elements. Internal entities are expanded, within limits; nothing outside the text is ever read. */
public final class XmlInput {
    /** All are set here, because the defaults differ between Java versions. 0 is no limit. */
    private static final Map<String, Integer> PARSER_LIMITS = Map.of(
            "entityExpansionLimit", 200_000,
            "totalEntitySizeLimit", 20_000_000,
            "entityReplacementLimit", Limits.ELEMENTS,
            "maxGeneralEntitySizeLimit", 0,
            "maxParameterEntitySizeLimit", 100_000,
            "elementAttributeLimit", 10_000,
            "maxElementDepth", 0);

    private static final int LOOK_AHEAD = 64;

    private XmlInput() {}

    /** {@code name} is what a message calls the text. */
    public static XmlElement parse(String name, String text) throws FileProblem {
        String trimmed = text.stripLeading();
        long skippedLines = text.chars()
                .limit(text.length() - trimmed.length())
                .filter(c -> c == '\n')
                .count();
        TreeBuilder tree = new TreeBuilder();
        try {
            parser().parse(
                            new InputSource(
                                    trimmed.contains("<!DOCTYPE")
                                            ? endingAfterRoot(trimmed, tree)
                                            : new StringReader(trimmed)),
                            tree);
            XmlElement root = requireNonNull(tree.root);
            root.linksStyleSheet = tree.linksStyleSheet;
            return root;
        } catch (SAXParseException e) {
            throw new FileProblem(name, Math.max(1, e.getLineNumber()) + skippedLines, e.getColumnNumber(), cause(e));
        } catch (SAXException | IOException e) {
            throw new FileProblem(name, e instanceof IOException ? FileProblem.CUT_SHORT : "this is not valid XML");
        }
    }

    /** Java 17's parser prints a stack trace if the text ends inside a DOCTYPE, so it is not let see that end. */
    private static Reader endingAfterRoot(String text, TreeBuilder tree) {
        return new StringReader(text + " ".repeat(LOOK_AHEAD)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && tree.root == null) {
                    throw new IOException("no root element");
                }
                return count;
            }
        };
    }

    private static String cause(SAXParseException error) {
        String message = String.valueOf(error.getMessage()).replaceAll("\\p{Cc}", "?");
        if (error.getException() instanceof RefusedException) {
            return message;
        }
        if (message.startsWith("JAXP")) {
            return "its entities expand to too much, or an element is too large";
        }
        return message.contains("must start and end within the same entity") || message.contains("Premature end")
                ? FileProblem.CUT_SHORT
                : "this is not valid XML: " + message;
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            for (Map.Entry<String, Integer> limit : PARSER_LIMITS.entrySet()) {
                parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue().toString());
            }
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Java's XML parser cannot be made safe", e);
        }
    }

    /** Namespaces are resolved here and not by the parser, which would refuse a prefix that nobody declared. */
    private static final class TreeBuilder extends DefaultHandler {
        private final Map<String, String> namespaces = new HashMap<>();
        private final Map<List<String>, Map<String, Integer>> positions = new HashMap<>();
        private final @Nullable String[] recent = new String[1 << 12];
        private final StringBuilder text = new StringBuilder();
        private @Nullable Locator locator;
        private @Nullable XmlElement root;
        private @Nullable XmlElement open;
        private String mainNamespace = "";
        private boolean linksStyleSheet;
        private int depth;
        private int count;

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
            require(++depth <= Limits.NESTING, "elements are nested more than " + Limits.NESTING + " levels deep");
            if (++count > Limits.ELEMENTS) {
                require(false, "it has more than " + Limits.grouped(Limits.ELEMENTS) + " elements");
            }
            endText();
            String[] names = new String[given.getLength()];
            String[] values = new String[names.length];
            for (int i = 0; i < names.length; i++) {
                names[i] = given.getQName(i);
                values[i] = shared(given.getValue(i));
                if (names[i].startsWith("xmlns:")) {
                    namespaces.put(names[i].substring("xmlns:".length()), values[i]);
                }
            }
            int colon = name.indexOf(':');
            String namespace = colon < 0
                    ? Objects.requireNonNullElse(given.getValue("xmlns"), "")
                    : namespaces.getOrDefault(name.substring(0, colon), "?");
            mainNamespace = root == null ? namespace : mainNamespace;
            open = new XmlElement(
                    namespace.equals(mainNamespace) ? name.substring(colon + 1) : name,
                    new NamedValues(positions.computeIfAbsent(Arrays.asList(names), NamedValues::positionsOf), values),
                    open,
                    locator == null ? 1 : locator.getLineNumber());
            root = root == null ? open : root;
        }

        /** Colours, sizes and styles come again and again; an equal one that was met lately is kept in place of each. */
        private String shared(String value) {
            int slot = value.hashCode() & (recent.length - 1);
            String known = recent[slot];
            if (value.equals(known)) {
                return known;
            }
            recent[slot] = value;
            return value;
        }

        @Override
        public void processingInstruction(String target, String data) {
            linksStyleSheet |= target.equals("xml-stylesheet");
        }

        private void require(boolean holds, String otherwise) throws SAXParseException {
            if (!holds) {
                throw new SAXParseException(otherwise, locator, new RefusedException(otherwise));
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        private void endText() {
            if (open != null && !text.isEmpty()) {
                open.addText(shared(text.toString()));
            }
            text.setLength(0);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            endText();
            depth--;
            open = requireNonNull(open).parent();
        }
    }
}
