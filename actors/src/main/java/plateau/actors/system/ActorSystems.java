package plateau.actors.system;

import akka.actor.ActorRef;
import akka.actor.ActorSystemImpl;
import akka.actor.Props;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.internal.adapter.GuardianStartupBehavior;
import akka.actor.typed.internal.adapter.PropsAdapter;
import akka.actor.typed.javadsl.Adapter;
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
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;
import scala.Option;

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

    /**
     * Starts a system that passes fatal errors, such as a lack of memory, to {@code onFatal}. Akka's own answer is to
     * stop the system, which never ends if the error has left an actor stuck. It has no setting for another answer, so
     * this repeats the steps of {@link ActorSystem#create}.
     */
    public static <T> ActorSystem<T> start(Behavior<T> guardian, Config settings, Consumer<Throwable> onFatal) {
        // SLF4J warns if it is first touched by several threads at once.
        LoggerFactory.getILoggerFactory();
        Props props = PropsAdapter.apply(
                () -> GuardianStartupBehavior.apply(guardian), akka.actor.typed.Props.empty(), false);
        ActorSystemImpl system =
                new ActorSystemImpl(
                        NAME,
                        settings,
                        new NoDefaults(),
                        Option.empty(),
                        Option.apply(props),
                        ActorSystemSetup.empty()) {
                    @Override
                    public Thread.UncaughtExceptionHandler uncaughtExceptionHandler() {
                        return (thread, cause) -> uncaught(thread, cause, onFatal);
                    }
                };
        system.start();
        system.guardian().tell(GuardianStartupBehavior.Start$.MODULE$, ActorRef.noSender());
        @SuppressWarnings("unchecked") // its guardian takes T
        ActorSystem<T> typed = (ActorSystem<T>) Adapter.toTyped(system);
        return typed;
    }

    private static void uncaught(Thread thread, Throwable cause, Consumer<Throwable> onFatal) {
        if (cause instanceof Error) {
            Thread.UncaughtExceptionHandler process = Thread.getDefaultUncaughtExceptionHandler();
            if (process != null) {
                process.uncaughtException(thread, cause);
            }
            onFatal.accept(cause);
        } else {
            LoggerFactory.getLogger(ActorSystems.class).warn("Uncaught in {}", thread.getName(), cause);
        }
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
