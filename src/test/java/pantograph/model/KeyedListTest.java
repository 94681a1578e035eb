package pantograph.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pantograph.testing.RandomDrawings;

class KeyedListTest {
    @Property(seed = "5", tries = 30)
    void itBehavesLikeAListAndReportsExactlyWhatChanged(@ForAll long seed) {
        Random random = new RandomDrawings(seed).random();
        List<String> plain = new ArrayList<>(IntStream.range(0, random.nextInt(1500))
                .mapToObj(i -> "first" + i)
                .toList());
        KeyedList<String> first = KeyedList.of(plain);
        KeyedList<String> list = first;
        for (int step = random.nextInt(800); step > 0; step--) {
            int index = random.nextInt(plain.size() + 1);
            String item = "new" + step;
            if (index == plain.size() || random.nextInt(3) == 0) {
                plain.addAll(index, List.of(item, item + "b"));
                list = list.inserted(index, List.of(item, item + "b"));
            } else if (random.nextInt(3) == 0) {
                plain.set(index, item);
                list = list.put(list.keyAt(index), item);
            } else {
                plain.remove(index);
                list = list.without(list.keyAt(index));
            }
        }
        assertThat(List.copyOf(list)).isEqualTo(plain);
        assertThat(list.equals(KeyedList.of(plain))).isTrue();
        assertThat(list.equals(first)).isEqualTo(plain.equals(List.copyOf(first)));

        Map<Long, String> replayed = byKey(first);
        first.compareTo(list, (key, before, after) -> {
            assertThat(before).isEqualTo(replayed.get(key)).isNotEqualTo(after);
            replayed.compute(key, (same, old) -> after);
        });
        assertThat(replayed).isEqualTo(byKey(list));
    }

    private static Map<Long, String> byKey(KeyedList<String> list) {
        Map<Long, String> map = new HashMap<>();
        for (int i = 0; i < list.size(); i++) {
            assertThat(list.indexOfKey(list.keyAt(i))).isEqualTo(i);
            map.put(list.keyAt(i), list.get(i));
        }
        return map;
    }

    @Test
    void insertingInOneGapAgainAndAgainKeepsTheOrder() {
        KeyedList<Integer> list = KeyedList.of(List.of(-1, 1000));
        for (int i = 199; i >= 0; i--) {
            list = list.inserted(1, List.of(i));
        }
        assertThat(List.copyOf(list)).hasSize(202).isSorted();
    }
}
