/** What version 1 of the kernels does otherwise than its successors. Only points that were stored with it run here. */
@NullMarked
package plateau.physics.measure.version1;

import org.jspecify.annotations.NullMarked;
