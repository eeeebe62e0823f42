package plateau.app.network;

import java.util.Optional;

/**
 * What a user can say about an edge list where the file leaves a doubt.
 *
 * @param ignoresWeights whether columns after the second are dropped, and not refused
 * @param textLabels whether labels are names even if most look like numbers
 * @param skipLines the number of lines above the edges; empty to recognise a title and a header
 */
public record EdgeListFormat(boolean ignoresWeights, boolean textLabels, Optional<Integer> skipLines) {}
