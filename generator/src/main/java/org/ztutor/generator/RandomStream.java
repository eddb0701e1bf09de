package org.ztutor.generator;

import java.math.BigInteger;
import java.util.stream.LongStream;

/** SplitMix64, seeded by a hash of names. It is written out here so that a draw is the same on every JVM. */
final class RandomStream {
    private long state;

    private RandomStream(long state) {
        this.state = state;
    }

    /** A stream of its own for each list of names. */
    static RandomStream of(long seed, String... names) {
        return new RandomStream(Long.parseUnsignedLong(
                Digest.of(seed + "\0" + String.join("\0", names)).substring(0, 16), 16));
    }

    long next() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    long below(long bound) {
        return Long.remainderUnsigned(next(), bound);
    }

    /** Every number below {@code size} once, so a search that finds nothing has seen everything. */
    LongStream tour(long size) {
        long stride = 1 + below(size);
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(size)).equals(BigInteger.ONE)) {
            stride++;
        }
        long step = stride;
        long[] keys = {next(), next(), next()};
        return LongStream.iterate(below(size), position -> (position + step) % size)
                .limit(size)
                .map(position -> shuffled(position, size, keys));
    }

    /** A permutation of the numbers below {@code size}, which hides the even stride of a tour. */
    private static long shuffled(long position, long size, long[] keys) {
        int bits = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(size - 1));
        long mask = (1L << bits) - 1;
        long value = position;
        do {
            for (long key : keys) {
                value = (value * (key | 1) + (key >>> 7)) & mask;
                value ^= value >>> (bits / 2);
            }
        } while (value >= size);
        return value;
    }
}
