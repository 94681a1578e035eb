package pantograph.format.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Instance;
import pantograph.model.PartOverride;
import pantograph.model.UnknownField;
import pantograph.model.label.RichText;

/** The fields that only an instance has. */
final class InstanceJson implements KindJson.Reader {
    static final KindJson<Instance> FORM = new KindJson<>(
            Instance.class,
            Set.of("component", "overrides", "stretch"),
            (type, unknown) -> new InstanceJson(),
            (out, instance, unknown) -> write(out, instance));

    private @Nullable String component;
    private Map<String, PartOverride> overrides = Map.of();
    private Vec stretch = Instance.UNSTRETCHED;

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "component" -> component = in.text();
            case "overrides" -> overrides = in.map(() -> new OverrideFields().read(in));
            case "stretch" -> {
                stretch = in.point().minus(Point.ORIGIN);
                if (!(stretch.x() > 0 && stretch.y() > 0)) {
                    throw in.invalid("\"stretch\" must be two numbers above 0");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static final class OverrideFields {
        private final LookJson look = new LookJson();
        private final List<UnknownField> unknown = new ArrayList<>();
        private @Nullable String text;
        private @Nullable Boolean hidden;
        private @Nullable String styleName;

        PartOverride read(JsonInput in) throws IOException {
            in.object("", unknown, name -> {
                switch (name) {
                    case "text" -> text = RichText.withLineFeeds(in.text());
                    case "hidden" -> hidden = in.flag();
                    case "styleName" -> styleName = in.text();
                    default -> {
                        return look.readField(in, name, unknown);
                    }
                }
                return true;
            });
            return new PartOverride(text, hidden, styleName, look.look(), look.stated(), unknown);
        }
    }

    @Override
    public Content build(NodeJson.Needs needs) throws IOException {
        return needs.shared(Instance.class, new Instance(needs.field("component", component), overrides, stretch));
    }

    private static void write(JsonOutput out, Instance instance) throws IOException {
        out.field("component").text(instance.component());
        if (!instance.stretch().equals(Instance.UNSTRETCHED)) {
            out.field("stretch").point(Point.ORIGIN.plus(instance.stretch()));
        }
        if (!instance.overrides().isEmpty()) {
            out.field("overrides").block(() -> {
                for (Map.Entry<String, PartOverride> entry :
                        instance.overrides().entrySet()) {
                    out.field(entry.getKey()).line(() -> write(out, entry.getValue()));
                }
            });
        }
    }

    private static void write(JsonOutput out, PartOverride override) throws IOException {
        if (override.text() != null) {
            out.field("text").text(override.text());
        }
        Boolean hidden = override.hidden();
        if (hidden != null) {
            out.optional("hidden", hidden, !hidden);
        }
        if (override.styleName() != null) {
            out.field("styleName").text(override.styleName());
        }
        LookJson.write(out, override.look(), override.fields(), override.unknown());
        out.unknown("", override.unknown());
    }
}
