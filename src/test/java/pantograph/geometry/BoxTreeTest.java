package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pantograph.testing.RandomDrawings;

class BoxTreeTest {
    private record Tile(int number, Box box) implements BoxTree.Item {}

    @Property(seed = "4", tries = 30)
    void searchAgreesWithLookingAtEveryItem(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        List<Tile> tiles = new ArrayList<>();
        for (int i = random.random().nextInt(300); i > 0; i--) {
            tiles.add(new Tile(i, Box.around(random.point(500), random.between(0, 30))));
        }
        BoxTree<Tile> tree = BoxTree.of(tiles);
        for (int step = 0; step < 600; step++) {
            if (!tiles.isEmpty() && random.random().nextInt(5) < (step < 300 ? 1 : 4)) {
                tree = tree.without(tiles.remove(random.random().nextInt(tiles.size())));
            } else {
                tiles.add(new Tile(-step, Box.around(random.point(200), 0)));
                tree = tree.with(tiles.get(tiles.size() - 1));
            }
        }
        Box area = Box.around(random.point(300), 150);
        Set<Tile> found = new HashSet<>();
        tree.search(area, found::add);
        assertThat(found)
                .isEqualTo(tiles.stream().filter(tile -> tile.box.meets(area)).collect(Collectors.toSet()));
        assertThat(tree.bounds()).isEqualTo(tiles.stream().map(Tile::box).reduce(Box.EMPTY, Box::union));
    }
}
