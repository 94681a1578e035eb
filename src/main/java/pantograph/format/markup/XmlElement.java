package pantograph.format.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An element that has been read. Names in the root's namespace have no prefix; others keep theirs. */
public final class XmlElement {
    private final String name;

    private final NamedValues attributes;
    private final @Nullable XmlElement parent;
    private final int line;
    private final int index;

    /** Most elements have neither children nor text, so these lists are made only when they are needed. */
    private List<XmlElement> children = List.of();

    /** The text before each child, and after the last. Filled only as far as there is any. */
    private List<String> texts = List.of();

    boolean linksStyleSheet;

    XmlElement(String name, NamedValues attributes, @Nullable XmlElement parent, int line) {
        this.name = name;
        this.attributes = attributes;
        this.parent = parent;
        this.line = line;
        this.index = parent == null ? 0 : parent.children.size();
        if (parent != null) {
            parent.children = index == 0 ? new ArrayList<>(2) : parent.children;
            parent.children.add(this);
        }
    }

    /** To stand in for an element that is missing. */
    public static XmlElement blank(String name) {
        return new XmlElement(name, NamedValues.NONE, null, 0);
    }

    void addText(String text) {
        texts = texts.isEmpty() ? new ArrayList<>(1) : texts;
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

    /** In the order of the file. */
    public Map<String, String> attributes() {
        return attributes.toMap();
    }

    public Set<String> attributeNames() {
        return attributes.names();
    }

    /** Visits the name and value of each attribute that nobody has asked for by {@link #get}. */
    public void forEachUnread(BiConsumer<String, String> visitor) {
        attributes.forEachUnread(visitor);
    }

    /** Counts attributes as read that the reader knows it can do without. */
    public void passOver(String... attributes) {
        for (String attribute : attributes) {
            get(attribute);
        }
    }

    public boolean has(String attribute) {
        return attributes.has(attribute);
    }

    /** Empty if it is missing. */
    public String get(String attribute) {
        return attributes.get(attribute);
    }

    Optional<XmlElement> next() {
        return parent == null || index + 1 == parent.children.size()
                ? Optional.empty()
                : Optional.of(parent.children.get(index + 1));
    }

    /** Among its siblings, from 0. */
    int index() {
        return index;
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    public List<XmlElement> children(String named) {
        return children.stream().filter(child -> child.is(named)).toList();
    }

    public Optional<XmlElement> child(String named) {
        for (XmlElement child : children) {
            if (child.is(named)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The text before the child at {@code position}; with the number of children, the text after the last. */
    public String textBefore(int position) {
        return position < texts.size() ? texts.get(position) : "";
    }

    /** Its own text, without that of its children. */
    public String text() {
        return texts.size() == 1 ? texts.get(0) : String.join("", texts);
    }

    /** Visits this element and all in it, in the order of the file. */
    public void forEachInTree(Consumer<XmlElement> visitor) {
        visitor.accept(this);
        children.forEach(child -> child.forEachInTree(visitor));
    }

    /** For a root: whether its file names a style sheet in an {@code xml-stylesheet} instruction. */
    public boolean linksStyleSheet() {
        return linksStyleSheet;
    }
}
