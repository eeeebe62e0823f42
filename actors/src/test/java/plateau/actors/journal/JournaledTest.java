package plateau.actors.journal;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.StateFolder;
import plateau.actors.system.ActorSystems;
import plateau.actors.system.Handlers;
import plateau.physics.codec.Codec;

class JournaledTest {
    private static final int COMMANDS = 50_000;

    private sealed interface Command {}

    private record Numeral(long value) implements Command {}

    /** Journals every ten-thousandth numeral, so that the others pile up during its writes. */
    private static final class Counter extends Journaled<Command, Long, Long> {
        private final CompletableFuture<Long> done;
        private long inOrder;

        Counter(ActorContext<Command> context, ActorEnvironment environment, CompletableFuture<Long> done) {
            super(context, environment, "counter", new EventSourcedState<>(0L, Long::sum, Codec.LONG, Codec.LONG));
            this.done = done;
        }

        @Override
        protected Handlers<Command> handlers() {
            return new Handlers<Command>().on(Numeral.class, numeral -> {
                inOrder += numeral.value() == inOrder ? 1 : 0;
                if (numeral.value() % 10_000 == 0) {
                    persist(numeral.value(), () -> {
                        if (inOrder > COMMANDS) {
                            done.complete(state());
                        }
                    });
                }
            });
        }
    }

    @Test
    void thousandsOfCommandsWaitForAWriteAndKeepTheirOrder(@TempDir Path root) throws IOException {
        StateFolder folder = new StateFolder(root);
        Journal journal = new Journal(folder);
        journal.prepare();
        CompletableFuture<Long> done = new CompletableFuture<>();
        var environment = new ActorEnvironment(folder, event -> {}, done::completeExceptionally, false);
        ActorSystem<Command> system = ActorSystems.start(
                Behaviors.setup(context -> new Counter(context, environment, done).behavior(Command.class)),
                ConfigFactory.parseMap(journal.settings()).withFallback(ActorSystems.local()),
                done::completeExceptionally);
        try {
            for (long value = 0; value <= COMMANDS; value++) {
                system.tell(new Numeral(value));
            }

            assertThat(done.orTimeout(1, TimeUnit.MINUTES).join()).isEqualTo(150_000);
        } finally {
            system.terminate();
            system.getWhenTerminated()
                    .toCompletableFuture()
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
        }
    }
}
