package dev.lightloom.planner.routing;

/** A binary heap of routers by distance, each pair packed into one long. Library heaps allocate for every entry. */
final class RouterHeap {
    private static final int ROUTER_BITS = 16;

    private final long[] entries;
    private int size;

    RouterHeap(int capacity) {
        entries = new long[capacity + 1];
    }

    static int router(long entry) {
        return (int) (entry & ((1 << ROUTER_BITS) - 1));
    }

    static long distance(long entry) {
        return entry >>> ROUTER_BITS;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int router, long distance) {
        long entry = distance << ROUTER_BITS | router;
        int at = ++size;
        while (at > 1 && entries[at / 2] > entry) {
            entries[at] = entries[at / 2];
            at /= 2;
        }
        entries[at] = entry;
    }

    long poll() {
        long least = entries[1];
        long last = entries[size--];
        int at = 1;
        while (2 * at <= size) {
            int child = 2 * at < size && entries[2 * at + 1] < entries[2 * at] ? 2 * at + 1 : 2 * at;
            if (entries[child] >= last) {
                break;
            }
            entries[at] = entries[child];
            at = child;
        }
        entries[at] = last;
        return least;
    }
}
