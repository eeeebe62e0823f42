package plateau.actors.system;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HandlersTest {
    private sealed interface Command {}

    private sealed interface Urgent extends Command {}

    private record Go() implements Command {}

    private record Stop() implements Urgent {}

    @Test
    void aCommandWithoutAHandlerIsNamedBeforeAnyArrives() {
        Handlers<Command> handlers = new Handlers<Command>().on(Go.class, go -> {});

        assertThatThrownBy(() -> handlers.covering(Command.class)).hasMessageContaining(Stop.class.getName());
    }
}
