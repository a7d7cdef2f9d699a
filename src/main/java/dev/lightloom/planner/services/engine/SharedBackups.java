package dev.lightloom.planner.services.engine;

import dev.lightloom.planner.model.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Backup lightpaths, each standing by for links between the same two routers that cannot be cut together. */
final class SharedBackups {
    private record Backup(Lineup lineup, List<LitSegment> channels, List<LitLink> guarded, BitSet risks) {}

    private final Network network;
    private final LineEquipment equipment;
    private final List<Backup> backups = new ArrayList<>();

    SharedBackups(Network network, LineEquipment equipment) {
        this.network = network;
        this.equipment = equipment;
    }

    int count() {
        return backups.size();
    }

    Stream<LitSegment> channels() {
        return backups.stream().flatMap(backup -> backup.channels().stream());
    }

    /** The route of a lit backup that this link could share, or null. */
    @Nullable
    Route offeredTo(Lineup link) {
        Backup backup = shareable(link);
        if (backup == null) {
            return null;
        }
        Route route = backup.lineup().protection();
        return backup.lineup().first() == link.first()
                ? route
                : Route.of(IntStream.range(0, route.size()).map(i -> route.fibers[route.size() - 1 - i]));
    }

    /** Puts the link under a backup, lighting one on its protection route if none can be shared. */
    boolean guard(LitLink link) {
        Lineup lineup = link.lineup();
        Backup backup = shareable(lineup);
        if (backup == null) {
            List<LitSegment> channels =
                    equipment.light(network.site(lineup.first()), lineup.protection(), lineup.type());
            if (channels == null) {
                return false;
            }
            backup = new Backup(
                    lineup, channels, new ArrayList<>(), network.plant().risks(lineup.protection().fibers));
            backups.add(backup);
        }
        backup.guarded().add(link);
        backup.risks().or(network.plant().risks(lineup.route().fibers));
        return true;
    }

    void release(LitLink link) {
        for (int i = 0; i < backups.size(); i++) {
            Backup backup = backups.get(i);
            if (backup.guarded().remove(link)) {
                backup.risks().andNot(network.plant().risks(link.lineup().route().fibers));
                if (backup.guarded().isEmpty()) {
                    equipment.giveBack(backup.channels());
                    backups.remove(i);
                }
                return;
            }
        }
    }

    private @Nullable Backup shareable(Lineup link) {
        BitSet risks = network.plant().risks(link.route().fibers);
        for (Backup backup : backups) {
            Lineup other = backup.lineup();
            boolean sameEnds = Math.min(other.first(), other.second()) == Math.min(link.first(), link.second())
                    && Math.max(other.first(), other.second()) == Math.max(link.first(), link.second());
            if (sameEnds && !backup.risks().intersects(risks)) {
                return backup;
            }
        }
        return null;
    }
}
