package plateau.actors.system;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;

/** Starts actor systems that load no more than they use. Akka would load the serializers of all its modules. */
public final class ActorSystems {
    /** The name of every system, and so of the cluster. */
    public static final String NAME = "plateau";

    private static final ClassLoader LOADER = ActorSystems.class.getClassLoader();
    private static final String SERIALIZERS = "akka.actor.serializers";
    private static final String BINDINGS = "akka.actor.serialization-bindings";
    private static final List<String> LOCAL_SERIALIZERS = List.of("bytes", "akka-persistence-message");

    private ActorSystems() {}

    /** The settings of a system that may talk to others. */
    public static Config full() {
        return resource("local.conf").withFallback(ConfigFactory.defaultReference(LOADER));
    }

    /** The settings of a system that keeps to itself. */
    public static Config local() {
        Config full = full();
        Config serializers = only(full, SERIALIZERS, entry -> LOCAL_SERIALIZERS.contains(entry.getKey()));
        return only(
                serializers,
                BINDINGS,
                entry -> LOCAL_SERIALIZERS.contains(entry.getValue().unwrapped()));
    }

    /** A file of settings beside this class. */
    public static Config resource(String name) {
        return ConfigFactory.parseResources(ActorSystems.class, name);
    }

    public static <T> ActorSystem<T> start(Behavior<T> guardian, Config settings) {
        // SLF4J warns if it is first touched by several threads at once.
        LoggerFactory.getILoggerFactory();
        BootstrapSetup setup = BootstrapSetup.create(settings).withClassloader(new NoDefaults());
        return ActorSystem.create(guardian, NAME, setup);
    }

    private static Config only(Config config, String path, Predicate<Map.Entry<String, ConfigValue>> keep) {
        ConfigObject kept = config.getObject(path);
        for (var entry : config.getObject(path).entrySet()) {
            kept = keep.test(entry) ? kept : kept.withoutKey(entry.getKey());
        }
        return config.withValue(path, kept);
    }

    /** Hides the modules' defaults, which the settings already hold: Akka would insist on every key of them. */
    private static final class NoDefaults extends ClassLoader {
        NoDefaults() {
            super(LOADER);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.equals("reference.conf") ? Collections.emptyEnumeration() : super.getResources(name);
        }
    }
}
