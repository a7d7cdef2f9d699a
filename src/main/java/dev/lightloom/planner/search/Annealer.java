package dev.lightloom.planner.search;

import java.util.SplittableRandom;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). The temperature falls geometrically from hot to cold over
 * a fixed amount of work, so no result depends on a clock.
 *
 * @param stride the number of moves at each temperature
 */
public record Annealer(long work, double hot, double cold, int stride) {
    public void run(Searchable state, SplittableRandom random) {
        runUntil(work, state, random);
    }

    /** Goes on from where the state stands, until it has done this much of the work. */
    public void runUntil(long until, Searchable state, SplittableRandom random) {
        while (state.work() < until && !state.finished()) {
            double done = Math.min(1, (double) state.work() / work);
            Metropolis test = new Metropolis(hot > 0 ? hot * StrictMath.pow(cold / hot, done) : 0, random);
            state.adapt(done);
            int moves = 0;
            do {
                if (state.propose(test)) {
                    state.keep();
                } else {
                    state.undo();
                }
            } while (++moves < stride && state.work() < until && !state.finished());
        }
    }
}
