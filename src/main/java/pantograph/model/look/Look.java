package pantograph.model.look;

import java.util.EnumSet;
import java.util.Set;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Style;

/** The style of a shape together with that of its text. */
public record Look(Style style, TextStyle text) {
    public static final Look DEFAULT = new Look(Style.DEFAULT, TextStyle.DEFAULT);

    public Look withStyle(Style changed) {
        return new Look(changed, text);
    }

    public Look withText(TextStyle changed) {
        return new Look(style, changed);
    }

    /** With some fields as another look has them. */
    public Look taking(Look other, Set<LookField> fields) {
        Look look = this;
        for (LookField field : fields) {
            look = field.copy(other, look);
        }
        return look;
    }

    public Set<LookField> differences(Look other) {
        Set<LookField> fields = EnumSet.allOf(LookField.class);
        fields.removeIf(field -> field.isSame(this, other));
        return fields;
    }
}
