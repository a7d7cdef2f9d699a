package dev.lightloom.planner.constraints;

import dev.lightloom.planner.routing.Evaluator;

/** Lays traffic that follows explicit paths over what the IGP carries. No link needs less for it.  */
@FunctionalInterface
public interface Overlay {
    Overlay NONE = IgpLoading::new;

    /** The evaluator has scored its layout to the end. */
    Loading over(Evaluator igp);
}
