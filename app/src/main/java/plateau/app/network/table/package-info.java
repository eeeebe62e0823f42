/** Networks in plain rows and columns, whose layout must be inferred: edge lists, adjacency lists and matrices. */
@NullMarked
package plateau.app.network.table;

import org.jspecify.annotations.NullMarked;
