/** Users' networks: edge lists as people have them, and the copy that is stored with a campaign. */
@NullMarked
package plateau.app.network;

import org.jspecify.annotations.NullMarked;
