package dev.lightloom.support;

/** Hears how far long work has come. Calls may arrive from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (task, fraction) -> {};

    /** Reports that {@code fraction}, from 0 to 1, of the named task is done. */
    void report(String task, double fraction);

    /** Passes on one line that the operator should read, such as whether a result is proved optimal. */
    default void note(String line) {}
}
