package dev.lightloom.planner.topology;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.constraints.Goal;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.lfa.AlternatePicker;
import dev.lightloom.planner.resources.Sizing;
import dev.lightloom.planner.routing.Evaluator;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes random small changes to a layout.  */
final class Moves {
    /** Which changes are open to the search. */
    enum Freedom {
        /** Deployed links stay where they are. */
        ADDITIONS,
        /** All but the weights of deployed links. */
        ANYTHING,
        /** Those too, within a budget of changes. */
        SAVINGS
    }

    private enum Kind {
        ADD,
        DOUBLE,
        DROP,
        REWIRE,
        REPLACE,
        REROUTE,
        ALTERNATE,
        PROTECTION,
        TRANSCEIVER,
        WEIGHT,
        TAKE_BACK,
        SPLICE,
        SPLIT
    }

    private final Evaluator evaluator;
    private final Layout layout;
    private final Network network;
    private final AlternatePicker picker;
    private final PathChooser paths;
    private final SplittableRandom random;
    private final Freedom freedom;
    private final Reweighing weights;
    private final LinkEdits edits;
    private final @Nullable ChangeBudget budget;
    private final Goal goal;
    private final Sizing sizing;
    private final boolean mayAdd;
    private final Kind[] deck;
    private boolean movedLinks;

    Moves(Evaluator evaluator, AlternatePicker picker, Chains.Task task, SplittableRandom random) {
        this.evaluator = evaluator;
        this.picker = picker;
        freedom = task.freedom();
        goal = task.goal();
        this.random = random;
        layout = evaluator.layout();
        network = layout.network();
        paths = new PathChooser(layout);
        budget = task.budget();
        weights = new Reweighing(evaluator, freedom != Freedom.SAVINGS, random);
        edits = new LinkEdits(layout, paths, weights, freedom, random);
        sizing = new Sizing(layout);
        mayAdd = network.search().mayAddLinks();
        deck = Arrays.stream(Kind.values())
                .flatMap(kind -> Collections.nCopies(share(kind), kind).stream())
                .toArray(Kind[]::new);
    }
    /** How often a kind of move is drawn, against the others. */
    private int share(Kind kind) {
        return switch (kind) {
            case ADD, DOUBLE, DROP, REWIRE, REPLACE, SPLICE, SPLIT -> mayAdd ? shareOfRelinking(kind) : 0;
            case REROUTE -> thins() ? 20 : 30;
            case ALTERNATE -> network.usesAlternates() ? (mayAdd ? 4 : 15) : 0;
            case PROTECTION -> paths.mayProtect() ? 15 : 0;
            case TRANSCEIVER -> budget != null ? 20 : network.transceivers().size() > 1 ? 1 : 0;
            case WEIGHT -> weights.isOpen() ? 50 : 0;
            case TAKE_BACK -> budget == null ? 0 : 100;
        };
    }

    private int shareOfRelinking(Kind kind) {
        boolean additive = freedom == Freedom.ADDITIONS;
        return switch (kind) {
            case ADD -> 12;
            case DOUBLE -> additive ? 5 : 10;
            case DROP -> additive ? 3 : thins() ? 30 : 12;
            case REWIRE -> additive || thins() ? 30 : 16;
            case SPLICE, SPLIT -> !additive && network.usesSegments() ? 20 : 0;
            default -> 4;
        };
    }

    /** A large network starts with far too many links, and thinning them out is most of the work. Under TI-LFA it starts with few. */
    private boolean thins() {
        return mayAdd && freedom != Freedom.ADDITIONS && Workload.isLarge(network) && !network.usesSegments();
    }

    /** Whether the last move may have spoilt alternates that it did not choose. */
    boolean movedLinks() {
        return movedLinks;
    }

    /** Like the other moves, it changes the layout and returns true, or returns false, after which it must be undone. */
    boolean any() {
        return make(deck[random.nextInt(deck.length)]);
    }

