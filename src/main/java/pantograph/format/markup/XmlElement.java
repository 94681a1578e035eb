package pantograph.format.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element that has been read. Names in the root's namespace have no prefix; others keep theirs. */
public final class XmlElement {
    private final String name;
    private final Map<String, String> attributes;
    private final @Nullable XmlElement parent;
    private final int line;
    private final int index;
    private final List<XmlElement> children = new ArrayList<>(0);

    /** The text before each child, and after the last. Filled only as far as there is any. */
    private final List<String> texts = new ArrayList<>(0);

    XmlElement(String name, Map<String, String> attributes, @Nullable XmlElement parent, int line) {
        this.name = name;
        this.attributes = attributes;
        this.parent = parent;
        this.line = line;
        this.index = parent == null ? 0 : parent.children.size();
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /** To stand in for an element that is missing. */
    public static XmlElement blank(String name) {
        return new XmlElement(name, Map.of(), null, 0);
    }

    void addText(String text) {
        while (texts.size() < children.size()) {
            texts.add("");
        }
        texts.add(text);
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    public int line() {
        return line;
    }

    public @Nullable XmlElement parent() {
        return parent;
    }

    Optional<XmlElement> previous() {
        return parent == null || index == 0 ? Optional.empty() : Optional.of(parent.children.get(index - 1));
    }

    public Map<String, String> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Empty if it is missing. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    public List<XmlElement> children(String named) {
        return children.stream().filter(child -> child.is(named)).toList();
    }

    public Optional<XmlElement> child(String named) {
        return children.stream().filter(child -> child.is(named)).findFirst();
    }

    /** The text before the child at {@code position}; with the number of children, the text after the last. */
    public String textBefore(int position) {
        return position < texts.size() ? texts.get(position) : "";
    }

    /** Its own text, without that of its children. */
    public String text() {
        return String.join("", texts);
    }

    /** Visits this element and all in it, in the order of the file. */
    public void forEachInTree(Consumer<XmlElement> visitor) {
        visitor.accept(this);
        children.forEach(child -> child.forEachInTree(visitor));
    }
}
