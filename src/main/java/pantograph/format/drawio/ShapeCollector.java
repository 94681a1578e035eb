package pantograph.format.drawio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Limits;
import pantograph.format.io.Source;
import pantograph.format.markup.Tag;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.geometry.RefusedException;

/** Takes the stencils and pictures of a copy of draw.io into a {@link ShapeStore}. */
public final class ShapeCollector {
    private static final int LARGEST_FILE = 30_000_000;
    private static final long MOST_BYTES = 400_000_000;
    private static final int MOST_SHAPES = 60_000;
    private static final Pattern STENCILS = Pattern.compile("(?s)(.*/)?stencils/.+\\.(?i:xml)");
    private static final Pattern PICTURE = Pattern.compile("(?:.*/)?(img/lib/[^\\p{Cc}]{1,300}\\.(?i:svg|png|jpe?g))");

    private final SortedMap<String, byte[]> found = new TreeMap<>();
    private final String copy;
    private final Consumer<String> warnings;
    private long bytes;

    private ShapeCollector(String copy, Consumer<String> warnings) {
        this.copy = copy;
        this.warnings = warnings;
    }

    /** Returns how many shapes there were. A damaged file among them is reported and passed over. */
    public static int add(Path copy, ShapeStore store, Consumer<String> warnings) throws FileProblem {
        ShapeCollector collector = new ShapeCollector(copy.toString(), warnings);
        try {
            new DrawioCopy(collector::take).read(copy);
        } catch (IOException e) {
            throw FileProblem.of(copy.toString(), "read", e);
        } catch (RefusedException refusal) {
            throw new FileProblem(copy.toString(), String.valueOf(refusal.getMessage()));
        }
        if (collector.found.isEmpty()) {
            throw new FileProblem(
                    copy.toString(), "it has no shapes of draw.io, which are in folders named stencils and img/lib");
        }
        store.add(collector.found);
        return collector.found.size();
    }

    private void take(String path, DrawioCopy.Opener opener) throws IOException {
        Matcher picture = PICTURE.matcher(path);
        if (!picture.matches() && !STENCILS.matcher(path).matches()) {
            return;
        }
        byte[] content;
        try (InputStream input = opener.open()) {
            content = input.readNBytes(LARGEST_FILE + 1);
        }
        bytes += content.length;
        if (content.length > LARGEST_FILE || bytes > MOST_BYTES) {
            throw new RefusedException("it is too large: the limits are " + Limits.megabytes(LARGEST_FILE)
                    + " for a file and " + Limits.megabytes(MOST_BYTES) + " for all");
        }
        if (picture.matches()) {
            keep(picture.group(1), content);
            return;
        }
        try {
            takeStencils(Source.of(
                    copy + ", in " + FileProblem.quoted(path.substring(path.lastIndexOf("stencils/"))), content));
        } catch (FileProblem problem) {
            warnings.accept(String.valueOf(problem.getMessage()));
        }
    }

    private void takeStencils(Source source) throws FileProblem {
        XmlElement root = XmlInput.parse(source.name(), source.text(warnings));
        for (XmlElement shape : root.children("shape")) {
            String name = (root.get("name") + "." + shape.get("name").replace(' ', '_')).toLowerCase(Locale.ROOT);
            if (name.startsWith(ShapeStore.STENCILS) && name.matches("[^\\p{Cc}]{1,300}")) {
                keep(name, Tag.holding(shape).toString().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private void keep(String name, byte[] content) {
        if (content.length > ShapeStore.LARGEST_ENTRY) {
            warnings.accept(copy + ": " + FileProblem.quoted(name) + " is too large, and is left out");
            return;
        }
        found.put(name, content);
        if (found.size() > MOST_SHAPES) {
            throw new RefusedException("it has more than " + Limits.grouped(MOST_SHAPES) + " shapes");
        }
    }
}
