package plateau.actors.theory;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Computes a function in the background and keeps the values last used, up to a number of bytes. Requests for a value
 * that is under way share its computation, and failures are not kept.
 */
final class Memo<K, V> {
    private final Function<K, V> function;
    private final ToIntFunction<V> memory;
    private final Executor executor;
    private final Map<K, CompletableFuture<V>> underWay = new HashMap<>();
    private final Map<K, V> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long freeBytes;

    Memo(Function<K, V> function, ToIntFunction<V> memory, long bytes, Executor executor) {
        this.function = function;
        this.memory = memory;
        this.executor = executor;
        freeBytes = bytes;
    }

    synchronized CompletableFuture<V> get(K key) {
        V value = kept.get(key);
        if (value != null) {
            return CompletableFuture.completedFuture(value);
        }
        return underWay.computeIfAbsent(key, absent -> CompletableFuture.supplyAsync(() -> compute(key), executor));
    }

    private V compute(K key) {
        try {
            V value = function.apply(key);
            keep(key, value);
            return value;
        } finally {
            finish(key);
        }
    }

    private synchronized void keep(K key, V value) {
        kept.put(key, value);
        freeBytes -= memory.applyAsInt(value);
        Iterator<V> eldestFirst = kept.values().iterator();
        while (freeBytes < 0) {
            freeBytes += memory.applyAsInt(eldestFirst.next());
            eldestFirst.remove();
        }
    }

    private synchronized void finish(K key) {
        underWay.remove(key);
    }
}
