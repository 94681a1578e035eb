package pantograph.format.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.RefusedException;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;

/** One reading of another program's file: what it has used of the {@link Limits}, and what it could not keep. */
public final class Import {
    /** How bytes are compressed. */
    public enum Packing {
        DEFLATE,
        ZLIB,
        GZIP
    }

    private final String name;
    private final Progress progress;
    private final Set<String> losses = new LinkedHashSet<>();
    private final Map<NamedKeys.Wording, Set<String>> lostKeys = new LinkedHashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private int shapes;
    private int unpackedBytes;

    public Import(String name) {
        this(name, Progress.UNWATCHED);
    }

    public Import(String name, Progress progress) {
        this.name = name;
        this.progress = progress;
    }

    /** For slow work after all of the file has been read. */
    public boolean isCancelled() {
        try {
            progress.reached(1);
            return false;
        } catch (CancellationException cancelled) {
            return true;
        }
    }

    /** The file's. */
    public String name() {
        return name;
    }

    /** Notes a loss in a plain sentence, without capital or full stop. The same sentence is told only once. */
    public void lose(String sentence) {
        losses.add(sentence);
    }

    void lose(NamedKeys.Wording wording, String key) {
        lostKeys.computeIfAbsent(wording, first -> new LinkedHashSet<>()).add(key);
    }

    public void tellLosses(Consumer<String> warnings) {
        losses.forEach(sentence -> warnings.accept(name + ": " + sentence));
        lostKeys.forEach((wording, keys) -> warnings.accept(name + ": " + wording.about(keys)));
    }

    /** Counts work that may repeat without bound. */
    public void spend(int count) {
        shapes += count;
        if (shapes > Limits.SHAPES) {
            throw new RefusedException("it is too complex: it comes to more than " + Limits.grouped(Limits.SHAPES)
                    + " shapes, or as much work");
        }
    }

    /** Ids need to differ only within a page. */
    public void startPage() {
        ids.clear();
    }

    /** {@code wanted} if it is still free on this page, else that with a number after it. */
    public String id(String wanted) {
        String stem = wanted.isEmpty() ? "shape" : wanted;
        String id = stem;
        while (ids.containsKey(id)) {
            id = stem + "-" + ids.merge(stem, 1, Integer::sum);
        }
        ids.put(id, 1);
        return id;
    }

    public byte[] unpack(byte[] packed, Packing packing) throws IOException {
        Inflater inflater = new Inflater(packing == Packing.DEFLATE);
        InputStream bytes = new ByteArrayInputStream(packed);
        try (InputStream input =
                packing == Packing.GZIP ? new GZIPInputStream(bytes) : new InflaterInputStream(bytes, inflater)) {
            byte[] unpacked = input.readNBytes(Limits.FILE_BYTES - unpackedBytes + 1);
            unpackedBytes += unpacked.length;
            if (unpackedBytes > Limits.FILE_BYTES) {
                throw new RefusedException("it would unpack to more than " + Limits.megabytes(Limits.FILE_BYTES));
            }
            return unpacked;
        } finally {
            inflater.end();
        }
    }

    /** Refuses nesting that the editor could not hold. */
    public static void checkDepth(int depth) {
        if (depth > Page.DEEPEST_NESTING) {
            throw new RefusedException("shapes are nested more than " + Page.DEEPEST_NESTING + " levels deep");
        }
    }

    private static void checkDepth(List<Node> nodes, int depth) {
        for (Node node : nodes) {
            checkDepth(depth);
            checkDepth(node.children(), depth + 1);
        }
    }

    /** The page that follows {@code earlier} ones. */
    public static Page page(int earlier, String name, PageSetup.@Nullable Paper paper, List<Node> nodes) {
        checkDepth(nodes, 1);
        int number = earlier + 1;
        return Page.of(
                new PageSetup("page" + number, name.isBlank() ? "Page " + number : name, paper, List.of()), nodes);
    }
}
