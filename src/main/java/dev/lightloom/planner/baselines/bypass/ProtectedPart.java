package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.inventory.Design;

/** What is protected: the paper's scenarios 1, 2 and 3. */
public enum ProtectedPart {
    LINK,
    NODE,
    COMBINED;

    /** The scope that a design's failures call for. */
    public static ProtectedPart of(Design design) {
        if (!design.promise().failures().contains(Design.FailureKind.ROUTER)) {
            return LINK;
        }
        return design.promise().failures().size() == 1 ? NODE : COMBINED;
    }

    boolean includes(Stretch stretch) {
        return this == COMBINED || stretch.isLink() == (this == LINK);
    }
}
