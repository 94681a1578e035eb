package pantograph.format.mermaid;

import java.util.Map;
import java.util.regex.Pattern;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.HtmlText;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Reads the text of labels, with Mermaid's HTML, Markdown and character codes. */
final class MermaidText {
    static final String ICONS = "icons and pictures in nodes are left out";

    private static final Pattern ICON = Pattern.compile("fa[bklrs]?:fa-[\\w-]+\\s*");

    private MermaidText() {}

    static RichText of(String source, Map<String, String> css, TextStyle usual, Import job) {
        TextStyle style = usual.withColor(
                        Colors.css(css.getOrDefault("color", "")).orElse(usual.color()))
                .withSize(Css.fontSize(css.getOrDefault("font-size", ""), usual.size())
                        .orElse(usual.size()))
                .withBold(Css.isBold(css.getOrDefault("font-weight", "")).orElse(usual.bold()))
                .withItalic(css.getOrDefault("font-style", "").equals("italic"));
        if (ICON.matcher(source).find()) {
            job.lose(ICONS);
        }
        String text = ICON.matcher(source).replaceAll("");
        if (text.length() > 1 && text.startsWith("`") && text.endsWith("`")) {
            text = text.substring(1, text.length() - 1);
            text = bold(text).replaceAll("(?<!\\w)([*_])([^*_\\n]{1,500}+)\\1(?!\\w)", "<i>$2</i>");
        }
        String html = bold(text)
                .strip()
                .replaceAll("(?<!&)#(\\d{1,7});", "&#$1;")
                .replaceAll("(?<!&)#([a-zA-Z]{2,10});", "&$1;")
                .replace("\\n", "<br>")
                .replace("\n", "<br>");
        return HtmlText.of(html, style, job).text();
    }

    private static String bold(String text) {
        return text.replaceAll("\\*\\*([^*\\n]{1,500}+)\\*\\*", "<b>$1</b>");
    }
}
