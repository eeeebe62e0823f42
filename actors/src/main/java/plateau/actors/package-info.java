/** Runs campaigns. {@link plateau.actors.CampaignRun} is the way in, and shows no Akka type. */
@NullMarked
package plateau.actors;

import org.jspecify.annotations.NullMarked;
