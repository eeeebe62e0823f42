package plateau.actors;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import plateau.actors.api.RunEvent;
import plateau.actors.system.Waiting;

/** Delivers events to the listener in order, on its own thread, so that a slow listener delays no actor. */
final class EventDispatcher implements Consumer<RunEvent> {
    private final Consumer<RunEvent> listener;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> Waiting.daemon("plateau-events", work));

    EventDispatcher(Consumer<RunEvent> listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void accept(RunEvent event) {
        if (!thread.isShutdown()) {
            thread.execute(() -> deliver(event));
        }
    }

    /** Takes no more events, and runs the action once those in hand are delivered. */
    synchronized void close(Runnable action) {
        thread.execute(action);
        thread.shutdown();
    }

    private void deliver(RunEvent event) {
        try {
            listener.accept(event);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(EventDispatcher.class).warn("The listener threw", e);
        }
    }
}
