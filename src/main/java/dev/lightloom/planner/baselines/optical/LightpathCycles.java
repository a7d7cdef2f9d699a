package dev.lightloom.planner.baselines.optical;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.protection.optical.Mesh;
import dev.lightloom.planner.protection.optical.Ring;
import dev.lightloom.planner.protection.optical.RingRouting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Theorem 6 as a design: RSVP-TE bypasses along cycles of links that go round the ring exactly once, so that a cut takes
 * one link of each. Only links between opposite nodes of an even ring can be left over, and those get 1+1 protection.
 */
public final class LightpathCycles {
    private final Mesh mesh;
    private final Ring ring;
    private final int size;
    /** By the ring positions of its ends, either way round. */
    private final Mesh.Edge[][] edges;

    private final List<Bypass> bypasses = new ArrayList<>();

    private LightpathCycles(Mesh mesh, Ring ring) {
        this.mesh = mesh;
        this.ring = ring;
        size = ring.size();
        edges = new Mesh.Edge[size][size];
        for (Mesh.Edge edge : mesh.edges()) {
            int first = ring.position(mesh.site(edge, 0));
            int second = ring.position(mesh.site(edge, 1));
            edges[first][second] = edge;
            edges[second][first] = edge;
        }
    }

    /**
     * The design, for the same inventory under {@code protection: rsvp}. Empty unless the inventory lists a full mesh on
     * a ring, with equal streams, room for one more on each link, and no stated route or protection.
     */
    public static Optional<Draft> design(Inventory inventory) {
        if (inventory.links().values().stream()
                .anyMatch(link -> !link.route().isEmpty() || link.opticallyProtected())) {
            return Optional.empty();
        }
        return Ring.of(inventory)
                .flatMap(ring -> Mesh.listed(inventory, RingRouting.NON_ALTERNATING)
                        .filter(mesh -> mesh.spareStreams().orElse(0) > 0
                                && mesh.edges().stream().allMatch(edge -> edge.firstProtected() > 0))
                        .map(mesh -> new LightpathCycles(mesh, ring)
                                .draft(mesh.spareStreams().orElseThrow())));
    }

    private Draft draft(int spareStreams) {
        int half = size / 2;
        for (int i = 0; i < half; i++) {
            for (int j = i + 1; j < half; j++) {
                protect(List.of(i, j, i + half, j + half), 4);
            }
            if (size % 2 == 1) {
                protect(List.of(i, i + half, size - 1), 3);
            } else if (spareStreams > 2 || (spareStreams == 2 && (size > 4 || i == 0))) {
                // These triangles reuse links of the other cycles; on four nodes they also overlap each other.
                protect(List.of(i, i + half, (i + half + 1) % size), 1);
            }
        }
        Set<String> bypassed = bypasses.stream().map(Bypass::link).collect(Collectors.toSet());
        List<DraftLink> links = mesh.edges().stream()
                .map(edge -> edge.options()
                        .get(bypassed.contains(id(edge)) ? 0 : edge.firstProtected())
                        .link())
                .toList();
        return Draft.of(links, List.of()).withTunnels(lsps(), bypasses);
    }

    /** Gives the first {@code links} links of a cycle their bypass in each direction. */
    private void protect(List<Integer> cycle, int links) {
        int length = cycle.size();
        for (int i = 0; i < links; i++) {
            int start = i;
            bypass(IntStream.range(0, length)
                    .mapToObj(step -> cycle.get((start + length - step) % length))
                    .toList());
            bypass(IntStream.range(0, length)
                    .mapToObj(step -> cycle.get((start + 1 + step) % length))
                    .toList());
        }
    }

    private void bypass(List<Integer> nodes) {
        int from = nodes.get(0);
        int to = nodes.get(nodes.size() - 1);
        List<String> links = IntStream.range(1, nodes.size())
                .mapToObj(i -> id(edges[nodes.get(i - 1)][nodes.get(i)]))
                .toList();
        bypasses.add(new Bypass(
                router(from) + "--" + router(to) + "-bypass",
                router(from),
                id(edges[from][to]),
                router(to),
                links,
                null));
    }

    private List<Lsp> lsps() {
        Inventory inventory = mesh.network().inventory();
        return inventory.demands().stream()
                .map(demand -> new Lsp(
                        demand.from() + "--" + demand.to(),
                        demand.from(),
                        demand.to(),
                        demand.gbps(),
                        List.of(id(edges[
                                ring.position(inventory.router(demand.from()).site())][
                                ring.position(inventory.router(demand.to()).site())])),
                        null))
                .toList();
    }

    private String router(int position) {
        return mesh.network().inventory().routersAt(ring.node(position)).get(0).name();
    }

    private static String id(Mesh.Edge edge) {
        return edge.options().get(0).link().id();
    }
}
