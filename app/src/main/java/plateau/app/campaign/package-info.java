/** Campaign files: from HOCON to a validated campaign, back to text, and the rules by which a campaign may grow. */
@NullMarked
package plateau.app.campaign;

import org.jspecify.annotations.NullMarked;
