package dev.lightloom.inventory.validation;

import dev.lightloom.inventory.Fiber;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tells in constant time that a few fibers cannot be a cut, so that only the rare others need a search of the plant.
 * Fibers off a spanning forest get random labels, and each tree fiber the XOR of those whose cycle it lies on. The
 * labels across any cut then XOR to zero (Pritchard and Thurimella, "Fast computation of small cuts via cycle space
 * sampling", 2011). JGraphT finds only bridges, and by recursion as deep as the plant is long.
 */
final class CutFilter {
    private final Map<String, Long> labels = new HashMap<>();

    CutFilter(Collection<Fiber> fibers) {
        Map<String, List<Fiber>> fibersAt = new TreeMap<>();
        fibers.forEach(fiber -> fiber.ends()
                .both()
                .forEach(site -> fibersAt.computeIfAbsent(site, unused -> new ArrayList<>())
                        .add(fiber)));
        Map<String, Fiber> reachedBy = new HashMap<>();
        Set<String> seen = new HashSet<>();
        List<String> order = new ArrayList<>();
        for (String root : fibersAt.keySet()) {
            int next = order.size();
            if (seen.add(root)) {
                order.add(root);
            }
            for (; next < order.size(); next++) {
                for (Fiber fiber : fibersAt.getOrDefault(order.get(next), List.of())) {
                    String far = fiber.ends().opposite(order.get(next));
                    if (seen.add(far)) {
                        order.add(far);
                        reachedBy.put(far, fiber);
                    }
                }
            }
        }
        label(order, reachedBy, fibersAt);
    }

    /** From the leaves up, so that every fiber at a site but the one to its parent is labelled or off the forest. */
    private void label(List<String> order, Map<String, Fiber> reachedBy, Map<String, List<Fiber>> fibersAt) {
        Random random = new Random(1);
        for (int i = order.size() - 1; i >= 0; i--) {
            Fiber up = reachedBy.get(order.get(i));
            long sum = 0;
            for (Fiber fiber : fibersAt.getOrDefault(order.get(i), List.of())) {
                sum ^= fiber.equals(up) ? 0 : labels.computeIfAbsent(fiber.name(), unused -> random.nextLong());
            }
            if (up != null) {
                labels.put(up.name(), sum);
            }
        }
    }

    /** False only if losing these fibers separates nothing: their labels are then linearly independent. */
    boolean maySeparate(Collection<String> fibers) {
        List<Long> basis = new ArrayList<>();
        for (String fiber : fibers) {
            long rest = labels.getOrDefault(fiber, 0L);
            for (long vector : basis) {
                rest ^= (rest & Long.highestOneBit(vector)) == 0 ? 0 : vector;
            }
            if (rest == 0) {
                return true;
            }
            basis.add(rest);
        }
        return false;
    }
}
