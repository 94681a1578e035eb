package pantograph.format.dot;

import java.util.regex.Pattern;

/** The attributes that a picture does not suffer from leaving unread. */
final class Harmless {
    /** These describe the file, the output device or the effort of the layout. */
    private static final String UNSEEN =
            "comment|class|id|\\w*target|charset|stylesheet|fontpath|fontnames|imagepath|truecolor"
                    + "|dpi|resolution|size|pad|center|outputorder|mclimit|nslimit1?|searchsize|remincross";

    /** Only other engines read these, or a layout wrote them. An engine or a position has a warning of its own. */
    private static final String OF_OTHER_LAYOUTS =
            "overlap\\w*|e?sep|K|len|start|epsilon|maxiter|mode|model|root|mindist|pin"
                    + "|bb|(?:x|head_|tail_)?lp|lwidth|lheight|rects|xdotversion|_\\w*draw_";

    /** These are asked for wherever they show, as a fill colour is on a filled shape. */
    private static final String READ_WHERE_SHOWN =
            "color|fillcolor|pencolor|penwidth|gradientangle|font(?:name|size|color)|compound"
                    + "|arrow(?:head|tail|size)|(?:head|tail)port|splines|sides|regular|fixedsize|cluster|href|URL";

    private static final Pattern NAME = Pattern.compile(String.join("|", UNSEEN, OF_OTHER_LAYOUTS, READ_WHERE_SHOWN));

    /** For "name=value": what happens anyway. */
    private static final Pattern USUAL = Pattern.compile(
            "(?i)[^=]*=|(?:newrank|forcelabels|(?:head|tail)clip)=true|(?:concentrate|decorate|landscape|nojustify|labelfloat)=false"
                    + "|(?:rotate|orientation|skew|distortion)=0(?:\\.0*)?|weight=1|ratio=auto|labeljust=l.*|labelloc=t.*|colorscheme=x11|clusterrank=local");

    /** For "tag.attribute=value" in an HTML label: what is read, or does not show. */
    private static final Pattern IN_LABEL = Pattern.compile(
            "(?is)(?:(?:table|td)\\.(?:border|cellpadding|cellspacing|color|port|id|target)|table\\.(?:cellborder|align)"
                    + "|td\\.(?:rowspan|colspan|width|height|align|balign|valign|sides)|font\\.(?:color|face|point-size)|br\\.align|img\\.\\w+)=.*"
                    + "|\\w+\\.(?:bgcolor=[^:]*|style=(?:solid|dashed|dotted)|fixedsize=false|\\w+=)");

    private Harmless() {}

    static boolean attribute(String name, String value) {
        return NAME.matcher(name).matches() || USUAL.matcher(name + "=" + value).matches();
    }

    static boolean inLabel(String tag, String attribute, String value) {
        return IN_LABEL.matcher(tag + "." + attribute + "=" + value).matches();
    }
}
