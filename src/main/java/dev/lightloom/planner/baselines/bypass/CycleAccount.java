package dev.lightloom.planner.baselines.bypass;

import static dev.lightloom.planner.model.Arcs.reverse;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The paper's sums for a set of p-cycles (equations 4 to 7 and 12 to 15). A link is shared evenly among the cycles that it
 * is on. A link that is on none, and any link pair, is left to one cycle: the router's encircling cycle, or else the one
 * with the shortest way round.
 */
final class CycleAccount {
    /** A cycle's part in protecting a stretch, over one side or, if the stretch straddles it, two. */
    private record Duty(Cycle cycle, Stretch stretch, double gbps, List<List<Integer>> sides) {
        boolean straddles() {
            return sides.size() == 2;
        }
    }

    private final WorkingTraffic traffic;
    private final List<Cycle> cycles;
    private final Function<Stretch, List<Cycle>> serving;

    /** By cycle, and then by arc. */
    private final Map<Cycle, double[]> reservedGbps = new LinkedHashMap<>();

    CycleAccount(WorkingTraffic traffic, List<Cycle> cycles, Function<Stretch, List<Cycle>> serving) {
        this.serving = serving;
        this.traffic = traffic;
        this.cycles = cycles;
        cycles.forEach(
                cycle -> reservedGbps.put(cycle, new double[traffic.layout().arcSlots()]));
    }

    PaperMetrics metrics(ProtectedPart scope) {
        List<Stretch> stretches = traffic.stretches(scope);
        List<Duty> duties =
                stretches.stream().flatMap(stretch -> duties(stretch).stream()).toList();
        duties.forEach(this::reserve);
        double shared = IntStream.range(0, traffic.layout().arcSlots())
                .mapToDouble(arc -> reservedGbps.values().stream()
                        .mapToDouble(gbps -> gbps[arc])
                        .max()
                        .orElse(0))
                .sum();
        double unshared =
                reservedGbps.values().stream().flatMapToDouble(Arrays::stream).sum();
        double gbpsHops = duties.stream().mapToDouble(this::gbpsHops).sum();
        int labels = 2 * cycles.stream().mapToInt(Cycle::length).sum()
                + (int) stretches.stream().filter(stretch -> !stretch.isLink()).count();
        return new PaperMetrics(
                cycles.size(),
                traffic.totalGbps(),
                shared,
                unshared,
                PaperMetrics.perFailure(traffic, scope, gbpsHops),
                labels);
    }

    private List<Duty> duties(Stretch stretch) {
        List<Duty> able = serving.apply(stretch).stream()
                .filter(cycle -> cycle.protects(stretch))
                .map(cycle -> new Duty(cycle, stretch, stretch.gbps(), cycle.backups(traffic.layout(), stretch)))
                .toList();
        List<Duty> onCycle = able.stream()
                .filter(duty -> stretch.isLink() && !duty.straddles())
                .toList();
        if (!onCycle.isEmpty()) {
            return onCycle.stream()
                    .map(duty -> new Duty(duty.cycle(), stretch, stretch.gbps() / onCycle.size(), duty.sides()))
                    .toList();
        }
        return able.stream()
                .min(Comparator.<Duty, Boolean>comparing(
                                duty -> stretch.isLink() || duty.cycle().encircled() != stretch.through())
                        .thenComparingInt(duty -> duty.sides().get(0).size()))
                .stream()
                .toList();
    }

    private void reserve(Duty duty) {
        List<Integer> arcs = new ArrayList<>(duty.sides().get(0));
        if (duty.straddles()) {
            duty.cycle().arcs().forEach(arc -> arcs.addAll(List.of(arc, reverse(arc))));
        } else if (duty.stretch().isLink()) {
            // Equation 4 gives every link of one direction the same capacity, the protected link's own reverse
            // included.
            arcs.addAll(Cycle.reversed(duty.stretch().arcs()));
        }
        double[] gbps = requireNonNull(reservedGbps.get(duty.cycle()));
        arcs.forEach(arc ->
                gbps[arc] = Math.max(gbps[arc], duty.gbps() / duty.sides().size()));
    }

    /** A straddling stretch sends the short way as much as the cycle has room for. */
    private double gbpsHops(Duty duty) {
        List<Integer> near = duty.sides().get(0);
        double[] gbps = requireNonNull(reservedGbps.get(duty.cycle()));
        double nearGbps = near.stream().mapToDouble(arc -> gbps[arc]).reduce(duty.gbps(), Math::min);
        return nearGbps * near.size() + (duty.gbps() - nearGbps) * (duty.cycle().length() - near.size());
    }
}
