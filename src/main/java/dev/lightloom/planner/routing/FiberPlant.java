package dev.lightloom.planner.routing;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.OpticalSettings;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** The fibers and their risks. A risk is what one cut takes: a fiber, or, numbered after the fibers, a shared-risk group. */
public final class FiberPlant {
    private final Inventory inventory;
    private final List<Fiber> fibers;
    private final List<String> riskNames = new ArrayList<>();
    private final Map<String, Integer> siteNumbers = new HashMap<>();
    private final Map<String, Integer> fiberNumbers = new HashMap<>();
    private final BitSet[] risksOfFiber;
    private final BitSet promised = new BitSet();
    private final BitSet separating = new BitSet();
    private final int[][] islands;

    FiberPlant(Inventory inventory) {
        this.inventory = inventory;
        fibers = List.copyOf(inventory.fibers().values());
        inventory.sites().keySet().forEach(site -> siteNumbers.put(site, siteNumbers.size()));
        risksOfFiber = new BitSet[fibers.size()];
        for (Fiber fiber : fibers) {
            risksOfFiber[fiberNumbers.size()] = new BitSet();
            fiberNumbers.put(fiber.name(), fiberNumbers.size());
            addRisk(Design.FailureKind.FIBER, fiber.name(), List.of(fiber.name()));
        }
        inventory.sharedRiskGroups().forEach((group, members) -> addRisk(Design.FailureKind.SRLG, group, members));
        int[] whole = islandsAfter(riskNames.size());
        islands = IntStream.range(0, riskNames.size())
                .mapToObj(this::islandsAfter)
                .toArray(int[][]::new);
        IntStream.range(0, islands.length)
                .filter(risk -> !Arrays.equals(islands[risk], whole))
                .forEach(separating::set);
    }

    private void addRisk(Design.FailureKind kind, String name, Collection<String> members) {
        members.forEach(fiber -> risksOfFiber[fiber(fiber)].set(riskNames.size()));
        promised.set(riskNames.size(), inventory.design().failures().contains(kind));
        riskNames.add(Keyword.of(kind) + " " + name);
    }

    /** For each site, the lowest-numbered site that it still reaches. */
    private int[] islandsAfter(int risk) {
        UnionFind<Integer> parts = new UnionFind<>(new HashSet<>(siteNumbers.values()));
        for (int fiber = 0; fiber < fibers.size(); fiber++) {
            if (!risksOfFiber[fiber].get(risk)) {
                parts.union(firstSite(fiber), secondSite(fiber));
            }
        }
        Map<Integer, Integer> lowest = new HashMap<>();
        return IntStream.range(0, siteCount())
                .map(site -> lowest.computeIfAbsent(parts.find(site), unused -> site))
                .toArray();
    }

    public int siteCount() {
        return siteNumbers.size();
    }

    public int site(String name) {
        return requireNonNull(siteNumbers.get(name), name);
    }

    public int fiberCount() {
        return fibers.size();
    }

    public int fiber(String name) {
        return requireNonNull(fiberNumbers.get(name), name);
    }

    public Fiber fiber(int fiber) {
        return fibers.get(fiber);
    }

    public int firstSite(int fiber) {
        return site(fibers.get(fiber).ends().first());
    }

    public int secondSite(int fiber) {
        return site(fibers.get(fiber).ends().second());
    }

    /** The band, less what is reserved on this fiber. */
    public double usableGhz(int fiber) {
        OpticalSettings optical = inventory.optical();
        double usable = 0;
        double from = optical.band().lowGhz();
        for (FrequencyRange taken : Stream.concat(optical.reserved().stream(), fiber(fiber).reserved().stream())
                .sorted(Comparator.comparingDouble(FrequencyRange::lowGhz))
                .toList()) {
            usable += Math.max(0, Math.min(taken.lowGhz(), optical.band().highGhz()) - from);
            from = Math.max(from, taken.highGhz());
        }
        return usable + Math.max(0, optical.band().highGhz() - from);
    }

    public int riskCount() {
        return riskNames.size();
    }

    String riskName(int risk) {
        return riskNames.get(risk);
    }

    /** Whether the plan must survive this risk. */
    public boolean promised(int risk) {
        return promised.get(risk);
    }

    /** Whether this risk splits the plant. */
    boolean separates(int risk) {
        return separating.get(risk);
    }

    public boolean separates(int risk, int site, int otherSite) {
        return islands[risk][site] != islands[risk][otherSite];
    }

    boolean exposed(int fiber, BitSet risks) {
        return risksOfFiber[fiber].intersects(risks);
    }

    /** The risks that cut one of these fibers. */
    public BitSet risks(int[] route) {
        BitSet risks = new BitSet();
        Arrays.stream(route).forEach(fiber -> risks.or(risksOfFiber[fiber]));
        return risks;
    }

    /** The path with these named routes, which start at {@code site} and end at {@code otherSite}. */
    public OpticalPath path(int site, int otherSite, List<String> route, List<String> protectionRoute) {
        return new OpticalPath(inventory, this, site, otherSite, numbers(route), numbers(protectionRoute));
    }

    public OpticalPath path(int site, int otherSite, int[] route, int[] protectionRoute) {
        return new OpticalPath(inventory, this, site, otherSite, route, protectionRoute);
    }

    private int[] numbers(List<String> route) {
        return route.stream().mapToInt(this::fiber).toArray();
    }
}
