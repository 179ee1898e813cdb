package org.afscn.internal.support;

import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams that are the same on every JDK. */
public final class Seeds {
    private Seeds() {}

    public static UniformRandomProvider generator(long seed) {
        SplitMix64 mixer = new SplitMix64(seed);
        return new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    }

    /** Returns the seed of one named piece of work, which is independent of every other name's and not negative. */
    public static long derive(long masterSeed, String name) {
        return Long.parseUnsignedLong(DigestUtils.sha256Hex(masterSeed + "/" + name), 0, 16, 16) >>> 1;
    }
}
