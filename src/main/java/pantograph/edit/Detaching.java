package pantograph.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Parts;
import pantograph.model.link.End;
import pantograph.scene.Scene;

/** Turns what has parts into a group of them. Connectors that were bound to a part are bound to what it has become. */
public final class Detaching {
    private Detaching() {}

    /** One level deep, under fresh ids. */
    public static Page detached(Scene scene, Collection<String> ids, Ids fresh) {
        Page page = scene.page();
        for (String id : ids) {
            if (page.node(id).content().hasParts()) {
                Page now = page;
                Set<String> given = new HashSet<>();
                page = detached(
                        page,
                        id,
                        scene.connectorsOn(id),
                        part -> fresh.fresh(taken -> now.contains(taken) || !given.add(taken)));
            }
        }
        return page;
    }

    /** At every depth, each part under its path, for a format that knows no parts. {@code stays} is given each node with its matrix to the page. */
    public static Page writtenOut(Page start, BiPredicate<Node, Affine> stays) {
        Page page = start;
        for (List<String> ids = wholes(page, stays); !ids.isEmpty(); ids = wholes(page, stays)) {
            Map<String, List<String>> bound = new HashMap<>();
            for (String link : page.idsWhere(Node::isConnector)) {
                page.node(link)
                        .connector()
                        .targets()
                        .forEach(target -> bound.computeIfAbsent(target, key -> new ArrayList<>())
                                .add(link));
            }
            for (String id : ids) {
                Page now = page;
                page = detached(
                        page,
                        id,
                        bound.getOrDefault(id, List.of()),
                        part -> Stream.iterate(id + Parts.SEPARATOR + part, name -> name + "_")
                                .filter(name -> !now.contains(name))
                                .findFirst()
                                .orElseThrow());
            }
        }
        return page;
    }

    private static List<String> wholes(Page page, BiPredicate<Node, Affine> stays) {
        return page.idsWhere(node -> node.content().hasParts() && !stays.test(node, page.localToPage(node.id())));
    }

    private static Page detached(Page page, String id, Collection<String> connectors, UnaryOperator<String> naming) {
        Node whole = page.node(id);
        Page body = whole.content().parts(page.resources());
        Map<String, String> names = new HashMap<>();
        UnaryOperator<String> name = part -> names.computeIfAbsent(part, naming);
        UnaryOperator<End> rebind =
                end -> Parts.firstStep(body, end.attachment().part())
                        .filter(step -> id.equals(end.node()))
                        .map(step -> end.withAttachment(end.attachment().rebound(name.apply(step.id()), step.rest())))
                        .orElse(end);
        return page.replace(whole.withContent(Content.Group.PLAIN)
                        .withChildren(KeyedList.of(Ids.renamed(body.children(), name))))
                .updateEach(connectors, link -> Connector.change(link, connector -> connector.withEnds(rebind)));
    }
}
