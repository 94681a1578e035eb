package pantograph.scene;

import org.pcollections.HashTreePSet;
import org.pcollections.PSet;

/** What the rules must know of a whole page without searching it. */
record Inventory(int containers, PSet<String> dimensions) {
    static final Inventory EMPTY = new Inventory(0, HashTreePSet.empty());

    Inventory after(ShapeChanges changes) {
        return new Inventory(
                containers + changes.containersGained,
                dimensions.minusAll(changes.dimensionsBefore).plusAll(changes.dimensionsAfter));
    }
}
