package pantograph.format.markup;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.Limits;
import pantograph.format.io.XmlOutput;

/** Cuts a text into {@link Tag}s. It is strict, since what it accepts is written into files as it is. */
final class TagScanner {
    private static final String NAME = "[\\p{L}_:][\\p{L}\\p{Nd}\\p{Mn}_:.·-]*+";
    private static final Pattern START = Pattern.compile("<(" + NAME + ")");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(\\s++(" + NAME + ")\\s*+=\\s*+)(?:\"([^<\"]*+)\"|'([^<']*+)')");
    private static final Pattern BRACKET = Pattern.compile("(\\s*+)(/?)>");
    private static final Pattern END = Pattern.compile("</(" + NAME + ")\\s*+>");
    private static final Map<String, String> ASIDES = Map.of("<!--", "-->", "<?", "?>", "<![CDATA[", "]]>");

    private final String text;
    private final Matcher matcher;
    private int position;
    private boolean faulty;

    TagScanner(String text) {
        this.text = text;
        this.matcher = START.matcher(text);
        this.faulty = !XmlOutput.allowed(text).equals(text);
    }

    Optional<Tag> read() {
        Tag holder = new Tag("", "");
        readInside(holder, 0);
        return faulty || position < text.length() ? Optional.empty() : Optional.of(holder);
    }

    private boolean takes(Pattern pattern) {
        boolean found = !faulty
                && matcher.usePattern(pattern).region(position, text.length()).lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }

    private void readInside(Tag parent, int depth) {
        faulty |= depth > Limits.NESTING;
        String lead = textBetween();
        while (takes(START)) {
            Tag tag = new Tag(lead, matcher.group(1));
            parent.children.add(tag);
            readAttributes(tag);
            if (!takes(BRACKET)) {
                faulty = true;
                return;
            }
            tag.gap = matcher.group(1);
            if (matcher.group(2).isEmpty()) {
                readInside(tag, depth + 1);
                faulty |= !takes(END) || !tag.is(matcher.group(1));
            }
            lead = textBetween();
        }
        parent.rest = lead;
    }

    private void readAttributes(Tag tag) {
        while (takes(ATTRIBUTE)) {
            boolean single = matcher.group(3) == null;
            String value = matcher.group(single ? 4 : 3);
            faulty |= !Tag.hasSoundReferences(value) || tag.has(matcher.group(2));
            tag.attributes.put(matcher.group(2), new Tag.Attribute(matcher.group(1) + (single ? '\'' : '"'), value));
        }
    }

    /** Up to the next tag, with any comments and the like. */
    private String textBetween() {
        int start = position;
        while (!faulty) {
            int bracket = text.indexOf('<', position) < 0 ? text.length() : text.indexOf('<', position);
            faulty = !Tag.hasSoundReferences(text.substring(position, bracket));
            position = bracket;
            Optional<Map.Entry<String, String>> aside = ASIDES.entrySet().stream()
                    .filter(marks -> text.startsWith(marks.getKey(), bracket))
                    .findFirst();
            if (aside.isEmpty()) {
                break;
            }
            int end = text.indexOf(
                    aside.get().getValue(), bracket + aside.get().getKey().length());
            faulty |= end < 0;
            position = end < 0 ? text.length() : end + aside.get().getValue().length();
        }
        return text.substring(start, position);
    }
}
