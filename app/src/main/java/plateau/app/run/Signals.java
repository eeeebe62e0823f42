package plateau.app.run;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Catches the signals that ask a process to end. A shutdown hook could not choose the exit code, so this uses
 * {@code sun.misc.Signal}, by reflection because the compiler's warning about it cannot be suppressed.
 */
final class Signals implements AutoCloseable {
    /** Batch systems send these ahead of a time limit, often more than once. */
    private static final List<String> WARNINGS = List.of("USR1", "USR2", "XCPU");

    private static final List<String> NAMES =
            Stream.concat(Stream.of("INT", "TERM", "HUP"), WARNINGS.stream()).toList();

    private final Method handle;
    private final Map<Object, Object> formerHandlers = new LinkedHashMap<>();

    private Signals(Consumer<Object> listener) throws ReflectiveOperationException {
        Class<?> signalType = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        MethodHandle accept = MethodHandles.publicLookup()
                .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                .bindTo(listener);
        Object handler = MethodHandleProxies.asInterfaceInstance(handlerType, accept);
        handle = signalType.getMethod("handle", signalType, handlerType);
        for (String name : NAMES) {
            try {
                Object signal = signalType.getConstructor(String.class).newInstance(name);
                formerHandlers.put(signal, handle.invoke(null, signal, handler));
            } catch (InvocationTargetException unavailable) {
                // This system has no such signal, or -Xrs keeps it from Java. It then acts as a crash.
            }
        }
    }

    static boolean isWarning(String signal) {
        return WARNINGS.contains(signal.replaceFirst("^SIG", ""));
    }

    /** Until closed, calls the listener with each signal's name, such as SIGTERM, on a thread of its own. */
    static Signals onEnd(Consumer<String> listener) {
        try {
            return new Signals(signal -> listener.accept(signal.toString()));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java lacks the module jdk.unsupported", e);
        }
    }

    @Override
    public void close() {
        try {
            for (Map.Entry<Object, Object> former : formerHandlers.entrySet()) {
                handle.invoke(null, former.getKey(), former.getValue());
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a signal handler could not be restored", e);
        }
    }
}
