package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.plan.Alternate;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.support.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The two links between two sites share one route, and alternates lead through a third site, as between single
 * routers. Links are parallel or crossed so that such a way round ends at the far site's other router (Theorem 8). The
 * theorem gives a 1+1 link no alternate; here it has one too, for the loss of the router at its far end.
 */
final class IdenticalRouting {
    private static final double THEOREM_WORK = 0.3;
    /** Dual-router sites leave less slack than single routers, so the search that decides gets more work. */
    private static final double CROSSED_WORK = 2;

    private IdenticalRouting() {}

    static Draft draft(DualSites sites, Progress progress) {
        int size = sites.count();
        if (size < 3) {
            throw sites.refusal("repairs through a third site, so it needs three or more");
        }
        MeshDesign protection = cheapest(sites, progress);
        Mesh mesh = protection.mesh();
        List<DraftLink> links = new ArrayList<>();
        String[][] ids = new String[size * size][2];
        for (int index = 0; index < mesh.edges().size(); index++) {
            Mesh.Edge edge = mesh.edges().get(index);
            LinkOption option = protection.options().get(index);
            for (int near = 0; near < 2; near++) {
                int far = option.crossed() ? 1 - near : near;
                DraftLink link =
                        sites.link(sites.router(edge.first(), near), sites.router(edge.second(), far), option.path());
                links.add(link);
                ids[edge.first() * size + edge.second()][near] = link.id();
                ids[edge.second() * size + edge.first()][far] = link.id();
            }
        }
        List<Alternate> alternates = new ArrayList<>();
        for (int arc = 0; arc < ids.length && sites.network().usesAlternates(); arc++) {
            int via = protection.alternates().get(arc);
            for (int router = 0; router < 2 && via != Rerouting.NONE; router++) {
                alternates.add(new Alternate(
                        sites.router(arc / size, router).name(),
                        ids[arc][router],
                        null,
                        List.of(ids[arc - arc % size + via][router])));
            }
        }
        return Draft.of(links, alternates);
    }

    /** Theorem 8's connections, unless crossing every link is cheaper: then every triangle changes routers, on any plant. */
    private static MeshDesign cheapest(DualSites sites, Progress progress) {
        Optional<MeshDesign> byTheorem = Ring.of(sites.network().inventory())
                .flatMap(ring -> ProtectionSearch.run(mesh(sites, ring::crosses, 1), THEOREM_WORK, progress)
                        .best());
        if (byTheorem.filter(design -> design.protectedLinks() == 0).isPresent()) {
            return byTheorem.orElseThrow();
        }
        ConstraintWeighting crossed = ProtectionSearch.run(mesh(sites, route -> true, 1), CROSSED_WORK, progress);
        return Stream.concat(byTheorem.stream(), crossed.best().stream())
                .min(Comparator.comparingDouble(MeshDesign::cost).thenComparingInt(MeshDesign::protectedLinks))
                .or(() -> withMoreCapacity(sites, progress))
                .orElseGet(crossed::current);
    }

    /** For when nothing fits the links' own capacity. The draft is sized afterwards, so room that is not used is not bought. */
    private static Optional<MeshDesign> withMoreCapacity(DualSites sites, Progress progress) {
        return Stream.of(2, sites.count())
                .flatMap(headroom ->
                        ProtectionSearch.run(mesh(sites, route -> true, headroom), THEOREM_WORK, progress)
                                .best()
                                .stream())
                .findFirst();
    }

    private static Mesh mesh(DualSites sites, Predicate<List<String>> crossed, int headroom) {
        int size = sites.count();
        Design design = sites.network().inventory().design();
        LinkOptions options = new LinkOptions(sites.network(), RingRouting.ANY);
        // A link has half of the traffic, and all that must survive once the other router of its site has failed.
        double share = design.promise().restoreAll()
                ? 1
                : Math.max(0.5, design.promise().repairedFraction());
        List<Mesh.Edge> edges = new ArrayList<>();
        for (int low = 0; low < size; low++) {
            for (int high = low + 1; high < size; high++) {
                ListedLink link = ListedLink.between(
                        "",
                        new Ends(
                                sites.router(low, 0).name(),
                                sites.router(high, 0).name()));
                double needGbps = share * Math.max(sites.gbps(low, high), sites.gbps(high, low));
                List<LinkOption> ways = ways(options, link, headroom * needGbps, crossed);
                ways = ways.isEmpty() ? ways(options, link, needGbps, crossed) : ways;
                if (ways.isEmpty()) {
                    throw sites.noRoute(low, high);
                }
                edges.add(new Mesh.Edge(low, high, ways));
            }
        }
        List<Double> streams = IntStream.range(0, size * size)
                .mapToObj(arc -> design.promise().repairedFraction() * sites.gbps(arc / size, arc % size) / 2)
                .toList();
        return new Mesh(sites.network(), size, true, edges, streams);
    }

    private static List<LinkOption> ways(
            LinkOptions options, ListedLink link, double needGbps, Predicate<List<String>> crossed) {
        UnaryOperator<LinkOption> connected =
                option -> option.withCrossing(crossed.test(option.link().route()));
        return Stream.concat(
                        options.unprotected(link, needGbps).stream().map(connected),
                        options.opticallyProtected(link, needGbps).stream()
                                .limit(1)
                                .map(connected))
                .toList();
    }
}
