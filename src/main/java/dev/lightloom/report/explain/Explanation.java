package dev.lightloom.report.explain;

/** An answer of {@code explain}. */
public sealed interface Explanation permits FailureImpact, PathTrace, LinkSizing, ServicePaths {
    String text();
}
