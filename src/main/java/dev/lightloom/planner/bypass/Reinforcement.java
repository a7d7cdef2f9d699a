package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.Sizing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds or reroutes links until every LSP can be protected, or no change helps. A topology that stays connected in every
 * failure is not enough: a link that crosses two fibers needs one bypass that avoids both.
 */
final class Reinforcement {
    private static final int LSPS_SAMPLED = 24;
    private static final int HOPS_TRIED = 8;

    private record Exposed(Trunk trunk, int exposure) {}

    private record Rated(Backbone backbone, double gainPerPrice) {}

    private final Network network;
    private final RsvpSettings.Scheme scheme;
    private final LinkChanges changes;

    Reinforcement(Network network, RsvpSettings.Scheme scheme) {
        this.network = network;
        this.scheme = scheme;
        changes = new LinkChanges(network);
    }

    Backbone reinforce(Backbone start) {
        Backbone backbone = start;
        // Each round lowers the exposure, so there cannot be more rounds than this.
        for (int rounds = exposure(start, trunks(start)); rounds > 0; rounds--) {
            Optional<Backbone> better = improve(backbone);
            if (better.isEmpty()) {
                break;
            }
            backbone = better.get();
        }
        return backbone;
    }

    private List<Trunk> trunks(Backbone backbone) {
        Evaluator igp = new Evaluator(backbone.layout(), Evaluator.Precision.EXACT);
        igp.route();
        return Trunk.of(network, igp.paths());
    }

    private Optional<Backbone> improve(Backbone backbone) {
        List<Trunk> trunks = trunks(backbone);
        List<Exposed> exposed = exposed(backbone, trunks);
        int total = exposed.stream().mapToInt(Exposed::exposure).sum();
        Facilities facilities = new Facilities(backbone, scheme);
        LspRouter router = new LspRouter(facilities);
        Set<Facility> tried = new HashSet<>();
        for (Exposed lsp : exposed) {
            int[] path = router.shortest(lsp.trunk());
            for (int position = 0; position < path.length && tried.size() < HOPS_TRIED; position++) {
                Facility facility = facilities.guarding(path, position);
                if (router.exposure(lsp.trunk(), facility) > 0 && tried.add(facility)) {
                    Optional<Backbone> better = ranked(
                                    backbone,
                                    changes.around(backbone, lsp.trunk(), path, position),
                                    sample(exposed, lsp))
                            .stream()
                            .filter(changed -> exposure(changed, trunks) < total)
                            .findFirst();
                    if (better.isPresent()) {
                        return better;
                    }
                }
            }
        }
        return total == 0
                ? Optional.empty()
                : withSpans(backbone, exposed.stream().map(Exposed::trunk).toList(), total);
    }

    private static List<Exposed> sample(List<Exposed> exposed, Exposed first) {
        int stride = 1 + exposed.size() / LSPS_SAMPLED;
        return Stream.concat(
                        Stream.of(first),
                        IntStream.range(0, exposed.size())
                                .filter(i -> i % stride == 0)
                                .mapToObj(exposed::get))
                .distinct()
                .toList();
    }

    /** The changes that help these LSPs, the most for the money first. */
    private List<Backbone> ranked(Backbone backbone, List<LinkChanges.Change> candidates, List<Exposed> sample) {
        int before = sample.stream().mapToInt(Exposed::exposure).sum();
        List<Trunk> trunks = sample.stream().map(Exposed::trunk).toList();
        List<Rated> rated = new ArrayList<>();
        for (LinkChanges.Change change : candidates) {
            Backbone changed = new Backbone(network, change.appliedTo(backbone.links()));
            int gain = change.links().stream().allMatch(link -> canBeLit(changed, link))
                    ? before - exposure(changed, trunks)
                    : 0;
            if (gain > 0) {
                rated.add(new Rated(changed, gain / change.price()));
            }
        }
        return rated.stream()
                .sorted(Comparator.comparingDouble(one -> -one.gainPerPrice()))
                .map(Rated::backbone)
                .toList();
    }

    /** When no single change helps, several together may: adds every missing span, and drops those that are not needed. */
    private Optional<Backbone> withSpans(Backbone backbone, List<Trunk> trunks, int total) {
        List<DraftLink> spans = changes.spans(backbone);
        Backbone all = with(backbone, spans);
        List<DraftLink> needed =
                spans.stream().filter(span -> canBeLit(all, span)).toList();
        int least = exposure(with(backbone, needed), trunks);
        if (least >= total) {
            return Optional.empty();
        }
        for (DraftLink span : needed) {
            List<DraftLink> fewer =
                    needed.stream().filter(other -> !other.equals(span)).toList();
            needed = exposure(with(backbone, fewer), trunks) <= least ? fewer : needed;
        }
        return Optional.of(with(backbone, needed));
    }

    /** The design's links with a twin beside each that is too small; empty if there is none, or none may be added. */
    Optional<Backbone> widen(TunnelDesign design) {
        List<DraftLink> twins = changes.twins(design.backbone(), link -> {
            Sizing size = design.bill().size(link);
            return size.lit() && size.shortfallGbps() > 0;
        });
        return twins.isEmpty() ? Optional.empty() : Optional.of(with(design.backbone(), twins));
    }

    private Backbone with(Backbone backbone, List<DraftLink> more) {
        return new Backbone(
                network, Stream.concat(backbone.links().stream(), more.stream()).toList());
    }

    /** Whether a transceiver suits the link, and both routers have a port for each of their links. */
    private boolean canBeLit(Backbone backbone, DraftLink link) {
        Layout layout = backbone.layout();
        int number = backbone.links().indexOf(link);
        return new Sizing(layout).of(number, 0).lit()
                && IntStream.of(2 * number, 2 * number + 1)
                        .map(layout::tail)
                        .allMatch(router ->
                                layout.degree(router) <= network.router(router).maxPorts());
    }

    private int exposure(Backbone backbone, List<Trunk> trunks) {
        return exposed(backbone, trunks).stream().mapToInt(Exposed::exposure).sum();
    }

    private List<Exposed> exposed(Backbone backbone, List<Trunk> trunks) {
        LspRouter router = new LspRouter(new Facilities(backbone, scheme));
        return trunks.stream()
                .map(trunk -> new Exposed(trunk, router.exposure(trunk, router.shortest(trunk))))
                .filter(lsp -> lsp.exposure() > 0)
                .toList();
    }
}
