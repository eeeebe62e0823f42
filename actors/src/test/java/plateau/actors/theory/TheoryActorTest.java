package plateau.actors.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import akka.pattern.StatusReply;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;
import plateau.physics.theory.question.Answer;
import plateau.physics.theory.question.Density;
import plateau.physics.theory.question.Question;
import plateau.physics.theory.question.Variance;

class TheoryActorTest {
    private static final ActorTestKit KIT = ActorTestKit.create();
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ActorRef<TheoryActor.Request> theory = KIT.spawn(TheoryActor.create());
    private final TestProbe<StatusReply<Answer>> answers = KIT.createTestProbe();

    @AfterAll
    static void shutDown() {
        KIT.shutdownTestKit();
    }

    @Test
    void annotatesAResult() {
        Parameters parameters = Parameters.NONE.with(Parameter.LAMBDA, 2.0);
        Point point = new Point("sweep", 1, ProcessKind.CP, "stationary", new Complete(100), parameters);
        List<Observable> observables = List.of(new Observable("density", new Estimate(0.49, 0.01)));
        TestProbe<StatusReply<PointResult>> results = KIT.createTestProbe();

        theory.tell(new TheoryActor.Annotate(
                point, new PointResult(observables, List.of(), Optional.empty()), results.ref()));

        Observable density =
                results.receiveMessage(PATIENCE).getValue().observables().get(0);
        assertThat(density.estimate()).isEqualTo(new Estimate(0.49, 0.01));
        assertThat(density.theory()).isCloseTo(0.49453497027, within(1e-10));
    }

    @Test
    void aSlowQuestionBlocksNoOtherAndIsWorkedOutOnce() {
        CompletableFuture<Answer> gate = new CompletableFuture<>();
        AtomicInteger computations = new AtomicInteger();
        Question slow = () -> {
            computations.incrementAndGet();
            return gate.join();
        };
        for (int i = 0; i < 40; i++) {
            ask(slow);
        }
        ask(new Density(Expansion.MEAN_FIELD, 2, false));
        assertThat(answers.receiveMessage(PATIENCE).getValue().number(Answer.VALUE))
                .contains(0.5);

        gate.complete(Answer.of(7));
        answers.receiveSeveralMessages(40, PATIENCE);
        ask(slow);
        assertThat(answers.receiveMessage(PATIENCE).getValue().number(Answer.VALUE))
                .contains(7.0);
        assertThat(computations).hasValue(1);
    }

    @Test
    void repliesWithTheReasonWhenThereIsNoAnswer() {
        ask(new Variance(Expansion.MEAN_FIELD, 0.5));
        assertThat(answers.receiveMessage(PATIENCE).getError()).isInstanceOf(OutOfRangeException.class);
    }

    private void ask(Question question) {
        theory.tell(new TheoryActor.Predict(question, answers.ref()));
    }
}
