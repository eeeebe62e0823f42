/** Users' networks: reading one from a file of any format, and the copy that is stored with a campaign. */
@NullMarked
package plateau.app.network;

import org.jspecify.annotations.NullMarked;
