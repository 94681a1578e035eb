package pantograph.benchmark;

import java.awt.Graphics2D;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;

/** Another toolkit holding the same drawing. */
interface Peer {
    /** Antialiased, on white. */
    void paint(Graphics2D graphics, Affine pageToScreen);

    /** Whether something is at a page point, within the editor's reach. */
    boolean pick(Point pagePoint);
}
