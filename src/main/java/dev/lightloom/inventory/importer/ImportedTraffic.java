package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.importer.Topology.Flow;
import dev.lightloom.inventory.keys.TrafficKeys;
import dev.lightloom.inventory.traffic.Traffic;
import dev.lightloom.support.Figures;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns a source's flows into demands between sites, in Gb/s and in one direction each. */
record ImportedTraffic(Plant plant, Equipment equipment, Notes notes, Diagnostics diagnostics) {
    /** A demand of unknown unit is taken to fit in one wavelength. */
    private static final double LARGEST_PLAUSIBLE_GBPS = 400;

    List<Demand> demands(Topology.Flows flows) {
        List<Flow> usable = flows.all().stream().filter(this::isUsable).toList();
        BigDecimal commonUnit =
                flows.unit() == null ? guessUnit(usable) : flows.unit().gbps();
        Map<Ends, BigDecimal> volumes = new HashMap<>();
        for (Flow flow : usable) {
            Ends ends = endsOf(flow);
            if (volumes.containsKey(ends)) {
                notes.guessed("repeated demands add up", ends.first() + " to " + ends.second());
            }
            BigDecimal unit = flow.unit() == null ? commonUnit : flow.unit().gbps();
            BigDecimal sum =
                    volumes.merge(ends, BigDecimal.valueOf(flow.volume()).multiply(unit), BigDecimal::add);
            if (sum.doubleValue() > TrafficKeys.VOLUME.max()) {
                diagnostics.report(
                        Code.OUT_OF_RANGE,
                        flow.at(),
                        "a demand cannot be " + Figures.gbps(sum.doubleValue()),
                        "correct the number or its unit");
            }
        }
        if (volumes.isEmpty()) {
            return List.of();
        }
        if (!flows.oneWay() && volumes.keySet().stream().noneMatch(ends -> volumes.containsKey(reversed(ends)))) {
            notes.guessed("each of the " + Figures.count(volumes.size(), "demand") + " flows in both directions");
            new HashMap<>(volumes).forEach((ends, volume) -> volumes.put(reversed(ends), volume));
        }
        return volumes.entrySet().stream()
                .map(entry -> new Demand(
                        entry.getKey().first(),
                        entry.getKey().second(),
                        entry.getValue().doubleValue()))
                .sorted(Demand.ORDER)
                .toList();
    }

    private boolean isUsable(Flow flow) {
        if (flow.volume() < 0) {
            diagnostics.report(Code.OUT_OF_RANGE, flow.at(), "a demand cannot be negative", "correct the number");
        }
        if (!plant.checkNode(flow.source(), flow.at()) || !plant.checkNode(flow.target(), flow.at())) {
            return false;
        }
        String from = plant.siteOf(flow.source());
        String to = plant.siteOf(flow.target());
        boolean routable = !from.equals(to) && equipment.hasRouter(from) && equipment.hasRouter(to);
        if (!routable && flow.volume() > 0) {
            notes.leftOut("demands that do not join two routers", from + " to " + to);
        }
        return routable;
    }

    private Ends endsOf(Flow flow) {
        return new Ends(plant.siteOf(flow.source()), plant.siteOf(flow.target()));
    }

    /** The unit of the flows that state none. */
    private BigDecimal guessUnit(List<Flow> flows) {
        Map<Ends, BigDecimal> bare = flows.stream()
                .filter(flow -> flow.unit() == null)
                .collect(Collectors.toMap(this::endsOf, flow -> BigDecimal.valueOf(flow.volume()), BigDecimal::add));
        BigDecimal unit = BigDecimal.ONE;
        if (bare.isEmpty()) {
            return unit;
        }
        BigDecimal largest = Collections.max(bare.values());
        while (largest.multiply(unit).doubleValue() > LARGEST_PLAUSIBLE_GBPS) {
            unit = unit.movePointLeft(1);
        }
        notes.guessed("one unit of demand is " + unit.toPlainString() + " Gb/s; set 'traffic.scale' if it is not");
        return unit;
    }

    /** The section that stands in for missing traffic. Larger networks get smaller demands, to fit the spectrum. */
    String gravitySection() {
        int routers = equipment.routers().size();
        if (routers > Traffic.MAX_GRAVITY_SITES) {
            return "";
        }
        String largest = Figures.rounded(Math.max(0.1, Math.min(40, 64_000.0 / routers / routers)), 1);
        notes.guessed("the source has no traffic, so 'traffic.gravity' makes up demands of up to " + largest + " Gb/s");
        return "\ntraffic:\n  gravity: {largest_gbps: " + largest + ", seed: 1}\n";
    }

    private static Ends reversed(Ends ends) {
        return new Ends(ends.second(), ends.first());
    }
}