    private boolean make(Kind kind) {
        movedLinks = true;
        int arc = anyArc();
        int link = linkOf(arc);
        return switch (kind) {
            case ADD -> addFrom(anyRouter());
            case DOUBLE -> duplicate(linkOf(heavier(arc, anyArc())));
            case DROP -> edits.drop(linkOf(lighter(arc, anyArc())));
            case REWIRE -> rewire(lighter(arc, anyArc()));
            case REPLACE -> replace(linkOf(lighter(arc, anyArc())), anyRouter());
            case REROUTE -> edits.reroute(link);
            case ALTERNATE -> changeAlternate(arc);
            case PROTECTION -> edits.reroute(link, !layout.path(link).opticallyProtected());
            case TRANSCEIVER -> changeTransceiver(link);
            case WEIGHT -> weights.any(link);
            case TAKE_BACK -> trade();
            case SPLICE -> edits.splice(arc, anyArcFrom(layout.tail(arc)));
            case SPLIT -> edits.split(link);
        };
    }

    /** Takes a change back, and mostly spends what that frees of the budget on another. */
    private boolean trade() {
        Kind next = deck[random.nextInt(deck.length)];
        // An alternate is chosen by the shortest paths, which are out of date after the first change.
        boolean made = requireNonNull(budget).takeOneBack(layout, random)
                && layout.linkCount() > 0
                && (next == Kind.ALTERNATE || random.nextInt(4) == 0 || make(next));
        movedLinks = true;
        return made;
    }

    /** A change on a path that is too slow: a link across a part of it, or one of its links shorter, dearer or gone. */
    boolean hasten(int[] path) {
        movedLinks = true;
        int link = linkOf(path[random.nextInt(path.length)]);
        int from = random.nextBoolean() ? 0 : random.nextInt(path.length);
        int to = random.nextBoolean() ? path.length - 1 : from + random.nextInt(path.length - from);
        return switch (random.nextInt(mayAdd ? 7 : 3)) {
            case 0 -> edits.shorten(link);
            case 1, 2 -> weights.isOpen() ? weights.raise(link) : edits.reroute(link);
            case 3 -> edits.drop(link);
            case 4 -> edits.add(layout.tail(path[from]), layout.head(path[to]), null) && edits.drop(link);
            default -> edits.add(layout.tail(path[from]), layout.head(path[to]), null);
        };
    }

    /** A change at a link that draws on something scarce. */
    boolean economise(int link) {
        movedLinks = true;
        int arc = Arcs.from(link, random.nextInt(2));
        return switch (random.nextInt(6)) {
            case 0, 1 -> changeTransceiver(link);
            case 2 -> edits.reroute(link, layout.path(link).opticallyProtected() && random.nextBoolean());
            case 3 -> mayAdd && replace(link, layout.tail(arc));
            default -> relieve(arc);
        };
    }

    /** A change at or near an arc that has a fault or is overfull. */
    boolean relieve(int arc) {
        movedLinks = true;
        int link = linkOf(arc);
        int nearby = anyArcFrom(random.nextBoolean() ? layout.tail(arc) : layout.head(arc));
        return switch (random.nextInt(mayAdd ? 8 : 5)) {
            case 0, 1 -> network.usesSegments() ? shiftRepair(arc, nearby) : changeAlternate(arc);
            case 2 -> edits.reroute(link);
            case 3 -> edits.reroute(linkOf(nearby));
            case 4 ->
                paths.mayProtect() && edits.reroute(link, !layout.path(link).opticallyProtected());
            case 5 -> edits.add(layout.tail(arc), layout.head(arc), layout.path(link));
            case 6 -> edits.drop(link);
            default ->
                edits.add(
                        layout.tail(nearby) == layout.tail(arc) ? layout.head(arc) : layout.tail(arc),
                        layout.head(nearby),
                        layout.path(link));
        };
    }

    /** Mostly an arc that the goal invites changes at, if there is one. */
    private int anyArc() {
        int arc;
        int tries = random.nextInt(8) == 0 ? 0 : layout.linkCount();
        do {
            arc = random.nextInt(layout.arcSlots());
        } while (!layout.exists(linkOf(arc))
                || (tries-- > 0
                        && !goal.invites(
                                layout, linkOf(arc), sizing.of(linkOf(arc), evaluator.needGbps(linkOf(arc))))));
        return arc;
    }

