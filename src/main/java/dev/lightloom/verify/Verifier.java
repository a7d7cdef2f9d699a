package dev.lightloom.verify;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.verify.replay.Basis;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.IpTopology;
import dev.lightloom.verify.replay.Outcome;
import dev.lightloom.verify.replay.Replay;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks a plan against its inventory. */
public final class Verifier {
    private Verifier() {}

    public static Verification verify(Inventory inventory, Plan plan) {
        return verify(inventory, plan, Progress.SILENT);
    }

    public static Verification verify(Inventory inventory, Plan plan, Progress progress) {
        return whole(inventory, plan, Extent.verdict(progress)).verification();
    }

    public static Proof prove(Inventory inventory, Plan plan, Progress progress) {
        return whole(inventory, plan, Extent.proof(plan, progress));
    }

    private static Proof whole(Inventory inventory, Plan plan, Extent extent) {
        Findings findings = new Findings();
        new StructureCheck(inventory, findings).check(plan);
        if (findings.count() > 0) {
            return notReplayed(findings);
        }

        IpTopology topology = new IpTopology(inventory, plan);
        new ListedLinkCheck(inventory, findings).check(plan);
        new RouteCheck(inventory, findings).check(plan);
        new LightpathCheck(inventory, findings).check(plan);
        new RouterPortCheck(inventory, findings).check(plan);
        new RoadmCheck(inventory, findings).check(plan);
        new AddressCheck(inventory, findings).check(plan);
        new NumberingCheck(inventory, findings).check(plan);
        new ParallelLinkCheck(inventory, topology, findings).check();
        new AlternateCheck(inventory, topology, findings).check(plan);
        return replayed(inventory, plan, topology, Basis.PLANNED, findings, extent);
    }

    /** Holds only the forwarding to the promise. A network as it stands need not have the values that its inventory states. */
    public static Verification verifyForwarding(Inventory inventory, Plan plan, Basis basis) {
        return forwarding(inventory, plan, basis, Extent.verdict(Progress.SILENT))
                .verification();
    }

    public static Proof proveForwarding(Inventory inventory, Plan plan, Basis basis) {
        return forwarding(inventory, plan, basis, Extent.proof(plan, Progress.SILENT));
    }

    /** Replays only the named failures. What it finds, {@link #verify} finds too; if that is nothing, nothing is proved. */
    public static Verification spotCheck(Inventory inventory, Plan plan, Set<String> failures) {
        return forwarding(inventory, plan, Basis.PLANNED, new Extent(failures::contains, 0, Progress.SILENT))
                .verification();
    }

    private static Proof forwarding(Inventory inventory, Plan plan, Basis basis, Extent extent) {
        Findings findings = new Findings();
        new StructureCheck(inventory, findings).check(plan);
        return findings.count() > 0
                ? notReplayed(findings)
                : replayed(inventory, plan, new IpTopology(inventory, plan), basis, findings, extent);
    }

    private static Proof replayed(
            Inventory inventory, Plan plan, IpTopology topology, Basis basis, Findings findings, Extent extent) {
        new TunnelCheck(inventory, topology, findings).check(plan);
        if (!isConnected(topology, findings)) {
            return notReplayed(findings);
        }

        Replay replay = new Replay(inventory, plan, topology, basis);
        ServiceCheck services = new ServiceCheck(inventory, replay, findings);
        List<Verification.ServiceGrade> grades = services.check(plan);
        LatencyCheck latency = new LatencyCheck(inventory, replay, findings);
        PathStretch stretch = latency.checkNormal();
        ForwardingCheck forwarding = new ForwardingCheck(inventory.design(), plan, replay, services, latency, findings);
        List<Verification.FailureResult> results = forwarding.check(Failure.promised(inventory, plan), extent);
        return new Proof(
                Verification.of(
                        findings,
                        forwarding.worstUtilisation(),
                        stretch,
                        results,
                        forwarding.linkLoads(),
                        grades,
                        SegmentQuality.of(inventory, plan)),
                replay,
                forwarding.worstOutcomes());
    }

    /**
     * The forwarding model of a plan, for questions about single failures.
     *
     * @throws FindingException if the plan is too damaged to be replayed
     */
    public static Replay replay(Inventory inventory, Plan plan) {
        return replay(inventory, plan, Basis.PLANNED);
    }

    public static Replay replay(Inventory inventory, Plan plan, Basis basis) {
        Findings findings = new Findings();
        new StructureCheck(inventory, findings).check(plan);
        if (findings.count() == 0) {
            IpTopology topology = new IpTopology(inventory, plan);
            if (isConnected(topology, findings)) {
                return new Replay(inventory, plan, topology, basis);
            }
        }
        throw new FindingException("the plan does not fit the inventory, so it cannot be replayed: "
                + findings.kept().get(0).text());
    }

    /** Whether a failure leaves every path within the limit on delay after a failure, if there is one. */
    public static boolean keepsLatency(Inventory inventory, Replay replay, Outcome outcome) {
        Findings findings = new Findings();
        new LatencyCheck(inventory, replay, findings).checkConverged(outcome);
        return findings.count() == 0;
    }

    private static boolean isConnected(IpTopology topology, Findings findings) {
        List<String> apart = IntStream.range(0, topology.size())
                .filter(router -> Double.isInfinite(topology.distance(0, router)))
                .mapToObj(topology::name)
                .toList();
        if (!apart.isEmpty()) {
            findings.add(Finding.Kind.DISCONNECTED, topology.name(0), "no IP links lead to " + NameList.some(apart));
        }
        return apart.isEmpty();
    }

    private static Proof notReplayed(Findings findings) {
        return new Proof(
                Verification.of(
                        findings,
                        new Verification.Utilisation(0, null, null),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                null,
                Map.of());
    }
}
