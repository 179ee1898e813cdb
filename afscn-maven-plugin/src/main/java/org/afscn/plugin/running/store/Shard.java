package org.afscn.plugin.running.store;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afscn.InputException;

/** One of {@code count} disjoint shares of the work, numbered from 1. */
public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher matcher = Pattern.compile("(\\d{1,5})/(\\d{1,5})").matcher(text.strip());
        if (matcher.matches()) {
            Shard shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InputException("afscn.shard must be i/n with i from 1 to n, such as 2/3, not '" + text + "'.");
    }

    /** Gives each job in turn to the share that has least so far. What a store already holds plays no part. */
    public List<Job> select(List<Job> longestFirst) {
        long[] load = new long[count];
        List<Job> mine = new ArrayList<>();
        for (Job job : longestFirst) {
            int least = 0;
            for (int share = 1; share < count; share++) {
                least = load[share] < load[least] ? share : least;
            }
            load[least] += Math.max(1, job.cost());
            if (least == number - 1) {
                mine.add(job);
            }
        }
        return mine;
    }
}