    private int anyRouter() {
        return random.nextInt(3) == 0 ? random.nextInt(network.routerCount()) : layout.tail(anyArc());
    }

    private int anyArcFrom(int router) {
        return layout.arcsFrom(router)[random.nextInt(layout.degree(router))];
    }

    private int lighter(int arc, int other) {
        return evaluator.needGbps(linkOf(arc)) <= evaluator.needGbps(linkOf(other)) ? arc : other;
    }

    private int heavier(int arc, int other) {
        return lighter(arc, other) == arc ? other : arc;
    }

    /** A second link on other fibers halves what one cut takes from a busy pair. */
    private boolean duplicate(int link) {
        return edits.add(layout.first(link), layout.second(link), random.nextInt(4) == 0 ? null : layout.path(link));
    }

    private boolean replace(int link, int router) {
        return edits.drop(link) && addFrom(router);
    }

    private boolean rewire(int arc) {
        // The end with fewer links has more need of this one.
        boolean swap = layout.degree(layout.head(arc)) < layout.degree(layout.tail(arc)) && random.nextBoolean();
        int router = swap ? layout.head(arc) : layout.tail(arc);
        return replace(linkOf(arc), router);
    }

    /** Adds a link to a router two hops away, which closes a triangle, or to the busier partner of two. */
    private boolean addFrom(int router) {
        for (int attempt = 0; attempt < 4; attempt++) {
            int one = partner(router);
            int two = partner(router);
            int peer = gbpsBetween(router, one) >= gbpsBetween(router, two) ? one : two;
            if (peer != router && layout.linkBetween(router, peer) < 0) {
                return edits.add(router, peer, null);
            }
        }
        return layout.degree(router) > 0 && duplicate(linkOf(heavier(anyArcFrom(router), anyArcFrom(router))));
    }

    private int partner(int router) {
        return layout.degree(router) == 0 || random.nextInt(4) == 0
                ? random.nextInt(network.routerCount())
                : layout.head(anyArcFrom(layout.head(anyArcFrom(router))));
    }

    private double gbpsBetween(int router, int other) {
        return layout.linkBetween(router, other) >= 0
                ? -1
                : network.traffic().gbps(router, other) + network.traffic().gbps(other, router);
    }

    /** A TI-LFA repair cannot be chosen. It follows the weights, and the fibers beneath the links near it. */
    private boolean shiftRepair(int arc, int nearby) {
        int beyond = linkOf(anyArcFrom(layout.head(nearby)));
        if (weights.isOpen() && random.nextBoolean()) {
            return weights.any(random.nextBoolean() ? linkOf(nearby) : beyond);
        }
        return layout.path(beyond).failsTogetherWith(layout.path(linkOf(arc)))
                ? edits.reroute(beyond)
                : mayAdd && edits.drop(linkOf(nearby));
    }

    private boolean changeAlternate(int arc) {
        movedLinks = false;
        if (picker.mayGoWithout() && random.nextInt(4) == 0) {
            layout.setVia(arc, Layout.NO_ARCS, true);
            return true;
        }
        int candidate = anyArcFrom(layout.tail(arc));
        for (int attempt = 0;
                attempt < 4 && picker.grade(arc, candidate).compareTo(AlternatePicker.Grade.SHARED) >= 0;
                attempt++) {
            candidate = anyArcFrom(layout.tail(arc));
        }
        if (!layout.canRepair(arc, candidate)
                || !picker.canUseAlternate(arc)
                || Arrays.equals(layout.via(arc), layout.only(candidate))) {
            return false;
        }
        layout.setVia(arc, layout.only(candidate), !picker.needsAlternate(arc));
        return true;
    }

    /** The cheapest type is taken anyway, so this matters only where ports or spectrum are short, or a deployed link may shrink. */
    private boolean changeTransceiver(int link) {
        movedLinks = false;
        return edits.retype(link);
    }
}
