package dev.lightloom.planner.services.engine;

import dev.lightloom.planner.model.Network;
import java.util.BitSet;
import java.util.List;

/** What can go wrong on a working path, and what a backup has to do about it. Every method returns a new set. */
final class Exposure {
    private final Network network;
    private final Rules rules;
    private final Request request;
    private final List<LitLink> primary;
    private final BitSet separating;
    private final BitSet risks = new BitSet();

    Exposure(LitNetwork backbone, Request request, List<LitLink> primary) {
        this.request = request;
        this.primary = primary;
        network = backbone.network;
        rules = backbone.rules;
        separating = network.failures().separating(request.from(), request.to());
        primary.forEach(link -> risks.or(link.risks()));
        for (int group = network.plant().fiberCount(); group < network.plant().riskCount(); group++) {
            risks.set(group, risks.get(group) && network.failures().promised(group));
        }
        risks.andNot(separating);
        risks.clear(network.failures().ofRouter(request.from()));
        risks.clear(network.failures().ofRouter(request.to()));
    }

    Request request() {
        return request;
    }

    List<LitLink> primary() {
        return primary;
    }

    /** The risks that a backup could help with. */
    BitSet all() {
        return (BitSet) risks.clone();
    }

    /** Those that it must help with: fibers and, at full grade, groups and lightpaths. */
    BitSet essential() {
        if (!request.fullGrade()) {
            return risks.get(0, network.plant().fiberCount());
        }
        BitSet essential = new BitSet();
        for (LitLink link : primary) {
            if (!link.lineup().opticallyProtected()) {
                essential.or(link.risks());
            }
        }
        essential.and(risks);
        essential.clear(network.failures().ofRouter(0), network.failures().ofLink(0));
        return essential;
    }

    /** The fibers whose cut takes the working path down. */
    BitSet fibers() {
        BitSet fibers = all();
        fibers.or(separating);
        return fibers.get(0, network.plant().fiberCount());
    }

    boolean needsBackup() {
        return request.wantsProtection()
                && !essential().isEmpty()
                && !(rules.spendsGrade(request) && network.plant().allows(request.grade(), fibers()));
    }

    /**
     * The risks under which the service takes a backup that is up. Routers switch whenever the working path fails;
     * only a controller can keep a service of partial grade away.
     */
    BitSet switching(BitSet waived) {
        if (!rules.controller() || request.fullGrade()) {
            return all();
        }
        BitSet cuts = risks.get(0, network.plant().riskCount());
        cuts.andNot(waived);
        return cuts;
    }

    /** The fibers that stay unprotected, given the risks that take the backup down. */
    BitSet unprotected(BitSet backupRisks, BitSet waived) {
        BitSet unprotected = (BitSet) backupRisks.clone();
        if (rules.controller()) {
            unprotected.or(waived);
        }
        unprotected.and(fibers());
        return unprotected;
    }

    /** Whether the service keeps its promise with this backup. */
    boolean isMetBy(BitSet backupRisks, BitSet waived) {
        return network.plant().allows(request.grade(), unprotected(backupRisks, waived))
                && !(request.fullGrade() && essential().intersects(backupRisks));
    }

    /** The fibers that no route can avoid. */
    BitSet bridges() {
        return separating.get(0, network.plant().fiberCount());
    }
}
