package dev.lightloom.planner.search;

import java.util.SplittableRandom;

/** The acceptance test of Metropolis and others (1953): a rise in energy passes with odds that fall exponentially. */
public record Metropolis(double temperature, SplittableRandom random) {
    /** Draws the most that a move may raise the energy. Drawn before the move, it tells when evaluating can stop. */
    public double allowance() {
        return -temperature * StrictMath.log(1 - random.nextDouble());
    }

    public boolean passes(double rise) {
        return rise <= 0 || rise <= allowance();
    }
}
