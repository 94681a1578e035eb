package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.Step;
import pantograph.composite.table.TableEdits;
import pantograph.composite.table.Tables;
import pantograph.edit.Theming;
import pantograph.geometry.Vec;
import pantograph.model.Component;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Shadow;
import pantograph.stencil.Catalogue;
import pantograph.stencil.Entry;

/**
 * Something to place from the library: one catalogue shape, which takes the remembered look, or shapes that the user
 * has saved, which keep theirs.
 *
 * @param resources what the nodes need
 */
public record LibraryItem(
        String id,
        String title,
        String category,
        String keywords,
        List<Node> nodes,
        boolean saved,
        Resources resources) {
    private static final String BASIC = "Basic";

    public static final String COMPONENTS = "Components";

    public LibraryItem(String id, String title, String category, String keywords, List<Node> nodes, boolean saved) {
        this(id, title, category, keywords, nodes, saved, Resources.NONE);
    }

    /** An instance of a component. */
    public static LibraryItem of(Component component, String category, Resources resources) {
        return new LibraryItem(
                component.id(),
                component.name(),
                category,
                component.name() + " " + category,
                List.of(Node.of(component.id(), Instance.of(component.id()))),
                true,
                resources);
    }

    public Page page() {
        return Document.of(nodes).pages().get(0).withResources(resources);
    }

    /** In one of the plain theme's styles, whatever look is remembered. */
    static Node inStyle(Node node, String preset) {
        return Theming.dressed(node, Resources.NONE.style(preset).orElseThrow(), Resources.NONE);
    }

    private static LibraryItem stickyNote() {
        Node note = inStyle(Node.of("sticky", new Content.Rect(160, 140, 2)), Preset.YELLOW.id());
        Label label = note.label()
                .withAlign(Label.Align.LEFT)
                .withVerticalAlign(Label.VerticalAlign.TOP)
                .withPlace(LabelPlace.USUAL.withInset(6).withShift(new Vec(0, 4)));
        return new LibraryItem(
                note.id(),
                "Sticky note",
                BASIC,
                "sticky note memo comment post-it basic",
                List.of(note.withLabel(label)
                        .withStyle(
                                note.style().withPen(Pen.DEFAULT.withWidth(0)).withShadow(Shadow.SOFT))),
                false);
    }

    public static List<LibraryItem> builtIn() {
        List<LibraryItem> items = new ArrayList<>(List.of(
                plain("rectangle", "Rectangle", "box square process flowchart entity", new Content.Rect(120, 60, 0)),
                plain("rounded", "Rounded rectangle", "box process flowchart action", new Content.Rect(120, 60, 10)),
                plain("ellipse", "Ellipse", "oval use case attribute uml", new Content.Ellipse(120, 80)),
                plain("circle", "Circle", "round connector", new Content.Ellipse(80, 80)),
                stickyNote(),
                table()));
        for (Entry entry : Catalogue.entries()) {
            // Drawings may still have these two shapes, but new ones get a real table and a whole diagram in their
            // place.
            items.add(
                    switch (entry.id()) {
                        case "er.table" ->
                            of(
                                    entry,
                                    "Entity table",
                                    Tables.entity(
                                            RichText.of("table", TextStyle.DEFAULT),
                                            List.of(List.of("id", "int", "PK"), List.of("name", "text", ""))));
                        case "uml.lifeline" -> of(entry, "Sequence diagram", exchange());
                        default ->
                            new LibraryItem(
                                    entry.id(),
                                    entry.title(),
                                    entry.category(),
                                    entry.keywords(),
                                    List.of(entry.sample()),
                                    false);
                    });
        }
        return items;
    }

    private static LibraryItem of(Entry replaced, String title, Content content) {
        return new LibraryItem(
                replaced.id(),
                title,
                replaced.category(),
                title + " " + replaced.keywords(),
                List.of(Node.of(replaced.id(), content)),
                false);
    }

    private static LibraryItem table() {
        return plain(
                "table",
                "Table",
                "grid cells rows columns spreadsheet",
                new TableEdits(Tables.ofTexts(Collections.nCopies(3, List.of("", "", "")))).withHeader(true));
    }

    private static Sequence exchange() {
        return new Sequence(
                List.of(Participant.named("client", "Client"), Participant.named("server", "Server")),
                List.of(
                        Step.of(Step.Type.MESSAGE, "request", "client", "server", "request"),
                        Step.of(Step.Type.MESSAGE, "response", "server", "client", "response")
                                .asReply(true)),
                List.of(),
                null);
    }

    private static LibraryItem plain(String id, String title, String also, Content content) {
        return new LibraryItem(
                id, title, BASIC, String.join(" ", title, BASIC, also), List.of(Node.of(id, content)), false);
    }

    /** Whether each word of the query starts a word of the title, category or keywords. */
    public boolean matches(String query) {
        return matches(keywords, query);
    }

    public static boolean matches(String keywords, String query) {
        String words = " "
                + keywords.toLowerCase(Locale.ROOT)
                        .replace('-', ' ')
                        .replace('–', ' ')
                        .replace('(', ' ');
        return Arrays.stream(query.toLowerCase(Locale.ROOT).replace('-', ' ').split(" ", -1))
                .allMatch(word -> words.contains(" " + word));
    }

    /** The kind that another shape can be changed to; empty for saved shapes. */
    public Optional<Content.Sized> kind() {
        return !saved && nodes.get(0).content() instanceof Content.Sized sized ? Optional.of(sized) : Optional.empty();
    }
}
