package plateau.actors.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import plateau.actors.api.Endpoint;
import plateau.actors.api.StateException;
import plateau.actors.system.ActorSystems;

/** The settings and addresses of a member of the cluster. */
public final class ClusterNode {
    static final String COORDINATOR = "coordinator";
    static final String WORKER = "worker";

    private static final String SILENCE = "plateau.cluster.silence";
    private static final String BIND_PORT = "akka.remote.artery.bind.port";
    private static final String TLS = "akka.remote.artery.ssl.config-ssl-engine.";

    private ClusterNode() {}

    /** The settings of a coordinator that listens at an endpoint. */
    public static Config coordinator(Endpoint endpoint) {
        return settings(endpoint, COORDINATOR);
    }

    static Config settings(Endpoint own, String role) {
        if (own.keys().isEmpty() && !own.resolve().isLoopbackAddress()) {
            throw new StateException(own + " is not a loopback address, so it needs mutual TLS. Give --keys.");
        }
        Map<String, Object> settings = new HashMap<>();
        settings.put("akka.cluster.roles", List.of(role));
        settings.put("akka.remote.artery.canonical.hostname", host(own.resolve()));
        settings.put("akka.remote.artery.canonical.port", own.port());
        own.keys().ifPresent(keys -> settings.putAll(tls(keys)));
        if (role.equals(WORKER)) {
            // Only the coordinator judges who is silent. Else a broken link between two workers would expel both.
            settings.put("akka.cluster.failure-detector.acceptable-heartbeat-pause", "10000d");
            settings.put("akka.cluster.failure-detector.monitored-by-nr-of-members", 1);
        }
        return ConfigFactory.parseMap(settings)
                .withFallback(ConfigFactory.systemProperties().withOnlyPath(SILENCE))
                .withFallback(ActorSystems.resource("cluster.conf"))
                .resolve()
                .withFallback(ActorSystems.full());
    }

    /** Starts a member, or says in a sentence that its address cannot be had. */
    public static <T> ActorSystem<T> start(
            Behavior<T> guardian, Config settings, Endpoint own, Consumer<Throwable> onFatal) {
        int port = settings.getString(BIND_PORT).isEmpty() ? own.port() : settings.getInt(BIND_PORT);
        try {
            new ServerSocket(port, 1, own.resolve()).close();
        } catch (IOException e) {
            throw new StateException("Cannot listen at " + own + " (" + e.getMessage()
                    + "). Choose a free port, and an address of this machine.");
        }
        return ActorSystems.start(guardian, settings, onFatal);
    }

    /** How long a member may be silent before the other side gives it up. */
    static Duration silence(Config settings) {
        return settings.getDuration(SILENCE);
    }

    static Address address(InetAddress machine, int port) {
        return new Address("akka", ActorSystems.NAME, host(machine), port);
    }

    /** Akka compares addresses as text, so two names of one machine must become the same number. */
    static String host(InetAddress machine) {
        return machine instanceof Inet6Address ? "[" + machine.getHostAddress() + "]" : machine.getHostAddress();
    }

    private static Map<String, Object> tls(Path keys) {
        // Akka would find a bad file only at the first connection, and say so only in the log.
        Keys.context(keys);
        String file = keys.resolve(Endpoint.KEY_FILE).toAbsolutePath().toString();
        Map<String, Object> settings = new HashMap<>(Map.of("akka.remote.artery.transport", "tls-tcp"));
        List.of("key-store", "trust-store").forEach(store -> settings.put(TLS + store, file));
        List.of("key-store", "trust-store", "key").forEach(use -> settings.put(TLS + use + "-password", Keys.PASSWORD));
        return settings;
    }
}
