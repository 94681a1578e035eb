package pantograph.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.look.NamedStyle;

/** What a change or a conflict is on, or in. The id of the drawing is empty. */
public record Owner(Type type, String id) {
    static final Owner DRAWING = new Owner(Type.DRAWING, "");

    public enum Type {
        DRAWING,
        STYLE,
        COMPONENT,
        PAGE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The page, or the body of the component, if the drawing has it. */
    public Optional<Page> treeIn(Document document) {
        return treesOf(type, document).stream()
                .filter(page -> page.id().equals(id))
                .findFirst()
                .map(page -> page.withResources(document.resources()));
    }

    Optional<NamedStyle> styleIn(Document document) {
        return document.resources().ownStyles().stream()
                .filter(style -> type == Type.STYLE && style.id().equals(id))
                .findFirst();
    }

    static List<Page> treesOf(Type type, Document document) {
        return switch (type) {
            case PAGE -> document.pages();
            case COMPONENT ->
                document.resources().components().stream().map(Component::body).toList();
            case DRAWING, STYLE -> List.of();
        };
    }

    Document withTree(Document document, Page tree) {
        return type == Type.PAGE
                ? document.replace(tree.withResources(document.resources()))
                : document.withResources(document.resources().with(new Component(tree)));
    }
}
