package dev.lightloom.planner.baselines.bypass;

/**
 * A scheme in the paper's own accounting (its section 4), which replays nothing.
 *
 * @param backupGbps the backup capacity, where a link on several cycles reserves the most that any needs (equation 7)
 * @param unsharedBackupGbps the same where each cycle reserves its own, as in the paper's worked sums
 * @param weightedHops Gb/s times backup hops, for the average failure
 */
public record PaperMetrics(
        int cycles,
        double workingGbps,
        double backupGbps,
        double unsharedBackupGbps,
        double weightedHops,
        int labelEntries) {
    /** Nothing is shared, and every LSP has a backup of its own. */
    public static PaperMetrics ofPureFrr(WorkingTraffic traffic, ProtectedPart scope) {
        double gbpsHops = 0;
        int labels = 0;
        for (Stretch stretch : traffic.stretches(scope)) {
            gbpsHops += stretch.gbps() * traffic.backup(stretch).size();
            labels += stretch.lsps() * traffic.backup(stretch).size();
        }
        return new PaperMetrics(
                0, traffic.totalGbps(), gbpsHops, gbpsHops, perFailure(traffic, scope, gbpsHops), labels);
    }

    /** Equations 8, 10 and 11. As in the paper's example, only the directed links that are in use count. */
    static double perFailure(WorkingTraffic traffic, ProtectedPart scope, double sum) {
        long links = scope == ProtectedPart.NODE ? 0 : traffic.links().count();
        long routers =
                scope == ProtectedPart.LINK ? 0 : traffic.layout().network().routerCount();
        return sum / Math.max(1, links + routers);
    }
}
