/** What version 2 of the kernels does otherwise than its successors. Only points that were stored with it run here. */
@NullMarked
package plateau.physics.measure.version2;

import org.jspecify.annotations.NullMarked;
