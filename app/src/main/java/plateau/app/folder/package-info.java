/** A results folder: its layout, its lock, its format version and the stored campaign that it belongs to. */
@NullMarked
package plateau.app.folder;

import org.jspecify.annotations.NullMarked;
