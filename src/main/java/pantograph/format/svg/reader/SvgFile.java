package pantograph.format.svg.reader;

import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.DataUrl;
import pantograph.format.markup.NamedValues;
import pantograph.format.markup.StyleSheet;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Vec;
import pantograph.model.style.Rgba;

/** What all parts of one SVG share: its style sheet, its elements by id, and the references being followed. */
final class SvgFile {
    private static final Pattern URL =
            Pattern.compile("url\\(\\s*+[\"']?([^)\"']*+)[\"']?\\s*+\\)(.*)", Pattern.DOTALL);
    private static final String ELSEWHERE = "parts that are kept in other files are left out";
    private static final int LONGEST_TEMPLATE_CHAIN = 32;
    private static final int CHARACTERS_PER_SHAPE = 40;
    private static final int MOST_TILED_IN_SHAPE = 3000;
    private static final int MOST_TILED = 40_000;

    final Import job;
    final Uses uses = new Uses();
    final Connectors connectors = new Connectors();
    final Lettering lettering = new Lettering(this);
    final Shadows shadows = new Shadows(this);
    final Leftovers leftovers = new Leftovers();

    private final StyleSheet sheet;
    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<XmlElement, Declared> declared = new HashMap<>();
    private final IdentityHashMap<Map<String, String>, NamedValues> cascades = new IdentityHashMap<>();
    private final Map<String, Optional<Rgba>> colors = new HashMap<>();
    private final Map<Object, Object> looks = new HashMap<>();
    private int tiled;
    private int depth;

    /** {@code depth} is how deep the file's own root already lies. */
    SvgFile(XmlElement root, Import job, int depth) {
        this.job = job;
        this.depth = depth;
        this.sheet = new StyleSheet(job);
        root.forEachInTree(element -> {
            byId.putIfAbsent(element.get("id"), element);
            if (element.is("style") && element.get("type").matches("|text/css")) {
                sheet.add(element.text());
            } else if (element.is("script")
                    || element.is("set")
                    || element.name().startsWith("animate")) {
                job.lose("scripts and animations are left out");
            }
        });
        byId.remove("");
        if (root.linksStyleSheet()) {
            job.lose(ELSEWHERE);
        }
    }

    Scope scope(XmlElement element, Scope outer) {
        return outer.inner(declaredFor(element));
    }

    private Declared declaredFor(XmlElement element) {
        return declared.computeIfAbsent(element, key -> new Declared(key, cssOf(key)));
    }

    private NamedValues cssOf(XmlElement element) {
        Map<String, String> css = sheet.declaredFor(element);
        return css.isEmpty()
                ? NamedValues.NONE
                : cascades.computeIfAbsent(css, NamedValues::of).unread();
    }

    Optional<Rgba> color(String text, Scope scope) {
        return text.equalsIgnoreCase("currentColor") ? scope.color(text) : colors.computeIfAbsent(text, Colors::css);
    }

    /** An equal look that the file already has, so that many shapes hold one copy. */
    @SuppressWarnings("unchecked")
    <T> T shared(T look) {
        return (T) looks.computeIfAbsent(look, first -> first);
    }

    /** Whether patterns may come to so many more elements; if so, they are counted. */
    boolean allowsTiles(double elements) {
        boolean allowed = elements <= MOST_TILED_IN_SHAPE && tiled + elements <= MOST_TILED;
        tiled += allowed ? (int) elements : 0;
        return allowed;
    }

    /** Warns of what the reading has not used. */
    void finish() {
        leftovers.tell(declared.values(), sheet.passedOver(), job);
    }

    /** Inheriting from where the element stands in the file. */
    Scope scopeInPlace(XmlElement element, Vec viewport) {
        XmlElement parent = element.parent();
        return parent == null
                ? Scope.ofRoot(declaredFor(element), viewport, leftovers)
                : scope(element, scopeInPlace(parent, viewport));
    }

    /** The element's own id; for one without, its name, which gives way to any id that the file has. */
    String idFor(XmlElement element) {
        return element.get("id").isEmpty() ? newId(element.name()) : job.id(element.get("id"));
    }

    String newId(String stem) {
        String id = job.id(stem);
        while (byId.containsKey(id)) {
            id = job.id(stem);
        }
        return id;
    }

    static String href(XmlElement element) {
        String prefixed = "";
        for (String name : element.attributeNames()) {
            if (name.endsWith(":href")) {
                prefixed = element.get(name);
            }
        }
        return element.has("href") ? element.get("href") : prefixed;
    }

    Optional<XmlElement> linkedFrom(XmlElement element) {
        return at(href(element).strip());
    }

    private Optional<XmlElement> at(String address) {
        if (!address.isEmpty() && !address.startsWith("#")) {
            job.lose(ELSEWHERE);
        }
        return address.startsWith("#")
                ? Optional.ofNullable(byId.get(DataUrl.unescaped(address.substring(1))))
                : Optional.empty();
    }

    /** What a value such as {@code url(#a)} points to. */
    Optional<XmlElement> target(String value) {
        if (!value.startsWith("url(")) {
            return Optional.empty();
        }
        Matcher url = URL.matcher(value);
        return url.matches() ? at(url.group(1).strip()) : Optional.empty();
    }

    /** What follows the {@code url(…)} in a value; empty if there is no URL. */
    static Optional<String> fallback(String value) {
        if (!value.startsWith("url(")) {
            return Optional.empty();
        }
        Matcher url = URL.matcher(value);
        return url.matches() ? Optional.of(url.group(2).strip()) : Optional.empty();
    }

    /** A gradient or pattern, followed by those that it takes its missing parts from. */
    List<XmlElement> withTemplates(XmlElement server) {
        List<XmlElement> chain = new ArrayList<>();
        Optional<XmlElement> next = Optional.of(server);
        while (next.isPresent() && !chain.contains(next.get()) && chain.size() < LONGEST_TEMPLATE_CHAIN) {
            chain.add(next.get());
            next = linkedFrom(next.get())
                    .filter(template -> template.is("pattern")
                            ? server.is("pattern")
                            : template.name().endsWith("Gradient"));
        }
        return chain;
    }

    static String firstGiven(List<XmlElement> chain, String attribute, String usual) {
        String found = usual;
        // Going backwards reads the values that are overridden too, so they are not taken for left over.
        for (int i = chain.size() - 1; i >= 0; i--) {
            if (chain.get(i).has(attribute)) {
                found = chain.get(i).get(attribute);
            }
        }
        return found;
    }

    int depth() {
        return depth;
    }

    /** Does work inside an element, unless that is where we are already: then a reference leads back to itself. */
    <T> Optional<T> inside(XmlElement element, Supplier<Optional<T>> work) {
        Declared state = declaredFor(element);
        if (state.entered) {
            return Optional.empty();
        }
        // The first use is paid for by the size of the file.
        job.spend(1 + (state.used ? characters(element) / CHARACTERS_PER_SHAPE : 0));
        state.used = true;
        state.entered = true;
        Import.checkDepth(++depth);
        Optional<T> result = work.get();
        depth--;
        state.entered = false;
        return result;
    }

    private static int characters(XmlElement element) {
        return element.get("d").length()
                + element.get("points").length()
                + href(element).length()
                + element.text().length();
    }
}
