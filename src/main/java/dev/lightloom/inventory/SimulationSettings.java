package dev.lightloom.inventory;

import java.util.List;

/**
 * The network and the requests that {@code simulate} assumes.
 *
 * @param classes what share of the requests allows how many unprotected fibers
 */
public record SimulationSettings(
        int wavelengths, int wavelengthUnits, int minUnits, int maxUnits, List<RequestClass> classes) {
    public record RequestClass(double share, int unprotectedFibers) {}
}
