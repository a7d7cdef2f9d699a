package dev.lightloom.planner.model;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.inventory.optics.LightBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to carry a link between two sites: a working route, perhaps a 1+1 route, and what follows from them. A circuit has its own. */
public final class OpticalPath {
    private final int startSite;
    private final int[] working;
    private final int[] protection;
    private final List<String> workingNames;
    private final List<String> protectionNames;
    private final BitSet workingRisks;
    private final long[] fatal;
    private final int[] fatalRisks;
    private final long[] repairable;
    private final long[] groups;
    private final double[] lightpathCosts;
    private final int[][] regenerators;
    private final double costPerGbps;
    private final double leastCost;
    private final double workingKm;
    private final double protectionKm;

    OpticalPath(
            Inventory inventory,
            FiberPlant plant,
            int startSite,
            int endSite,
            int[] working,
            int[] protection,
            @Nullable ListedLink circuit) {
        this.startSite = startSite;
        this.working = working;
        this.protection = protection;
        workingNames = plant.fiberNames(Arrays.stream(working));
        protectionNames = plant.fiberNames(Arrays.stream(protection));
        workingKm = circuit == null ? inventory.lengthKm(workingNames) : inventory.lengthKm(circuit);
        protectionKm = inventory.lengthKm(protectionNames);
        workingRisks = plant.risks(working);
        if (circuit != null) {
            workingRisks.or(plant.risksOf(circuit));
        }
        BitSet risks = (BitSet) workingRisks.clone();
        if (protection.length > 0) {
            risks.and(plant.risks(protection));
        }
        fatal = words(plant, risks, plant::promised);
        groups = words(plant, risks, plant::isGroup);
        fatalRisks = risks.stream().filter(plant::promised).toArray();
        repairable = words(plant, risks, risk -> plant.promised(risk) && !plant.separates(risk, startSite, endSite));
        List<Transceiver> types = List.copyOf(inventory.transceivers().values());
        boolean twoLasers =
                protection.length > 0 && !(plant.repeatsFrequencies(startSite) && plant.repeatsFrequencies(endSite));
        lightpathCosts = IntStream.range(0, types.size())
                .mapToDouble(type -> Reach.lightpathCost(
                                inventory, types.get(type), plant.budgets().get(type), workingNames, protectionNames)
                        + (twoLasers ? secondLasersCost(types.get(type)) : 0))
                .toArray();
        regenerators = plant.budgets().stream()
                .map(budget -> Stream.of(workingNames, protectionNames)
                        .flatMapToInt(
                                route -> Arrays.stream(regeneratorSites(inventory, plant, budget, startSite, route)))
                        .toArray())
                .toArray(int[][]::new);
        leastCost = Arrays.stream(lightpathCosts).min().orElse(0);
        costPerGbps = circuit != null
                ? 0
                : IntStream.range(0, types.size())
                        .mapToDouble(
                                type -> lightpathCosts[type] / types.get(type).rateGbps())
                        .min()
                        .orElse(0);
    }

    /** Routes that differ in frequency at one end do so at the other too, unless one is regenerated. */
    private static double secondLasersCost(Transceiver type) {
        return type.pluggable() == null ? 2 * type.secondTransponderCost() : Double.POSITIVE_INFINITY;
    }

    private static int[] regeneratorSites(
            Inventory inventory, FiberPlant plant, LightBudget budget, int start, List<String> route) {
        IntStream.Builder sites = IntStream.builder();
        int site = start;
        for (List<String> segment : Reach.segments(inventory, budget, route).orElse(List.of())) {
            if (site != start) {
                sites.add(site);
            }
            for (String fiber : segment) {
                site = plant.farSite(plant.fiber(fiber), site);
            }
        }
        return sites.build().toArray();
    }

    private static long[] words(FiberPlant plant, BitSet risks, IntPredicate wanted) {
        long[] words = new long[plant.riskCount() / Long.SIZE + 1];
        risks.stream().filter(wanted).forEach(risk -> words[risk / Long.SIZE] |= 1L << risk);
        return words;
    }

    public int[] working() {
        return working;
    }

    public int[] protection() {
        return protection;
    }

    public boolean opticallyProtected() {
        return protection.length > 0;
    }

    /** Of the working route. */
    public double lengthKm() {
        return workingKm;
    }

    /** Of the route that the light takes during a failure that the link outlives. */
    public double lengthKm(int failure) {
        return workingRisks.get(failure) ? protectionKm : workingKm;
    }

    public List<String> routeFrom(int site) {
        return from(site, workingNames);
    }

    public List<String> protectionRouteFrom(int site) {
        return from(site, protectionNames);
    }

    private List<String> from(int site, List<String> route) {
        List<String> directed = new ArrayList<>(route);
        if (site != startSite) {
            Collections.reverse(directed);
        }
        return List.copyOf(directed);
    }

    /** Infinite for a type that cannot follow the path. */
    public double lightpathCost(int type) {
        return lightpathCosts[type];
    }

    /** The price of one lightpath of the cheapest type. */
    public double leastCost() {
        return leastCost;
    }

    /** The sites at which a lightpath of this type is regenerated, if it goes as far as it can each time. */
    public int[] regenerators(int type) {
        return regenerators[type];
    }

    /** The price of capacity if it could be bought without rounding up to whole lightpaths. */
    public double costPerGbps() {
        return costPerGbps;
    }

    /** The promised risks that take the link down. */
    public int[] fatalRisks() {
        return fatalRisks;
    }

    /** Whether this promised risk takes the link down. */
    public boolean failsWith(int risk) {
        return (fatal[risk / Long.SIZE] & 1L << risk) != 0;
    }

    /** Whether some promised cut takes the link down and leaves its ends connected. */
    public boolean canBeCut() {
        return failsTogetherWith(this);
    }

    /** Whether a cut that leaves this path's ends connected takes down both this path and the other. */
    public boolean failsTogetherWith(OpticalPath other) {
        for (int word = 0; word < fatal.length; word++) {
            if ((repairable[word] & other.fatal[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** How many SRLGs, promised or not, take down both this path and the other. */
    public int sharedGroups(OpticalPath other) {
        int count = 0;
        for (int word = 0; word < groups.length; word++) {
            count += Long.bitCount(groups[word] & other.groups[word]);
        }
        return count;
    }

    /** Whether the two working routes share a fiber or a group, promised or not. */
    public boolean sharesRiskWith(OpticalPath other) {
        return workingRisks.intersects(other.workingRisks);
    }
}
