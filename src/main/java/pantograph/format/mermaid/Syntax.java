package pantograph.format.mermaid;

import java.util.regex.Pattern;

/** The kinds of Mermaid diagram that are read and written. */
enum Syntax {
    FLOWCHART(
            "(?:graph|flowchart(?:-elk)?)(?:[ \\t]++(TB|TD|BT|LR|RL|[<>^v])(?![^\\s;])|(?=[ \\t]*+(?:[;\\n]|%%|\\z)))"),
    SEQUENCE("(?i)sequenceDiagram\\b"),
    CLASS("classDiagram(?:-v2)?\\b"),
    STATE("(?i)stateDiagram(?:-v2)?\\b"),
    ER("(?i)erDiagram\\b"),
    MIND_MAP("mindmap(?=[ \\t]*+(?:\\n|%%))");

    // A pattern is immutable, though the checker cannot tell.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern header;

    Syntax(String header) {
        this.header = Pattern.compile(header);
    }

    Pattern header() {
        return header;
    }
}
