package plateau.actors.theory;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.pattern.StatusReply;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import plateau.physics.comparison.Comparison;
import plateau.physics.plan.Point;
import plateau.physics.result.PointResult;
import plateau.physics.theory.question.Answer;
import plateau.physics.theory.question.Question;

/**
 * Computes and caches predictions. The work runs on a separate pool, so a slow request blocks no other, and replies may
 * come in any order.
 */
public final class TheoryActor {
    private static final long CACHE_BYTES = 32L << 20;

    /** What the actor can be asked. A reply is an error if the theory threw one. */
    public sealed interface Request {}

    /** Asks for a point's result with the theory beside it. */
    public record Annotate(Point point, PointResult result, ActorRef<StatusReply<PointResult>> replyTo)
            implements Request {}

    /** Asks for a prediction. */
    public record Predict(Question question, ActorRef<StatusReply<Answer>> replyTo) implements Request {}

    private final Executor quickWork;
    private final Memo<Point, Comparison> comparisons;
    private final Memo<Question, Answer> answers;

    private TheoryActor(ActorContext<Request> context) {
        Executor slowWork = context.getSystem().dispatchers().lookup(DispatcherSelector.blocking());
        quickWork = context.getExecutionContext();
        comparisons = new Memo<>(Comparison::of, Comparison::memory, CACHE_BYTES, slowWork);
        answers = new Memo<>(Question::answer, Answer::memory, CACHE_BYTES, slowWork);
    }

    public static Behavior<Request> create() {
        return Behaviors.setup(context -> new TheoryActor(context).behavior());
    }

    private Behavior<Request> behavior() {
        return Behaviors.receive(Request.class)
                .onMessage(Annotate.class, request -> reply(annotate(request), request.replyTo()))
                .onMessage(Predict.class, request -> reply(answers.get(request.question()), request.replyTo()))
                .build();
    }

    private CompletableFuture<PointResult> annotate(Annotate request) {
        return comparisons
                .get(request.point())
                .thenApplyAsync(comparison -> comparison.applyTo(request.result()), quickWork);
    }

    private static <T> Behavior<Request> reply(CompletableFuture<T> work, ActorRef<StatusReply<T>> replyTo) {
        var unused = work.thenApply(StatusReply::success)
                .exceptionally(failure -> StatusReply.error(causeOf(failure)))
                .thenAccept(replyTo::tell);
        return Behaviors.same();
    }

    private static Throwable causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }
}
