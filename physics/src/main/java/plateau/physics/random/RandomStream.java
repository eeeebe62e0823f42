package plateau.physics.random;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import plateau.physics.codec.Fieldwise;

/** The generator xoroshiro128++, started from the SHA-256 hash of a name. */
public final class RandomStream implements Fieldwise {
    /** Named in checkpoints, since another generator would continue them differently. */
    public static final String GENERATOR = "xoroshiro128++";

    private static final double LARGEST_POISSON_MEAN = 1e9;

    private final Generator generator;
    private final ZigguratSampler.Exponential exponential;

    private RandomStream(long first, long second) {
        generator = new Generator(first, second);
        exponential = ZigguratSampler.Exponential.of(generator);
    }

    public static RandomStream named(String name) {
        ByteBuffer hash = ByteBuffer.wrap(sha256().digest(name.getBytes(StandardCharsets.UTF_8)));
        return new RandomStream(hash.getLong(), hash.getLong());
    }

    /** The hash behind stream names and network digests. */
    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    /** Scales random bits to one of 0 to bound − 1, uniform to within bound/2^63. */
    public static int scale(long bits, int bound) {
        return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
    }

    /** The bits that {@link #scale} left unused, for a second choice that is independent of the first. */
    public static long remainder(long bits, int bound) {
        return (bits >>> 1) * (2L * bound);
    }

    /** 64 random bits. */
    public long bits() {
        return generator.next();
    }

    /** One of 0 to bound − 1. */
    public int below(int bound) {
        return scale(generator.next(), bound);
    }

    /** Takes so many of 0 to bound − 1, each subset equally likely, when none is taken yet (Floyd's method). */
    public void choose(int count, int bound, IntPredicate isTaken, IntConsumer take) {
        for (int last = bound - count; last < bound; last++) {
            int drawn = count == bound ? last : below(last + 1);
            take.accept(isTaken.test(drawn) ? last : drawn);
        }
    }

    /** A number in [0, 1). */
    public double uniform() {
        return (generator.next() >>> 11) * 0x1p-53;
    }

    /** A waiting time of mean 1. */
    public double exponential() {
        return exponential.sample();
    }

    /** A Poisson number of any mean. */
    public long poisson(double mean) {
        long sum = 0;
        for (double left = mean; left > 0; left -= LARGEST_POISSON_MEAN) {
            sum += PoissonSampler.of(generator, Math.min(left, LARGEST_POISSON_MEAN))
                    .sample();
        }
        return sum;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.parts(generator);
    }

    /** Saves the two words of state themselves, so that checkpoints do not depend on the library's own format. */
    private static final class Generator extends XoRoShiRo128PlusPlus implements Fieldwise {
        Generator(long first, long second) {
            super(first, second);
        }

        @Override
        public void transfer(Transfer state) throws IOException {
            state0 = state.of(state0);
            state1 = state.of(state1);
        }
    }
}
