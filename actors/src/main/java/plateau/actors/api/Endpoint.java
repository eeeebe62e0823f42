package plateau.actors.api;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A coordinator's address, and the credentials with which to speak there.
 *
 * @param keys a folder made by {@code plateau keys}; only a loopback address may go without
 */
public record Endpoint(String host, int port, Optional<Path> keys) {
    /** The file of the credentials in a folder of keys. */
    public static final String KEY_FILE = "plateau.p12";

    private static final int HIGHEST_PORT = 65_535;

    /**
     * Reads {@code HOST:PORT}.
     *
     * @throws IllegalArgumentException with the cause and the cure, if the address is malformed or lacks its keys
     */
    public static Endpoint parse(String address, Optional<Path> keys) {
        return read(address, keys).checked();
    }

    /** Like {@link #parse}, but looks no name up. */
    public static Endpoint read(String address, Optional<Path> keys) {
        int colon = address.lastIndexOf(':');
        String digits = address.substring(colon + 1);
        if (colon < 1 || !digits.matches("[0-9]{1,5}") || Integer.parseInt(digits) > HIGHEST_PORT) {
            throw new IllegalArgumentException(
                    "'" + address + "' is not an address. Write HOST:PORT, such as 127.0.0.1:25520.");
        }
        if (keys.isPresent() && !Files.isRegularFile(keys.get().resolve(KEY_FILE))) {
            throw new IllegalArgumentException(
                    keys.get() + " holds no " + KEY_FILE + ". Give a folder that 'plateau keys DIR' has made.");
        }
        return new Endpoint(address.substring(0, colon), Integer.parseInt(digits), keys);
    }

    private Endpoint checked() {
        InetAddress resolved = resolve();
        if (resolved.isAnyLocalAddress()) {
            throw new IllegalArgumentException(host
                    + " names no one machine. Give the name or address by which the workers reach the coordinator.");
        }
        if (keys.isEmpty() && !resolved.isLoopbackAddress()) {
            throw new IllegalArgumentException(host + " is not a loopback address, so it needs mutual TLS."
                    + " Make credentials with 'plateau keys DIR' and give --keys DIR to the coordinator and workers.");
        }
        return this;
    }

    /** The machine that the host names. */
    public InetAddress resolve() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("The host '" + host + "' is unknown. Check its spelling.", e);
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
