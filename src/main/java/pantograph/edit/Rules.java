package pantograph.edit;

import java.util.List;
import pantograph.model.Drafting;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Scene;

/**
 * What must hold after any edit. The rules look at what the edit has changed, not at how it was made, so the mouse,
 * the keys, the inspector and automatic layout all give the same drawing. What no edit touches is left as it is.
 */
public final class Rules {
    private interface Rule {
        Page apply(Edit edit);
    }

    /** Pools come twice: their lanes have to fill them before they adopt anything, and they may then adopt a lane. */
    private static final List<Rule> OF_CONTAINERS = List.of(
            Adoption::apply,
            MakingRoom::apply,
            Pools::apply,
            LaneStacks::apply,
            Enclosure::apply,
            Pools::apply,
            Uncovering::apply,
            ConnectorHomes::apply);

    private static final List<Rule> OF_CONNECTORS = List.of(CarriedRoutes::apply, ProvisionalRoutes::apply);

    private Rules() {}

    /** The edited page with the rules applied. An edit that would change something locked is refused. */
    public static Outcome settled(Scene before, Outcome edited) {
        Drafting was = before.page().setup().drafting();
        Drafting is = edited.page().setup().drafting();
        Outcome outcome = withNodesSettled(before, edited);
        return was.unit() == is.unit() && was.scale() == is.scale()
                ? outcome
                : new Outcome(Dimensions.refreshed(outcome.page()), outcome.selection());
    }

    private static Outcome withNodesSettled(Scene before, Outcome edited) {
        if (Sharing.same(before.page().children(), edited.page().children())) {
            return edited;
        }
        Edit edit = new Edit(before, edited.page());
        if (!before.connectors().isEmpty()) {
            edit = edit.then(TidyTrees.apply(edit));
        }
        if (edit.involvesContainers()) {
            edit = following(OF_CONTAINERS, edit);
        }
        if (!before.connectors().isEmpty()) {
            edit = following(OF_CONNECTORS, edit);
        }
        Locks.check(edit, edited.selection());
        Page page = Dimensions.apply(edit.then(Links.released(edit)));
        return Sharing.same(page, edited.page())
                ? edited
                : new Outcome(page, edited.selection().rescoped(page));
    }

    private static Edit following(List<Rule> rules, Edit start) {
        Edit edit = start;
        for (Rule rule : rules) {
            edit = edit.then(rule.apply(edit));
        }
        return edit;
    }
}
