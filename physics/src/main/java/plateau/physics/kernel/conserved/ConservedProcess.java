package plateau.physics.kernel.conserved;

import plateau.physics.codec.Resumable;
import plateau.physics.kernel.Effort;

/** A kernel of the conserved contact process. */
public sealed interface ConservedProcess extends Resumable permits ConservedContactProcess, ConservedLatticeProcess {
    /**
     * What some attempts met.
     *
     * @param linkedRejections those by a particle that is linked to the one picked
     * @param links the number of links, summed over the attempts
     * @param linksAtRejections the same, over the rejected ones
     */
    record Outcome(long rejections, long linkedRejections, long links, long linksAtRejections) {
        public static final Outcome NONE = new Outcome(0, 0, 0, 0);

        public Outcome plus(Outcome other) {
            return new Outcome(
                    rejections + other.rejections,
                    linkedRejections + other.linkedRejections,
                    links + other.links,
                    linksAtRejections + other.linksAtRejections);
        }
    }

    /** Places the particles that are not yet on the graph. Returns false if it paused before the last. */
    default boolean populate(Effort effort) {
        return true;
    }

    Outcome attempt(int attempts);
}
