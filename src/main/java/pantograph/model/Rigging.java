package pantograph.model;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Angles;
import pantograph.geometry.Numbers;
import pantograph.geometry.RefusedException;

/**
 * How a node behaves as a link of a mechanism.
 *
 * @param rigid whether its children keep their shape when it is resized, and their distance from its nearer end
 * @param limits of its rotation when it is posed; null if it turns freely
 */
public record Rigging(boolean rigid, @Nullable Limits limits) {
    public static final Rigging NONE = new Rigging(false, null);

    /** In degrees. */
    public record Limits(double least, double most) {
        public Limits {
            if (!(least <= most && least >= -360 && most <= 360)) {
                throw new RefusedException("The limits lie between −360° and 360°, the smaller one first.");
            }
        }

        /** The nearest angle within them. Angles that are whole turns apart are the same. */
        public double clamp(double degrees) {
            double middle = (least + most) / 2;
            return Numbers.clamp(middle + Angles.normalize(degrees - middle), least, most);
        }
    }

    public Rigging withRigid(boolean changed) {
        return new Rigging(changed, limits);
    }

    public Rigging withLimits(@Nullable Limits changed) {
        return new Rigging(rigid, changed);
    }
}
