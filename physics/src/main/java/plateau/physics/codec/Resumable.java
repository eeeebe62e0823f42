package plateau.physics.codec;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Mutable state that can be saved whole: a restored object goes on exactly as the saved one would have. */
public interface Resumable {
    void save(DataOutput out) throws IOException;

    /** Takes over the saved state of an object that was constructed with the same arguments. */
    void restore(DataInput in) throws IOException;
}
