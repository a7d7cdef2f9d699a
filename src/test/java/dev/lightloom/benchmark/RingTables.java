package dev.lightloom.benchmark;

/** The published counts of chapter 2, for rings of 3 to 12 sites and f = 1/2, 1/3 and 1/4. */
public final class RingTables {
    /** Tables 2.1 to 2.4, each the better of ILP and heuristic. */
    private static final int[][][] PROTECTED_LINKS = {
        {{2, 2, 5, 7, 7, 12, 14, 15, 22, 24}, {2, 2, 3, 3, 7, 8, 9, 10, 11, 18}, {2, 2, 3, 3, 4, 4, 9, 10, 11, 12}},
        {{2, 2, 5, 7, 7, 12, 14, 15, 22, 24}, {2, 2, 3, 3, 4, 4, 5, 5, 11, 12}, {2, 2, 3, 3, 4, 4, 5, 5, 6, 6}},
        {{0, 2, 3, 3, 3, 4, 4, 7, 7, 9}, {0, 1, 0, 1, 0, 1, 0, 1, 0, 1}, {0, 1, 0, 1, 0, 1, 0, 1, 0, 1}},
        {{0, 2, 3, 3, 3, 4, 4, 7, 7, 9}, {0, 1, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0}}
    };

    /** The "LFA Diverse" column of Tables 2.8 to 2.10. */
    private static final int[][] INTRA_SITE_LINKS = {
        {3, 4, 10, 12, 14, 16, 27, 30, 33, 36}, {3, 4, 5, 6, 14, 16, 18, 20, 22, 24}, {3, 4, 5, 6, 7, 8, 18, 20, 22, 24}
    };

    /** The "MPLS FRR" column of Tables 2.5 to 2.7; Tables 2.8 to 2.10 have twice as many. */
    private static final int[][] MPLS = {
        {0, 2, 0, 3, 0, 4, 0, 5, 0, 6}, {0, 1, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0}
    };

    /** Table 2.11: diverse, then identical. */
    private static final int[][] WAVELENGTHS = {
        {3, 6, 10, 15, 21, 28, 36, 45, 55, 66}, {2, 6, 6, 12, 12, 20, 20, 30, 30, 42}
    };

    private RingTables() {}

    public static int protectedLinks(int sites, int spareStreams, boolean routersFail, boolean simple) {
        return PROTECTED_LINKS[(routersFail ? 0 : 2) + (simple ? 0 : 1)][spareStreams - 1][sites - 3];
    }

    public static int intraSiteLinks(int sites, int spareStreams) {
        return INTRA_SITE_LINKS[spareStreams - 1][sites - 3];
    }

    public static int mpls(int sites, int spareStreams) {
        return MPLS[spareStreams - 1][sites - 3];
    }

    public static int wavelengths(int sites, boolean identical) {
        return WAVELENGTHS[identical ? 1 : 0][sites - 3];
    }
}
