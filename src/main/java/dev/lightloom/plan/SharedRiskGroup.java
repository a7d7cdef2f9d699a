package dev.lightloom.plan;

/** The number by which routers know a risk: one fiber, or one of the inventory's groups of fibers. */
public record SharedRiskGroup(Kind kind, String name, long value) {
    public enum Kind {
        FIBER,
        SRLG
    }
}
