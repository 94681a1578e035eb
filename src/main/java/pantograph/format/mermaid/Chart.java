package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.GraphPages;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.layout.Arrangement;
import pantograph.model.Annotations;
import pantograph.model.link.Arrow;

/** A diagram of shapes and links as its text states it, with the statements that said so. */
final class Chart {
    /** A node, or something that holds nodes. */
    static final class Item {
        final String id;
        final List<String> classes = new ArrayList<>();
        final Map<String, String> css = new HashMap<>();

        /** A class's members and annotations, a state's descriptions, or an entity's attributes with a text for each column. */
        final List<List<String>> lines = new ArrayList<>();

        String text;
        String shape = "rect";

        @Nullable
        Item parent;

        @Nullable
        Arrangement flow;

        boolean subgraph;

        /** Whether its id is ours, because the text gives it none. */
        boolean anonymous;

        Item(String id) {
            this.id = id;
            this.text = id;
        }

        boolean isWithin(Item other) {
            return equals(other) || (parent != null && parent.isWithin(other));
        }
    }

    /** A line from one item to another. */
    static final class Link {
        final Item from;
        final Item to;
        final List<String> classes = new ArrayList<>();
        final Map<String, String> css = new HashMap<>();
        String id = "";
        String text = "";
        String fromText = "";
        String toText = "";

        /** Mermaid's name for how it bends; empty if none is given. */
        String curve = "";

        Arrow tail = Arrow.NONE;
        Arrow head = Arrow.NONE;
        boolean dashed;
        boolean thick;
        boolean lineless;

        /** Whether it has neither a line nor a label, and only orders its ends. */
        boolean unseen;

        /** How many ranks it asks for. */
        int span = 1;

        Link(Item from, Item to) {
            this.from = from;
            this.to = to;
        }
    }

    /** Where a statement writes an item, with any shape and text that it gives it there. */
    record Token(Item item, int start, int end, boolean describes) {}

    /** The names or link numbers that a styling statement lists. */
    record Listing(int start, int end, List<String> entries, boolean ofLinks) {}

    /** A range of the text, and what it does. */
    static final class Statement {
        final int start;
        final @Nullable Item scope;
        final Set<Item> mentions = new LinkedHashSet<>();

        /** The items whose shape or text it gives. */
        final Set<Item> describes = new LinkedHashSet<>();

        final List<Link> links = new ArrayList<>();
        final List<Token> tokens = new ArrayList<>();
        int end;

        @Nullable
        Item opens;

        @Nullable
        Item closes;

        @Nullable
        Listing listing;

        /** The link whose properties it sets. */
        @Nullable
        Link configures;

        Statement(int start, @Nullable Item scope) {
            this.start = start;
            this.scope = scope;
        }
    }

    final Syntax syntax;
    final Script script;
    final Map<String, Item> items = new LinkedHashMap<>();
    final List<Link> links = new ArrayList<>();
    final List<Statement> statements = new ArrayList<>();

    /** The links that the text gives an id. */
    final Map<String, Link> namedLinks = new HashMap<>();

    /** The ids that Mermaid makes up for subgraphs, by which a text may still name them. */
    final Map<String, Item> aliases = new HashMap<>();

    final Map<String, Map<String, String>> classes = new HashMap<>();

    /** By the id of a node. */
    final Map<String, Annotations> annotations = new HashMap<>();

    final Map<String, String> cssOfLinks = new HashMap<>();
    final Deque<Item> open = new ArrayDeque<>();
    Arrangement flow = Arrangement.DOWN;
    String curveOfLinks = "";

    /** Parses one statement, and moves past it. */
    interface Grammar {
        void statement() throws FileProblem;
    }

    Chart(Syntax syntax, Script script) {
        this.syntax = syntax;
        this.script = script;
    }

    /** Reads all statements. {@code closing} is what ends a container. */
    Chart parse(Grammar grammar, String closing) throws FileProblem {
        while (script.hasMore()) {
            Statement statement = new Statement(script.in.position(), open.peek());
            statements.add(statement);
            grammar.statement();
            statement.end = script.in.position();
        }
        if (!open.isEmpty()) {
            throw script.in.problem((syntax == Syntax.FLOWCHART ? "the subgraph " : "")
                    + FileProblem.quoted(open.getLast().text) + " has no \"" + closing + "\"");
        }
        return this;
    }

    Statement current() {
        return statements.get(statements.size() - 1);
    }

    Optional<Item> find(String id) {
        return Optional.ofNullable(items.getOrDefault(id, aliases.get(id)));
    }

    Item item(String id) {
        GraphPages.checkSize(items.size() + links.size());
        Item item = find(id).orElseGet(() -> items.computeIfAbsent(id, Item::new));
        current().mentions.add(item);
        return item;
    }

    Item described(Item item) {
        current().describes.add(item);
        return item;
    }

    /** A new one, whose id is {@code stem} if that is free. */
    Item anonymous(String stem) {
        script.job.spend(items.containsKey(stem) ? items.size() / 100 : 0);
        Item item = described(item(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
                .filter(id -> !items.containsKey(id))
                .findFirst()
                .orElseThrow()));
        item.anonymous = true;
        return item;
    }

    /** A note, tied to an item if one is given. */
    Item note(String text, @Nullable Item target, boolean before) {
        Item note = anonymous(target == null ? "note" : target.id + "-note");
        note.shape = "note";
        note.text = text;
        note.parent = target == null ? open.peek() : target.parent;
        if (target != null) {
            (before ? link(note, target) : link(target, note)).dashed = true;
        }
        return note;
    }

    Link link(Item from, Item to) {
        GraphPages.checkSize(items.size() + links.size());
        Link link = new Link(from, to);
        links.add(link);
        current().links.add(link);
        return link;
    }

    void enter(Item container) {
        container.subgraph = true;
        current().opens = described(container);
        open.push(container);
        Import.checkDepth(open.size());
    }

    Item leave(String closing) throws FileProblem {
        if (open.isEmpty()) {
            throw script.in.problem("this \"" + closing + "\" closes nothing");
        }
        current().closes = open.element();
        return open.pop();
    }

    /** Puts an item into the innermost open container, unless it has one or would come to be inside itself. */
    Item adopted(Item item) {
        if (item.parent == null && !open.isEmpty() && !open.element().isWithin(item) && !open.contains(item)) {
            item.parent = open.element();
        }
        return item;
    }

    void setFlow(Arrangement stated) {
        if (open.isEmpty()) {
            flow = stated;
        } else {
            open.element().flow = stated;
        }
    }

    /** From the default class, its own classes and its own style, in rising order. */
    Map<String, String> cssOf(Item item) {
        List<String> usual = item.subgraph ? List.of() : List.of("default", "node");
        Map<String, String> css = new HashMap<>();
        Stream.concat(usual.stream(), item.classes.stream())
                .forEach(name -> css.putAll(classes.getOrDefault(name, Map.of())));
        css.putAll(item.css);
        return css;
    }

    Map<String, String> cssOf(Link link) {
        Map<String, String> css = new HashMap<>();
        link.classes.forEach(name -> css.putAll(classes.getOrDefault(name, Map.of())));
        css.putAll(cssOfLinks);
        css.putAll(link.css);
        return css;
    }
}
