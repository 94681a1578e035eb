package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.Step;
import pantograph.format.graph.GraphPages;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.model.Annotations;
import pantograph.model.Node;
import pantograph.model.link.Arrow;
import pantograph.model.style.Rgba;

/** Parses a Mermaid sequence diagram. */
final class SequenceParser {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)(participant|actor|create|destroy|box|loop|rect|opt|alt|else|par_over|par|and|critical|option|break|end|note|activate|deactivate|autonumber|title|links?|properties|details)(?![\\w-])(?!\\s*+<{0,2}--?[>x)]):?(.*)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)\\s*+([^@]+?)\\s*+(?:@\\{([^}]*+)})?(?:\\s*(?<![^\\s}])as\\s(.*))?");
    private static final Pattern SETTING =
            Pattern.compile("[\"']?(type|alias)[\"']?\\s*+:\\s*+(?:\"([^\"]*+)|'([^']*+)|(\\w++))");
    private static final Pattern NOTE =
            Pattern.compile("(?i)\\s*+(left of|right of|over)\\s++([^,:]++)(?:,([^,:]++))?[^:]*+:(.*)");
    private static final Pattern COLOURED = Pattern.compile("\\s*+((?:rgb|hsl)a?\\s*+\\([^)]*+\\)|\\S*+)(.*)");
    private static final Pattern LINK = Pattern.compile("(?i)\\s*+([^:]++):.*?(https?://[^\\s\"]++).*");

    /** An arrow with a point is looked for first, since a name may hold "-x". */
    private static final List<Pattern> MESSAGES = Stream.of(
                    "(?:<<)?--?>>?", "--?(?:[x)]|\\|[\\\\/]|\\\\\\\\|//)|(?:[\\\\/]\\||\\\\\\\\|//)--?")
            .map(arrow -> Pattern.compile(
                    "([^:]{1,300}?)(?:\\(\\))?(" + arrow + ")(?:\\(\\))?\\s*+([+-]?)([^:]++)(?::(.*))?"))
            .toList();

    /** A range of the text, with the ids of the parts that it brings in. */
    record Statement(int start, int end, List<String> parts) {}

    /** In place of an id: the statement that numbers the messages, and that which ends a box. */
    static final String NUMBERING = "\nnumbering";

    static final String BOX_END = "\nend";

    private final Script script;
    private final Map<String, Participant> participants = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Node> groups = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final Deque<Step.Type> open = new ArrayDeque<>();
    private Sequence.@Nullable Numbering numbering;
    private String group = "";
    private List<String> parts = new ArrayList<>();
    private TextCursor at;

    SequenceParser(Script script) {
        this.script = script;
        this.at = script.in;
    }

    List<Statement> statements() {
        return statements;
    }

    /** Empty if it names nobody. */
    Optional<Sequence> parse() throws FileProblem {
        script.in.take(Syntax.SEQUENCE.header());
        while (script.hasMore()) {
            at = script.in.copy();
            if (script.in.take("#")) {
                script.take(Script.LINE);
                continue;
            }
            parts = new ArrayList<>();
            statement(script.take(Script.STATEMENT).replaceFirst("\\s#\\s.*", ""));
            statements.add(new Statement(at.position(), script.in.position(), parts));
            GraphPages.checkSize(participants.size() + steps.size());
        }
        if (!open.isEmpty() || !group.isEmpty()) {
            throw script.in.problem(
                    "\"" + (open.isEmpty() ? "box" : open.element().word()) + "\" is not closed by \"end\"");
        }
        return participants.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sequence(List.copyOf(participants.values()), steps, groups, numbering));
    }

    private void statement(String line) throws FileProblem {
        MermaidText.noteFormulas(line, script.job);
        Matcher keyword = KEYWORD.matcher(line);
        if (!keyword.matches()) {
            message(line);
            return;
        }
        String word = keyword.group(1).toLowerCase(Locale.ROOT);
        String rest = keyword.group(2).strip();
        switch (word) {
            case "participant", "actor" -> parts.add(declare(word, rest));
            case "create" -> {
                String[] words = (rest + " ").split("\\s", 2);
                marker(Step.Type.CREATE, declare(words[0], words[1]));
            }
            case "destroy", "activate", "deactivate" ->
                marker(Step.Type.valueOf(word.toUpperCase(Locale.ROOT)), participant(rest));
            case "box" -> box(rest);
            case "else", "and", "option" -> branch(word, rest);
            case "end" -> end();
            case "note" -> note(rest);
            case "autonumber" -> number(rest);
            case "title" -> script.setTitle(rest);
            case "link", "links" -> link(rest);
            case "properties", "details" -> script.job.lose("the properties and details of participants are left out");
            default -> fragment(word, rest);
        }
    }

    private static String words(String source) {
        return MermaidText.decoded(
                source.strip().replaceFirst("^:?(no)?wrap:", "").strip());
    }

    private String participant(String name) throws FileProblem {
        if (name.isBlank()) {
            throw at.problem("this statement names no participant");
        }
        return participants
                .computeIfAbsent(name.strip(), id -> Participant.named(id, words(id)))
                .id();
    }

    private String declare(String keyword, String rest) throws FileProblem {
        Matcher declaration = DECLARATION.matcher(rest.substring(0, Math.min(rest.length(), 2000)));
        String id = participant(declaration.matches() ? declaration.group(1) : "");
        Map<String, String> settings = new HashMap<>(Map.of("type", keyword.toLowerCase(Locale.ROOT)));
        SETTING.matcher(Script.firstOf(declaration, 2))
                .results()
                .forEach(found -> settings.put(found.group(1), Script.firstOf(found, 2, 3, 4)));
        Participant.Figure figure =
                switch (settings.getOrDefault("type", "")) {
                    case "actor" -> Participant.Figure.ACTOR;
                    case "database" -> Participant.Figure.DATABASE;
                    case "queue" -> Participant.Figure.QUEUE;
                    case "participant" -> Participant.Figure.BOX;
                    default -> {
                        script.job.lose(
                                "participants of the types boundary, control, entity and collections are boxes");
                        yield Participant.Figure.BOX;
                    }
                };
        participants.put(
                id,
                Participant.named(
                                id,
                                words(
                                        declaration.group(3) != null
                                                ? declaration.group(3)
                                                : settings.getOrDefault("alias", id)))
                        .withFigure(figure)
                        .withGroup(group));
        return id;
    }

    /** No participant's name can hold a colon. */
    private Step next(Step.Type type, String from, String to, String text) {
        return Step.of(type, type.word() + ":" + (steps.size() + 1), from, to, words(text));
    }

    private void add(Step step) {
        steps.add(step);
        parts.add(step.id());
    }

    private void marker(Step.Type type, String participant) {
        add(next(type, participant, participant, ""));
    }

    private void message(String line) throws FileProblem {
        Matcher message = MESSAGES.stream()
                .map(pattern -> pattern.matcher(line))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> at.expected("a message, such as A->>B: text"));
        String sign = message.group(2);
        Step step = next(
                        Step.Type.MESSAGE,
                        participant(message.group(1)),
                        participant(message.group(4)),
                        Script.firstOf(message, 5))
                .asReply(sign.contains("--"));
        Arrow arrow =
                switch (sign.replaceAll("[<-]", "")) {
                    case ">>" -> Arrow.FILLED;
                    case ">" -> Arrow.NONE;
                    case "x" -> Arrow.CROSS;
                    case ")" -> Arrow.OPEN;
                    default -> {
                        script.job.lose(Loss.ARROWHEADS);
                        yield sign.contains("|") ? Arrow.FILLED : Arrow.OPEN;
                    }
                };
        add(step.withArrow(true, sign.startsWith("-") ? Arrow.NONE : arrow)
                .withArrow(false, sign.endsWith("-") ? Arrow.NONE : arrow));
        if (message.group(3).equals("+")) {
            marker(Step.Type.ACTIVATE, step.to());
        } else if (message.group(3).equals("-")) {
            marker(Step.Type.DEACTIVATE, step.from());
        }
    }

    private void note(String rest) throws FileProblem {
        Matcher note = NOTE.matcher(rest);
        if (!note.matches()) {
            throw at.expected("a note, such as Note over A: text");
        }
        Step.Type type =
                switch (note.group(1).toLowerCase(Locale.ROOT)) {
                    case "left of" -> Step.Type.NOTE_LEFT;
                    case "right of" -> Step.Type.NOTE_RIGHT;
                    default -> Step.Type.NOTE;
                };
        add(next(type, participant(note.group(2)), participant(Script.firstOf(note, 3, 2)), note.group(4)));
    }

    private static Node filled(Node look, Optional<Rgba> color) {
        return color.map(fill -> look.withStyle(look.style().withFill(fill))).orElse(look);
    }

    private void fragment(String word, String rest) {
        Step.Type type = word.equals("rect")
                ? Step.Type.HIGHLIGHT
                : Step.Type.valueOf(word.replace("_over", "").toUpperCase(Locale.ROOT));
        Step step = next(type, "", "", type.hasText() ? rest : "");
        add(step.withLook(filled(step.look(), type.hasText() ? Optional.empty() : Colors.css(rest))));
        open.push(type);
        Import.checkDepth(open.size());
    }

    private void branch(String word, String rest) throws FileProblem {
        if (open.isEmpty() || !open.element().branches()) {
            throw at.problem("this \"" + word + "\" is not inside an alt, par or critical");
        }
        add(next(Step.Type.ELSE, "", "", rest));
    }

    private void box(String rest) throws FileProblem {
        Matcher coloured = COLOURED.matcher(rest);
        if (!group.isEmpty() || !coloured.matches()) {
            throw at.problem("a box cannot be inside another");
        }
        Optional<Rgba> color = Colors.css(coloured.group(1));
        group = "box:" + (groups.size() + 1);
        groups.add(filled(
                Sequence.USUAL_GROUP
                        .withId(group)
                        .withLabel(Sequence.USUAL_GROUP
                                .label()
                                .saying(words(color.isPresent() ? coloured.group(2) : rest))),
                color));
        parts.add(group);
    }

    private void end() throws FileProblem {
        if (!group.isEmpty()) {
            group = "";
            parts.add(BOX_END);
        } else if (open.poll() == null) {
            throw at.problem("this \"end\" closes nothing");
        } else {
            add(next(Step.Type.END, "", "", ""));
        }
    }

    private void number(String rest) {
        List<Double> numbers = Css.numbers(rest);
        if (steps.stream().anyMatch(step -> step.type() == Step.Type.MESSAGE)) {
            script.job.lose("messages are numbered straight through, though the text changes the numbering on the way");
        }
        if (numbering == null && !rest.equalsIgnoreCase("off")) {
            numbering = new Sequence.Numbering(
                    numbers.isEmpty() ? 1 : numbers.get(0), numbers.size() < 2 ? 1 : numbers.get(1));
            parts.add(NUMBERING);
        }
    }

    private void link(String rest) throws FileProblem {
        Matcher link = LINK.matcher(rest);
        Participant owner = link.matches() ? participants.get(participant(link.group(1))) : null;
        if (owner == null || !owner.look().marks().annotations().isEmpty() || rest.split("://", -1).length > 2) {
            script.job.lose("a participant has only the first link of its menu");
        }
        if (owner != null && owner.look().marks().annotations().isEmpty()) {
            participants.put(
                    owner.id(),
                    owner.withLook(owner.look()
                            .withMarks(
                                    owner.look().marks().withAnnotations(Annotations.NONE.withLink(link.group(2))))));
        }
    }
}
