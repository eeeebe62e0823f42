package plateau.actors.schedule;

import java.time.Duration;

/**
 * The circumstances in which a slot is offered.
 *
 * @param lease the number for the lease
 * @param slots how many slots the campaign has
 */
public record Terms(long lease, int slots, Duration checkpointInterval) {}
