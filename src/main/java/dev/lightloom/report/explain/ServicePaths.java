package dev.lightloom.report.explain;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.Hop;
import dev.lightloom.verify.replay.Replay;
import dev.lightloom.verify.replay.ServiceReplay;
import dev.lightloom.verify.replay.Way;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The paths of a service and the protection that it really has.
 *
 * @param unprotectedFibers the cuts that interrupt it
 */
public record ServicePaths(
        String service,
        double gbps,
        double grade,
        double achievedGrade,
        TracedPath primary,
        @Nullable TracedPath backup,
        List<String> unprotectedFibers)
        implements Explanation {
    public static ServicePaths of(Inventory inventory, Plan plan, Replay replay, String name) {
        if (!inventory.services().containsKey(name)) {
            throw Unknown.name("service", name, inventory.services().keySet());
        }
        ServiceReplay.Routed routed = replay.services().routed().stream()
                .filter(one -> one.service().id().equals(name))
                .findFirst()
                .orElseThrow(() -> new FindingException(
                        "the plan gives service " + name + " no valid path; run generate, or verify for details"));
        Verification.ServiceGrade grade = Verifier.verify(inventory, plan).services().stream()
                .filter(one -> one.service().equals(name))
                .findFirst()
                .orElseThrow();
        Function<List<Hop>, TracedPath> trace = hops ->
                TracedPath.of(inventory, replay.topology(), new Way(hops.get(0).from(), hops, null), Failure.NONE);
        return new ServicePaths(
                name,
                routed.service().gbps(),
                grade.grade(),
                grade.achievedGrade(),
                trace.apply(routed.primary()),
                routed.backup().isEmpty() ? null : trace.apply(routed.backup()),
                grade.interruptedBy());
    }

    @Override
    public String text() {
        return service + ": " + Figures.gbps(gbps) + ", grade " + Figures.rounded(achievedGrade, 4) + " achieved, "
                + Figures.rounded(grade, 4) + " asked for\n"
                + "\nPrimary:\n" + primary.text() + "\nBackup:\n" + (backup == null ? "  none\n" : backup.text())
                + "\nUnprotected fibers: "
                + (unprotectedFibers.isEmpty() ? "none" : String.join(", ", unprotectedFibers)) + "\n";
    }
}
