package dev.lightloom.verify.replay;

import java.util.List;

/**
 * The network once the IGP has converged after an outage.
 *
 * @param stranded the sources that fibers still join to a destination, but IP links do not
 */
public record Converged(Load load, List<Loss> stranded) {}
