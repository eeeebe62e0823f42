package plateau.actors.journal;

import akka.actor.typed.Behavior;
import akka.actor.typed.BehaviorInterceptor;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.TypedActorContext;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.persistence.typed.EventAdapter;
import akka.persistence.typed.EventSeq;
import akka.persistence.typed.PersistenceId;
import akka.persistence.typed.RecoveryCompleted;
import akka.persistence.typed.RecoveryFailed;
import akka.persistence.typed.SnapshotAdapter;
import akka.persistence.typed.javadsl.CommandHandler;
import akka.persistence.typed.javadsl.Effect;
import akka.persistence.typed.javadsl.EventHandler;
import akka.persistence.typed.javadsl.EventSourcedBehavior;
import akka.persistence.typed.javadsl.RetentionCriteria;
import akka.persistence.typed.javadsl.SignalHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import plateau.actors.api.StateException;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.ChecksumFrame;
import plateau.actors.store.Disk;
import plateau.actors.store.Numbered;
import plateau.actors.system.Handlers;
import plateau.physics.codec.Codec;

/**
 * An event-sourced actor whose events and snapshots are framed and counted, because LevelDB can drop or alter them in
 * silence. Snapshots replace old events, so that neither the journal nor the replay grows with a run.
 */
public abstract class Journaled<C, E, S> extends EventSourcedBehavior<Object, Numbered<E>, Numbered<S>> {
    private static final Object CONTINUE = "handle the waiting commands";

    protected final ActorContext<C> context;
    protected final ActorEnvironment environment;

    private final String owner;
    private final EventSourcedState<E, S> definition;
    private final Deque<C> waiting = new ArrayDeque<>(1);
    private boolean prompted;
    private Numbered<S> current;
    private @Nullable Handlers<C> handlers;
    private @Nullable Effect<Numbered<E>, Numbered<S>> effect;

    protected Journaled(
            ActorContext<C> context, ActorEnvironment environment, String owner, EventSourcedState<E, S> definition) {
        super(PersistenceId.ofUniqueId(owner));
        this.context = context;
        this.environment = environment;
        this.owner = owner;
        this.definition = definition;
        this.current = new Numbered<>(0, definition.empty());
    }

    /**
     * This actor, with its own queue for the commands that arrive during a write. Akka would stash them, and overflows
     * the stack when it unstashes a few thousand. It is given only one message at a time, as a prompt to empty the queue.
     */
    protected final Behavior<C> behavior(Class<C> commands) {
        return Behaviors.intercept(
                () -> new BehaviorInterceptor<C, Object>(commands) {
                    @Override
                    public Behavior<Object> aroundReceive(
                            TypedActorContext<C> actor, C command, ReceiveTarget<Object> target) {
                        waiting.add(command);
                        if (prompted) {
                            return Behaviors.same();
                        }
                        prompted = true;
                        return target.apply(actor, CONTINUE);
                    }
                },
                this);
    }

    /** What to do with each command once the state is recovered. A handler calls {@link #persist} at most once. */
    protected abstract Handlers<C> handlers();

    /** Runs after every command. */
    protected void afterCommand() {}

    /** The number of events between two snapshots. */
    protected int snapshotEvery() {
        return 8;
    }

    protected final S state() {
        return current.value();
    }

    /** Journals an event when the present command has been handled. Other commands wait until it is on disk. */
    protected final void persist(E event, Disk.Action callback) {
        if (effect != null) {
            throw new IllegalStateException("a second event for one command");
        }
        environment.folder().requireRoom(0);
        effect = Effect().persist(new Numbered<>(current.number() + 1, event)).thenRun(after -> {
            current = after;
            run(callback);
        });
    }

    private void run(Disk.Action callback) {
        try {
            callback.run();
        } catch (IOException e) {
            throw new StateException(environment.folder().root(), e);
        }
    }

    @Override
    public final Numbered<S> emptyState() {
        return new Numbered<>(0, definition.empty());
    }

    @Override
    public final CommandHandler<Object, Numbered<E>, Numbered<S>> commandHandler() {
        return (state, prompt) -> {
            current = state;
            effect = null;
            Handlers<C> recovered = handlers;
            while (recovered != null && effect == null && !waiting.isEmpty()) {
                run(() -> recovered.handle(waiting.remove()));
                afterCommand();
            }
            prompted = effect != null && !waiting.isEmpty();
            if (prompted) {
                context.getSelf().unsafeUpcast().tell(CONTINUE);
            }
            return effect == null ? Effect().none() : effect;
        };
    }

    @Override
    public final EventHandler<Numbered<S>, Numbered<E>> eventHandler() {
        return (state, event) -> {
            if (event.number() != state.number() + 1) {
                throw new JournalDamage("event " + event.number() + " follows event " + state.number());
            }
            return new Numbered<>(event.number(), definition.fold().apply(state.value(), event.value()));
        };
    }

    @Override
    public final SignalHandler<Numbered<S>> signalHandler() {
        return newSignalHandlerBuilder()
                .onSignal(RecoveryCompleted.instance(), this::recovered)
                .onSignal(RecoveryFailed.class, (state, signal) -> environment.abort(causeOf(signal.getFailure())))
                .onSignal(ChildFailed.class, (state, signal) -> environment.abort(signal.getCause()))
                .build();
    }

    private void recovered(Numbered<S> state) {
        if (state.number() == lastSequenceNumber(context)) {
            handlers = handlers();
        } else {
            environment.abort(new JournalDamage("the last events of " + owner + " are missing"));
        }
    }

    /** A failed replay means damage, unless Java failed or the state has a newer format. */
    private Throwable causeOf(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof StateException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause instanceof StateException || cause instanceof VirtualMachineError
                ? cause
                : new JournalDamage("the record of " + owner + " cannot be replayed: " + cause.getMessage());
    }

    @Override
    public final RetentionCriteria retentionCriteria() {
        return RetentionCriteria.snapshotEvery(snapshotEvery(), 1).withDeleteEventsOnSnapshot();
    }

    @Override
    public final EventAdapter<Numbered<E>, byte[]> eventAdapter() {
        return new EventAdapter<>() {
            @Override
            public byte[] toJournal(Numbered<E> event) {
                return seal(event, definition.events());
            }

            @Override
            public String manifest(Numbered<E> event) {
                return "";
            }

            @Override
            public EventSeq<Numbered<E>> fromJournal(byte[] frame, String manifest) {
                return EventSeq.single(open(frame, definition.events()));
            }
        };
    }

    @Override
    public final SnapshotAdapter<Numbered<S>> snapshotAdapter() {
        return new SnapshotAdapter<>() {
            @Override
            public Object toJournal(Numbered<S> state) {
                return seal(state, definition.snapshots());
            }

            @Override
            public Numbered<S> fromJournal(Object frame) {
                return open((byte[]) frame, definition.snapshots());
            }
        };
    }

    private <T> byte[] seal(Numbered<T> numbered, Codec<T> codec) {
        return ChecksumFrame.seal(owner, numbered.number(), codec.encode(numbered.value()));
    }

    private <T> Numbered<T> open(byte[] frame, Codec<T> codec) {
        try {
            Numbered<byte[]> payload = ChecksumFrame.open(owner, frame);
            return new Numbered<>(payload.number(), codec.decode(payload.value()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
