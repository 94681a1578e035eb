package pantograph.format.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.Step;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.link.Arrow;

/** The fields that only a sequence diagram has. */
final class SequenceJson implements KindJson.Reader {
    static final KindJson<Sequence> FORM = new KindJson<>(
            Sequence.class,
            Set.of("numbering", "groups", "participants", "steps"),
            (type, unknown) -> new SequenceJson(),
            (out, sequence, unknown) -> write(out, sequence));

    private final Set<String> ids = new HashSet<>();
    private @Nullable List<Participant> participants;
    private List<Step> steps = List.of();
    private List<Node> groups = List.of();
    private Sequence.@Nullable Numbering numbering;

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "numbering" -> numbering = in.pair(in::number, in::number, Sequence.Numbering::new);
            case "groups" -> groups = in.list(() -> new PartJson(in, ids, field -> false).withId(Sequence.USUAL_GROUP));
            case "participants" -> participants = in.list(() -> readParticipant(in));
            case "steps" -> steps = in.list(() -> readStep(in));
            default -> {
                return false;
            }
        }
        return true;
    }

    private Participant readParticipant(JsonInput in) throws IOException {
        Changes<Participant> own = new Changes<>();
        Node look = new PartJson(in, ids, name -> switch (name) {
                    case "figure" -> own.set(in.choice(Participant.Figure.class), Participant::withFigure);
                    case "gap" -> own.set(in.length(), Participant::withGap);
                    case "group" -> own.set(in.text(), Participant::withGroup);
                    default -> false;
                })
                .withId(Participant.USUAL);
        return own.applyTo(Participant.named("", "").withLook(look));
    }

    private Step readStep(JsonInput in) throws IOException {
        Changes<Step.Type> type = new Changes<>();
        Changes<Step> own = new Changes<>();
        PartJson part = new PartJson(in, ids, name -> switch (name) {
            case "type" -> type.set(in.choice(Step.Type.class), (old, given) -> given);
            case "from" -> own.set(in.text(), (step, from) -> step.between(from, step.to()));
            case "to" -> own.set(in.text(), (step, to) -> step.between(step.from(), to));
            case "tail", "head" ->
                own.set(in.choice(Arrow.class), (step, arrow) -> step.withArrow(name.equals("tail"), arrow));
            case "gap" -> own.set(in.length(), Step::withGap);
            default -> false;
        });
        Step.Type chosen = type.applyTo(Step.Type.MESSAGE);
        Step step = own.applyTo(new Step(chosen, part.withId(chosen.usual()), "", "", 0));
        return step.to().isEmpty() ? step.between(step.from(), step.from()) : step;
    }

    @Override
    public Content build(NodeJson.Needs needs) throws IOException {
        return new Sequence(needs.field("participants", participants), steps, groups, numbering);
    }

    private static void write(JsonOutput out, Sequence sequence) throws IOException {
        Optional<Sequence.Numbering> numbering = sequence.numbering();
        if (numbering.isPresent()) {
            out.field("numbering")
                    .numbers(numbering.get().first(), numbering.get().step());
        }
        if (!sequence.groups().isEmpty()) {
            out.field("groups").list(() -> {
                for (Node group : sequence.groups()) {
                    PartJson.write(out, group, Sequence.USUAL_GROUP, () -> {});
                }
            });
        }
        out.field("participants").list(() -> {
            for (Participant participant : sequence.participants()) {
                write(out, participant);
            }
        });
        out.field("steps").list(() -> {
            for (Step step : sequence.steps()) {
                write(out, step);
            }
        });
    }

    private static void write(JsonOutput out, Participant participant) throws IOException {
        PartJson.write(out, participant.look(), Participant.USUAL, () -> {
            out.optional("figure", participant.figure(), Participant.Figure.BOX);
            out.optional("gap", participant.gap(), 0);
            out.optional("group", participant.group(), "");
        });
    }

    private static void write(JsonOutput out, Step step) throws IOException {
        PartJson.write(out, step.look(), step.type().usual(), () -> {
            out.optional("type", step.type(), Step.Type.MESSAGE);
            out.optional("from", step.from(), "");
            out.optional("to", step.to(), step.from());
            out.optional("tail", step.arrow(true), Arrow.NONE);
            out.optional("head", step.arrow(false), step.type() == Step.Type.MESSAGE ? Arrow.FILLED : Arrow.NONE);
            out.optional("gap", step.gap(), 0);
        });
    }
}
