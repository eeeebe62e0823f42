package plateau.app.predict;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.AskPattern;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import plateau.actors.theory.TheoryActor;
import plateau.physics.result.Table;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.question.Answer;

/** Puts questions to a theory actor, in an actor system that lives for as long as that takes. */
final class TheoryClient {
    /** Every question bounds its own work, so this only has to be long. */
    private static final Duration TIMEOUT = Duration.ofDays(1);

    private static final String SETTINGS = """
            akka.actor.provider = local
            akka.daemonic = on
            # Serializers, streams and the receptionist only slow the start.
            akka.library-extensions = []
            akka.actor.typed.library-extensions = []
            akka.jvm-shutdown-hooks = off
            akka.loglevel = OFF
            akka.stdout-loglevel = OFF
            """;

    private TheoryClient() {}

    static List<Prediction> ask(List<QuestionChooser.Posed> questions) {
        // Started from several of Akka's threads at once, SLF4J prints warnings.
        LoggerFactory.getILoggerFactory();
        Config config = ConfigFactory.parseString(SETTINGS).withFallback(ConfigFactory.defaultReference());
        ActorSystem<TheoryActor.Request> theory = ActorSystem.create(TheoryActor.create(), "theory", config);
        try {
            List<CompletableFuture<Prediction>> asked =
                    questions.stream().map(posed -> ask(theory, posed)).toList();
            return asked.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw failure;
        } finally {
            theory.terminate();
        }
    }

    private static CompletableFuture<Prediction> ask(
            ActorSystem<TheoryActor.Request> theory, QuestionChooser.Posed posed) {
        return AskPattern.<TheoryActor.Request, Answer>askWithStatus(
                        theory,
                        replyTo -> new TheoryActor.Predict(posed.question(), replyTo),
                        TIMEOUT,
                        theory.scheduler())
                .toCompletableFuture()
                .handle((answer, failure) -> failure == null ? answered(posed, answer) : unanswered(posed, failure));
    }

    private static Prediction answered(QuestionChooser.Posed posed, Answer answer) {
        List<String> notes =
                Stream.concat(posed.notes().stream(), answer.notes().stream()).toList();
        return new Prediction(posed.given(), answer.numbers(), answer.curve(), notes);
    }

    private static Prediction unanswered(QuestionChooser.Posed posed, Throwable failure) {
        if (failure instanceof OutOfRangeException) {
            return new Prediction(posed.given(), List.of(), Table.EMPTY, List.of(String.valueOf(failure.getMessage())));
        }
        throw new CompletionException(failure);
    }
}
