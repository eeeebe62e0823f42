package plateau.physics.codec;

import java.io.IOException;

/** Stored bytes are not what was written. The message says how, as a clause. */
public final class DamageException extends IOException {
    private static final long serialVersionUID = 1L;

    public DamageException(String fault) {
        super(fault);
    }
}
