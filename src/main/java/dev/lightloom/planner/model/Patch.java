package dev.lightloom.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A move that was made on one layout, to be made again on another that has since changed elsewhere. */
public final class Patch {
    private record Change(int link, Slot before, Slot after) {
        /** Whether more than its alternates changes. */
        boolean movesLink() {
            return !before.isSameLink(after);
        }
    }

    private final List<Change> changes = new ArrayList<>();

    /** The links that lay beside a moved one. Parallel links depend on each other's weights. */
    private final List<Slot> parallel = new ArrayList<>();

    /** The layout's changes since it was last kept. */
    public Patch(Layout layout) {
        for (int i = 0; i < layout.changeCount(); i++) {
            int link = layout.changedLink(i);
            changes.add(new Change(
                    link, layout.before(link).copy(), layout.now(link).copy()));
        }
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (liesBesideAChange(layout.before(link))) {
                parallel.add(layout.before(link).copy());
            }
        }
    }

    private boolean liesBesideAChange(Slot slot) {
        for (Change change : changes) {
            if ((slot.joinsSameRouters(change.before()) || slot.joinsSameRouters(change.after()))
                    && change.movesLink()) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if the links that the move concerns are no longer as they were. The layout must then be undone. */
    public boolean applyTo(Layout layout) {
        List<Slot> beside = layout.links()
                .mapToObj(layout::now)
                .filter(this::liesBesideAChange)
                .toList();
        if (beside.size() != parallel.size()
                || !IntStream.range(0, beside.size())
                        .allMatch(i -> beside.get(i).isSameLink(parallel.get(i)))) {
            return false;
        }
        for (Change change : changes) {
            boolean inPlace = layout.now(change.link()).isSameLink(change.before());
            int link = inPlace ? change.link() : change.before().path() == null ? layout.freeSlot() : -1;
            if (link >= 0) {
                layout.set(link, change.after());
            } else if (change.movesLink()) {
                return false;
            }
        }
        return true;
    }
}
