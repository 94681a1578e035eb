package pantograph.format.markup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.XmlOutput;

/**
 * An XML element that can be edited, and is written with the spelling that it was read with: the order of its
 * attributes, their quotes and escapes, and all spaces and comments.
 */
public final class Tag {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#x(\\p{XDigit}{1,6})|#(\\d{1,7})|(lt|gt|amp|quot|apos));|&");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");
    private static final String INDENT = "  ";

    /** {@code opening} runs from the space before the name to the opening quote. */
    record Attribute(String opening, String escaped) {
        char quote() {
            return opening.charAt(opening.length() - 1);
        }
    }

    final Map<String, Attribute> attributes = new LinkedHashMap<>();
    final List<Tag> children = new ArrayList<>();
    private final String name;

    /** The text before the start tag, before its closing bracket, and before the end tag. The last is null for {@code <a/>}. */
    String lead;

    String gap = " ";

    @Nullable
    String rest;

    public Tag(String lead, String name) {
        this.lead = lead;
        this.name = name;
    }

    /** A nameless holder of the elements in a text. Empty if it is not well-formed, or declares a type. */
    public static Optional<Tag> parse(String text) {
        return new TagScanner(text).read();
    }

    /** The same for what has been read, in a plain spelling. */
    public static Tag holding(XmlElement root) {
        Tag holder = new Tag("", "");
        holder.children.add(of(root));
        return holder;
    }

    private static Tag of(XmlElement element) {
        Tag tag = new Tag(element.parent() == null ? "" : "\n", element.name());
        new TreeMap<>(element.attributes()).forEach(tag::set);
        element.children().forEach(child -> tag.children.add(of(child)));
        tag.rest = element.children().isEmpty() && element.text().isEmpty()
                ? null
                : escaped(element.text().strip());
        return tag;
    }

    public XmlElement toElement() {
        return toElement(null);
    }

    private XmlElement toElement(@Nullable XmlElement parent) {
        XmlElement element = new XmlElement(name, NamedValues.of(attributes()), parent, 0);
        children.forEach(child -> child.toElement(element));
        return element;
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** The list itself, to be changed at will. */
    public List<Tag> children() {
        return children;
    }

    public Optional<Tag> child(String named) {
        return children.stream().filter(child -> child.is(named)).findFirst();
    }

    /** All text between it and the tag before it. */
    public String lead() {
        return lead;
    }

    public Tag withLead(String changed) {
        lead = changed;
        return this;
    }

    /** The line break and indentation before it; empty if it has no line of its own. */
    public String indentation() {
        int line = lead.lastIndexOf('\n');
        return line >= 0 && lead.substring(line).isBlank() ? lead.substring(line) : "";
    }

    /** What a new child would have before it. */
    public String innerIndentation() {
        if (!children.isEmpty()) {
            return children.get(0).indentation();
        }
        return indentation().isEmpty() ? "" : indentation() + INDENT;
    }

    /** Adds a last child, and returns it. */
    public Tag append(String named) {
        Tag child = new Tag(innerIndentation(), named);
        children.add(child);
        return child;
    }

    public Tag childOrNew(String named) {
        return child(named).orElseGet(() -> append(named));
    }

    /** A new element in its place, with this one moved inside. */
    public Tag wrappedIn(String named) {
        Tag outer = new Tag(lead, named);
        lead = indentation();
        indent();
        outer.children.add(this);
        return outer;
    }

    private void indent() {
        lead = lead.replace("\n", "\n" + INDENT);
        rest = rest != null && rest.isBlank() ? rest.replace("\n", "\n" + INDENT) : rest;
        children.forEach(Tag::indent);
    }

    /** In place of all that is inside it. */
    public void setText(String text) {
        children.clear();
        gap = rest == null ? "" : gap;
        rest = escaped(text);
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Empty if it is missing. */
    public String get(String attribute) {
        Attribute found = attributes.get(attribute);
        return found == null
                ? ""
                : REFERENCE
                        .matcher(found.escaped.replace('\n', ' ').replace('\t', ' '))
                        .replaceAll(reference ->
                                Matcher.quoteReplacement(meaningOf(reference).orElseThrow()));
    }

    public Map<String, String> attributes() {
        Map<String, String> values = new LinkedHashMap<>();
        attributes.keySet().forEach(attribute -> values.put(attribute, get(attribute)));
        return values;
    }

    static boolean hasSoundReferences(String escaped) {
        return escaped.indexOf('&') < 0
                || REFERENCE
                        .matcher(escaped)
                        .results()
                        .allMatch(reference -> meaningOf(reference).isPresent());
    }

    private static Optional<String> meaningOf(MatchResult reference) {
        if (reference.group(1) == null && reference.group(2) == null) {
            return Optional.ofNullable(reference.group(3)).map(ENTITIES::get);
        }
        int code = reference.group(1) != null
                ? Integer.parseInt(reference.group(1), 16)
                : Integer.parseInt(reference.group(2));
        return Character.isValidCodePoint(code)
                ? Optional.of(Character.toString(code))
                        .filter(text -> XmlOutput.allowed(text).equals(text))
                : Optional.empty();
    }

    /** An attribute that has this value already keeps its spelling. */
    public void set(String attribute, String value) {
        Attribute old = attributes.get(attribute);
        if (old == null || !get(attribute).equals(value)) {
            attributes.put(
                    attribute, new Attribute(old == null ? " " + attribute + "=\"" : old.opening, escaped(value)));
        }
    }

    public void remove(String attribute) {
        attributes.remove(attribute);
    }

    private static String escaped(String text) {
        return XmlOutput.allowed(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replace("\n", "&#xa;")
                .replace("\r", "&#xd;")
                .replace("\t", "&#x9;");
    }

    /** With the text before it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        write(text);
        return text.toString();
    }

    private void write(StringBuilder text) {
        text.append(lead);
        if (!name.isEmpty()) {
            text.append('<').append(name);
            attributes
                    .values()
                    .forEach(attribute -> text.append(attribute.opening)
                            .append(attribute.escaped)
                            .append(attribute.quote()));
            if (rest == null && children.isEmpty()) {
                text.append(gap).append("/>");
                return;
            }
            text.append(rest == null ? "" : gap).append('>');
        }
        children.forEach(child -> child.write(text));
        text.append(rest == null ? indentation() : rest).append(name.isEmpty() ? "" : "</" + name + ">");
    }
}
