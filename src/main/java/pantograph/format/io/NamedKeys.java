package pantograph.format.io;

import java.util.Collection;
import java.util.List;

/** Warnings that name the keys of a file which they are about, so that one line serves for many, on all its pages. */
public final class NamedKeys {
    private static final int MOST_NAMED = 12;

    /** {@code noun} is what one key is called. The sentence ends in {@code ofOne} or {@code ofSeveral}. */
    record Wording(String noun, String ofOne, String ofSeveral) {
        String about(Collection<String> keys) {
            List<String> names =
                    keys.stream().map(FileProblem::quoted).distinct().sorted().toList();
            if (names.size() == 1) {
                return "the " + noun + " " + names.get(0) + " " + ofOne;
            }
            int listed = Math.min(MOST_NAMED, names.size() - 1);
            String last = names.size() - listed == 1 ? names.get(listed) : (names.size() - listed) + " more";
            return "the " + noun + "s " + String.join(", ", names.subList(0, listed)) + " and " + last + " "
                    + ofSeveral;
        }
    }

    private NamedKeys() {}

    /** Tells that a reader has made no use of some keys, if there are any. */
    public static void tellIgnored(String noun, Collection<String> keys, Import job) {
        tell(noun, keys, "is ignored", "are ignored", job);
    }

    /** Tells that some shapes are drawn otherwise, if there are any. */
    public static void tellSimilarShapes(Collection<String> names, Import job) {
        tell("shape", names, "is replaced by a similar one", "are replaced by similar ones", job);
    }

    public static void tell(String noun, Collection<String> keys, String ofOne, String ofSeveral, Import job) {
        keys.forEach(key -> job.lose(new Wording(noun, ofOne, ofSeveral), key));
    }
}
