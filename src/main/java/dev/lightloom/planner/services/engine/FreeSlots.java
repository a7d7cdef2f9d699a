package dev.lightloom.planner.services.engine;

import java.util.BitSet;
import java.util.List;

/** The free slots of each fiber. A slot is a wavelength of a fixed grid or a slice of the flexible one. */
public final class FreeSlots {
    private final int slots;
    private final int slotsPerLevel;
    private final List<LineType> types;
    private final BitSet[] free;
    private final BitSet[][] starts;
    private final int[] congestion;

    /** @param slotsPerLevel how many slots must fill before a fiber counts as more congested */
    public FreeSlots(int fibers, int slots, int slotsPerLevel, List<LineType> types) {
        this.slots = slots;
        this.slotsPerLevel = slotsPerLevel;
        this.types = types;
        free = new BitSet[fibers];
        starts = new BitSet[fibers][types.size()];
        congestion = new int[fibers];
        for (int fiber = 0; fiber < fibers; fiber++) {
            free[fiber] = new BitSet(slots);
            mark(fiber, 0, slots, true);
        }
    }

    public void reserve(int fiber, BitSet taken) {
        for (int low = taken.nextSetBit(0); low >= 0; low = taken.nextSetBit(taken.nextClearBit(low))) {
            mark(fiber, low, taken.nextClearBit(low), false);
        }
    }

    public int freeSlots(int fiber) {
        return free[fiber].cardinality();
    }

    List<LineType> types() {
        return types;
    }

    /** The slots at which a lightpath of this type could begin. Read only. */
    BitSet starts(int fiber, LineType type) {
        return starts[fiber][type.number()];
    }

    BitSet allSlots() {
        BitSet all = new BitSet(slots);
        all.set(0, slots);
        return all;
    }

    int congestion(int fiber) {
        return congestion[fiber];
    }

    boolean hasRoom(int fiber, LineType type, int lightpaths) {
        BitSet open = starts(fiber, type);
        int slot = open.nextSetBit(0);
        for (int found = 1; found < lightpaths && slot >= 0; found++) {
            slot = open.nextSetBit(slot + type.slots());
        }
        return slot >= 0;
    }

    /** The lowest slot that is free on the whole route, or -1. */
    int firstFit(Route route, LineType type) {
        BitSet common = allSlots();
        for (int fiber : route.fibers) {
            common.and(starts(fiber, type));
        }
        return common.nextSetBit(0);
    }

    void mark(LitSegment channel, boolean nowFree) {
        for (int fiber : channel.route().fibers) {
            mark(fiber, channel.firstSlot(), channel.firstSlot() + channel.slots(), nowFree);
        }
    }

    private void mark(int fiber, int low, int high, boolean nowFree) {
        BitSet open = free[fiber];
        open.set(low, high, nowFree);
        congestion[fiber] = (slots - open.cardinality()) / slotsPerLevel;
        for (LineType type : types) {
            starts[fiber][type.number()] = type.slots() == 1 ? open : startsOfGaps(open, type.slots());
        }
    }

    private static BitSet startsOfGaps(BitSet open, int width) {
        BitSet found = new BitSet();
        int low = open.nextSetBit(0);
        while (low >= 0) {
            int high = open.nextClearBit(low);
            found.set(low, Math.max(low, high - width + 1));
            low = open.nextSetBit(high);
        }
        return found;
    }
}
