package plateau.actors.schedule;

import java.time.Duration;

/**
 * A free slot, as it is offered to a sweep.
 *
 * @param lease the number for the lease
 * @param slots how many slots the campaign has
 */
public record SlotOffer(long lease, int slots, Duration checkpointInterval) {}
