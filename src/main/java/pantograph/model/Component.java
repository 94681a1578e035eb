package pantograph.model;

import java.util.List;

/** Shapes that are defined once and shown by any number of {@link Instance}s. Its ids are its own, as a page's are. */
public record Component(Page body) {
    public Component {
        body = body.withResources(Resources.NONE);
    }

    public static Component of(String id, String name, List<Node> parts) {
        return new Component(Page.of(PageSetup.endless(id, name), parts));
    }

    public String id() {
        return body.id();
    }

    public String name() {
        return body.setup().name();
    }

    public Component withName(String changed) {
        return new Component(body.withSetup(body.setup().withName(changed)));
    }

    /** The ids of the components that it has instances of, once for each. */
    public List<String> uses() {
        return Instance.componentsIn(body.children());
    }
}
