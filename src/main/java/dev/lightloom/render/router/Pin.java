package dev.lightloom.render.router;

import java.util.List;

/**
 * Which alternates an interface may use, said in each of the ways that platforms can be told.
 *
 * @param primary the protected interface
 * @param via the interfaces that it may use
 * @param excluded all other interfaces
 * @param neighbors the router ids at the far ends of {@code via}
 * @param excludedNeighbors the router ids of all other neighbours
 * @param excludedParallel the interfaces that those two lists would wrongly let through: they lead to an allowed
 *     neighbour and are alternates of something else
 */
public record Pin(
        String primary,
        List<String> via,
        List<String> excluded,
        List<String> neighbors,
        List<String> excludedNeighbors,
        List<String> excludedParallel) {}
