package org.afscn.plugin.running.task;

import java.util.List;
import org.afscn.internal.paper.builder.ScheduleBuilder.Kind;
import org.afscn.internal.paper.landscape.PlateauWalks;
import org.afscn.internal.paper.landscape.PlateauWalks.Plateau;
import org.afscn.internal.support.Seeds;
import org.afscn.plugin.running.store.Results;
import org.afscn.plugin.running.store.Task;

/** Random walks from the plateaus of one RLS run, as in §6.4 of the paper. */
public record PlateauTask(Instance instance, int evaluations, int walks) implements Task<PlateauTask.Result> {
    private static final int MEASUREMENTS = 16;

    /** The paper stops walks after 1,000 steps on its A days and 8,000 on its R days, which are larger than this. */
    private static final int MOST_REQUESTS_FOR_SHORT_WALKS = 400;

    public record Result(List<Plateau> plateaus) {}

    /** Returns the number of steps after which a walk gives up. */
    public int mostSteps() {
        return instance.day().size() <= MOST_REQUESTS_FOR_SHORT_WALKS ? 1000 : 8000;
    }

    public long seed() {
        return instance.seed("plateaus", 1);
    }

    @Override
    public String description() {
        return instance.describe("plateaus", 1) + ", evaluations=" + evaluations + " walks=" + walks;
    }

    @Override
    public Class<?> code() {
        return Plateau.class;
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long cost() {
        return 30L * MEASUREMENTS * walks * mostSteps();
    }

    @Override
    public Result compute(Results results) {
        int interval = Math.max(1, evaluations / MEASUREMENTS);
        return new Result(new PlateauWalks(evaluations, interval, walks, mostSteps())
                .measure(instance.day(), instance.space().newBuilder(Kind.GREEDY), Seeds.generator(seed())));
    }
}
