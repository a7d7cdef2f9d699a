package dev.lightloom.planner.search;

/** Something that the {@link Annealer} can improve. */
public interface Searchable {
    /** Makes a random move, and returns whether its rise in energy passes the test. Then it is kept or undone. */
    boolean propose(Metropolis test);

    void keep();

    void undo();

    /** The work done so far, in steps that every machine counts alike. */
    long work();

    /** Called whenever the temperature is set, with the share of all work that is done. Penalties may change here. */
    default void adapt(double done) {}

    default boolean finished() {
        return false;
    }
}
