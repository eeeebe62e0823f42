package plateau.app.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A coordinator without threads and its one-thread workers, as real processes with TLS. Closing kills them all. */
public final class LoopbackCluster implements AutoCloseable {
    private final Path work;
    private final String address;
    private final List<PlateauProcess> processes = new ArrayList<>();
    private List<String> javaOptions = List.of();

    public LoopbackCluster(Path work) throws IOException {
        this.work = work;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = free.getInetAddress().getHostAddress() + ":" + free.getLocalPort();
        }
        Exit.of("keys", keys()).expect(0);
    }

    public String address() {
        return address;
    }

    public Path keys() {
        return work.resolve("keys");
    }

    public Path folder() {
        return work.resolve("results");
    }

    /** Gives Java these options in the processes that are started from now on. */
    public LoopbackCluster with(String... options) {
        javaOptions = List.of(options);
        return this;
    }

    /** Starts {@code run} or {@code resume}, and waits until it listens. */
    public PlateauProcess coordinator(Object... command) {
        PlateauProcess coordinator = start(List.of(command), List.of("--listen", address, "--threads", 0));
        coordinator.awaitMessage("Workers can join");
        return coordinator;
    }

    public PlateauProcess worker(Object... options) {
        return start(List.of("worker", "--join", address, "--threads", 1), List.of(options));
    }

    /** How often a worker has said that it joined. */
    public int joins(PlateauProcess worker) {
        return worker.err().split("Joined as", -1).length - 1;
    }

    public void awaitJoins(PlateauProcess worker, int times) {
        worker.await("it joined " + times + " times", () -> joins(worker) >= times);
    }

    /** The number of events of one kind so far. */
    public int count(String kind) {
        return Folders.events(folder(), kind).size();
    }

    /** How many workers the event stream has shown with a rate above zero. */
    public long workersWithARate() {
        return Folders.events(folder(), "progress").stream()
                .flatMap(event -> ((List<?>) event.get("workers")).stream())
                .map(worker -> (Map<?, ?>) worker)
                .filter(worker -> ((Number) worker.get("rate")).doubleValue() > 0)
                .map(worker -> worker.get("name"))
                .distinct()
                .count();
    }

    private PlateauProcess start(List<Object> command, List<Object> options) {
        List<Object> words = new ArrayList<>(command);
        words.addAll(options);
        words.addAll(List.of("--keys", keys()));
        PlateauProcess process = PlateauProcess.startWith(javaOptions, work, words.toArray());
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        processes.forEach(PlateauProcess::close);
    }
}
