package dev.lightloom.planner.services.engine;

/**
 * Where a link runs and what it is made of. Routes lead from the first router to the second.
 *
 * @param protection the route of its optical backup, which shares no risk with {@code route}; may be empty
 */
public record Lineup(int first, int second, LineType type, Route route, Route protection) implements PathStep {
    public boolean opticallyProtected() {
        return !protection.isEmpty();
    }

    Lineup protectedBy(Route backup) {
        return new Lineup(first, second, type, route, backup);
    }
}
