package plateau.actors.theory;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.pattern.StatusReply;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import plateau.actors.system.Handlers;
import plateau.physics.comparison.Comparison;
import plateau.physics.comparison.NetworkTheories;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.result.PointResult;
import plateau.physics.search.Search;
import plateau.physics.theory.question.Answer;
import plateau.physics.theory.question.Question;

/**
 * Computes and caches predictions. The work runs on a separate pool, so a slow request blocks no other, and replies may
 * come in any order.
 */
public final class TheoryActor {
    /** The theory always answers. A timeout, as in a suspended job, would change the results of some runs only. */
    public static final Duration TIMEOUT = Duration.ofDays(30);

    private static final long CACHE_BYTES =
            Math.min(32L << 20, Runtime.getRuntime().maxMemory() / 64);

    /** What the actor can be asked. A reply is an error if the theory threw one. */
    public sealed interface Request {}

    /** Asks for a point's result with the theory beside it. */
    public record Annotate(Point point, PointResult result, ActorRef<StatusReply<PointResult>> replyTo)
            implements Request {}

    /** Asks where a search for the threshold of a point's graph should start. */
    public record GuessThreshold(Point point, ActorRef<StatusReply<Double>> replyTo) implements Request {}

    /** Asks for a prediction. */
    public record Predict(Question question, ActorRef<StatusReply<Answer>> replyTo) implements Request {}

    private final Graphs graphs;
    private final NetworkTheories networks;
    private final Executor quickWork;
    private final Executor slowWork;
    private final Cache<Point, CompletableFuture<Comparison>> comparisons = cache(Comparison::memory);
    private final Cache<Question, CompletableFuture<Answer>> answers = cache(Answer::memory);

    private TheoryActor(ActorContext<Request> context, Graphs graphs) {
        this.graphs = graphs;
        networks = new NetworkTheories(graphs);
        slowWork = context.getSystem().dispatchers().lookup(DispatcherSelector.blocking());
        quickWork = context.getExecutionContext();
    }

    /** For a campaign, whose networks the theory needs. */
    public static Behavior<Request> create(Graphs graphs) {
        return Behaviors.setup(context -> new TheoryActor(context, graphs).behavior());
    }

    /** For questions, which bring their own networks. */
    public static Behavior<Request> create() {
        return create(new Graphs(digest -> {
            throw new IllegalStateException("no campaign holds the network " + digest);
        }));
    }

    private Behavior<Request> behavior() {
        return new Handlers<Request>()
                .on(Annotate.class, request -> reply(annotate(request), request.replyTo()))
                .on(
                        Predict.class,
                        request -> reply(get(answers, request.question(), Question::answer), request.replyTo()))
                .on(
                        GuessThreshold.class,
                        request -> reply(
                                CompletableFuture.supplyAsync(
                                        () -> Search.guess(request.point(), graphs, networks), slowWork),
                                request.replyTo()))
                .covering(Request.class)
                .receive(Behaviors::same)
                .build();
    }

    private static <K, V> Cache<K, CompletableFuture<V>> cache(ToIntFunction<V> memory) {
        return CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight(CACHE_BYTES)
                .<K, CompletableFuture<V>>weigher((key, value) ->
                        value.isDone() && !value.isCompletedExceptionally() ? memory.applyAsInt(value.join()) : 0)
                .build();
    }

    /** Requests share a computation that is under way. It is entered again when done, so that its size counts. */
    private <K, V> CompletableFuture<V> get(Cache<K, CompletableFuture<V>> cache, K key, Function<K, V> function) {
        CompletableFuture<V> known = cache.getIfPresent(key);
        if (known != null && !known.isCompletedExceptionally()) {
            return known;
        }
        CompletableFuture<V> value = CompletableFuture.supplyAsync(() -> function.apply(key), slowWork);
        cache.put(key, value);
        return value.whenComplete((done, failure) -> cache.put(key, value));
    }

    private CompletableFuture<PointResult> annotate(Annotate request) {
        return get(comparisons, request.point(), point -> Measures.comparison(point, networks))
                .thenApplyAsync(comparison -> comparison.applyTo(request.result()), quickWork);
    }

    private static <T> void reply(CompletableFuture<T> work, ActorRef<StatusReply<T>> replyTo) {
        var unused = work.thenApply(StatusReply::success)
                .exceptionally(failure -> StatusReply.error(causeOf(failure)))
                .thenAccept(replyTo::tell);
    }

    private static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }
}
