package dev.lightloom.change.rollout;

import dev.lightloom.change.rollout.Task.Kind;
import dev.lightloom.plan.Link;
import dev.lightloom.verify.replay.IpTopology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Finds an order of moves in which the promise holds throughout: depth first, with the verifier as the judge of each position, after
 * McClurg, Hojjat, Cerny and Foster, "Efficient synthesis of network updates" (PLDI 2015). Effort is bounded, so a lapse in the result
 * does not prove that every order has one. Where it finds none, it goes as far as is safe, and crosses the lapse by the least harmful moves.
 */
final class Search {
    /** Divided by routers times links, this is how many positions may be replayed in search of an order. */
    private static final int EFFORT = 1_500_000;

    private static final int MOST_REPLAYS = 4_000;
    private static final int MOST_REPLAYS_TO_BACKTRACK = 400;
    private static final int MOST_STOPOVERS = 4;

    /** No other order can gain by putting these off. */
    private static final Set<Kind> NEVER_IN_THE_WAY =
            EnumSet.of(Kind.LIGHT, Kind.GROW, Kind.RAISE_MINIMUM, Kind.SEGMENTS_ON, Kind.RENUMBER);

    private final Change change;
    private final Stages stages;
    private final StepReplay replay;
    private final InterimAlternates interim;
    private final int effort;

    /** The count of replays at which the search must stop looking around. */
    private int budget;

    /** Moves that are safe one after the other, and whether they reach the new plan. */
    private record Way(List<Move> moves, boolean arrives) {}

    Search(Stages stages, StepReplay replay) {
        this.stages = stages;
        this.replay = replay;
        change = stages.change();
        interim = new InterimAlternates(stages, replay);
        effort = Math.min(
                MOST_REPLAYS,
                EFFORT
                        / Math.max(
                                1,
                                stages.terms().after().routers().size()
                                        * change.after().links().size()));
    }

    /** Whether the shortest way, with no link drained, is safe. That is soon known, and {@link #run} then finds no lapse. */
    boolean arrivesDirectly() {
        budget = effort / 2;
        return replay.at(change.start()).isSafe()
                && explore(change.start(), false, 0).arrives();
    }

    List<Move> run() {
        budget = effort;
        Position at = change.start();
        if (replay.at(at).isSafe()) {
            // A drained link takes its traffic one direction at a time. Some networks are safe only with both at once.
            for (boolean drain : List.of(true, false)) {
                // Each gets at least what arrivesDirectly had, so that the way which that found is found here too.
                budget = Math.max(budget, replay.count() + effort / 2);
                Way way = explore(at, drain, MOST_REPLAYS_TO_BACKTRACK);
                if (way.arrives()) {
                    return way.moves();
                }
            }
        }
        List<Move> moves = new ArrayList<>();
        while (!change.moves(at).isEmpty()) {
            List<Move> next = replay.at(at).isSafe()
                    ? explore(at, true, MOST_REPLAYS_TO_BACKTRACK).moves()
                    : List.of();
            moves.addAll(next.isEmpty() ? leastHarmful(at) : next);
            at = moves.get(moves.size() - 1).to();
        }
        return moves;
    }

    /** The whole way if there is one, and otherwise the first that ends in a corner. */
    private Way explore(Position start, boolean drain, int replaysToBacktrack) {
        int limit = budget;
        Set<Position> seen = new HashSet<>(List.of(start));
        Deque<List<Move>> taken = new ArrayDeque<>();
        Deque<Iterator<Supplier<Optional<List<Move>>>>> open =
                new ArrayDeque<>(List.of(options(start, drain).iterator()));
        Optional<Way> corner = Optional.empty();
        while (!open.isEmpty() && (corner.isEmpty() || replay.count() < limit)) {
            Optional<List<Move>> next = next(open.element(), seen);
            if (next.isPresent()) {
                Position at = next.get().get(next.get().size() - 1).to();
                taken.addLast(next.get());
                if (change.moves(at).isEmpty()) {
                    return new Way(taken.stream().flatMap(List::stream).toList(), true);
                }
                open.push(options(at, drain).iterator());
            } else {
                if (corner.isEmpty()) {
                    corner = Optional.of(
                            new Way(taken.stream().flatMap(List::stream).toList(), false));
                    limit = replay.count() + Math.min(replaysToBacktrack, (budget - replay.count()) / 2);
                }
                open.pop();
                taken.pollLast();
            }
        }
        return corner.orElseThrow();
    }

    /** The first option is always tried, so that a network too large to search is still walked make-before-break. */
    private Optional<List<Move>> next(Iterator<Supplier<Optional<List<Move>>>> options, Set<Position> seen) {
        for (boolean first = true; options.hasNext() && (first || replay.count() < budget); first = false) {
            Optional<List<Move>> found = options.next()
                    .get()
                    .filter(moves -> seen.add(moves.get(moves.size() - 1).to()));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Phase by phase, the moves as they are and then with other alternates; then all weights of a router in one commit; last of all, moves
     * that go only a part of the way. */
    private List<Supplier<Optional<List<Move>>>> options(Position at, boolean drain) {
        List<Move> moves = change.moves(at).stream()
                .map(move -> !drain && move.task().kind() == Kind.BRING_UP ? change.undrained(move.task(), at) : move)
                .toList();
        List<Supplier<Optional<List<Move>>>> options = new ArrayList<>();
        if (moves.isEmpty()) {
            return options;
        }
        Move first = moves.get(0);
        if ((NEVER_IN_THE_WAY.contains(first.task().kind()) || (drain && comesDrained(first)))
                && replay.isSafe(first, at)) {
            return List.of(() -> Optional.of(List.of(first)));
        }
        for (Step.Phase phase : Step.Phase.values()) {
            List<Move> own =
                    moves.stream().filter(move -> move.phase() == phase).toList();
            own.forEach(move ->
                    options.add(() -> Optional.of(List.of(move)).filter(unused -> replay.isSafe(move, at))));
            own.stream()
                    .filter(move -> move.task().kind() != Kind.ALTERNATES)
                    .forEach(move -> options.add(() -> interim.prepare(at, move)));
        }
        moves.stream()
                .filter(Move::setsWeights)
                .collect(Collectors.groupingBy(Move::routers, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.size() > 1)
                .forEach(own -> options.add(() -> interim.prepare(
                        at,
                        own.stream().reduce((one, other) -> one.and(other, at)).orElseThrow())));
        // The parts are worked out only if it comes to them, and once.
        Map<Move, List<Move>> parts = new HashMap<>();
        for (Move move : moves) {
            for (int part = 0; part < MOST_STOPOVERS; part++) {
                int index = part;
                options.add(() -> parts.computeIfAbsent(move, unused -> parts(move, at, drain)).stream()
                        .skip(index)
                        .findFirst()
                        .flatMap(some -> partly(at, some)));
            }
        }
        return options;
    }

    private boolean comesDrained(Move move) {
        return move.task().kind() == Kind.BRING_UP
                && End.of(change.links().of(move.task())).stream()
                        .allMatch(end -> change.weights().isDrained(end, move.to()));
    }

    private Optional<List<Move>> partly(Position at, Move part) {
        return part.task().kind() == Kind.ALTERNATES
                ? Optional.of(List.of(part)).filter(unused -> replay.isSafe(part, at))
                : interim.prepare(at, part);
    }

    private List<Move> parts(Move move, Position at, boolean drain) {
        return switch (move.task().kind()) {
            case REWEIGHT, DRAIN -> stopovers(move, at);
            case ALTERNATES ->
                change.alternates().due(at).getOrDefault(move.task().name(), Map.of()).entrySet().stream()
                        .map(due ->
                                change.alternates().move(move.task().name(), Map.of(due.getKey(), due.getValue()), at))
                        .toList();
            case BRING_UP ->
                drain
                        ? List.of(change.undrained(move.task(), at))
                        : change.moves(at).stream()
                                .filter(other -> other.task().equals(move.task()))
                                .toList();
            default -> List.of();
        };
    }

    private List<Move> stopovers(Move move, Position at) {
        Stage stage = stages.forwarding(at);
        Link link = stage.plan().linksById().get(move.task().name());
        if (link == null) {
            return List.of();
        }
        String router = move.routers().get(0);
        List<Link> up = change.links().up(at);
        return change
                .weights()
                .stopovers(
                        link,
                        router,
                        move.to().weight(new End(link.id(), router)),
                        new IpTopology(stage.inventory(), stage.plan()))
                .stream()
                .map(weight -> change.weights().move(link, router, weight, up, at))
                .toList();
    }

    /** Ends a lapse at once if some move does. Otherwise it presses on in the earliest phase, where the way out must lie. */
    private List<Move> leastHarmful(Position at) {
        List<Move> moves = new ArrayList<>();
        for (Move move : change.moves(at)) {
            if (move.task().kind() == Kind.BRING_UP && !replay.at(at).isSafe()) {
                moves.add(change.undrained(move.task(), at));
            }
            moves.add(move);
        }
        // Giving up an interim alternate is never the way through.
        Move best = moves.stream()
                .filter(move -> move.task().kind() != Kind.ALTERNATES)
                .findFirst()
                .orElse(moves.get(0));
        boolean stuck = replay.at(at).isSafe();
        for (int i = 0; i < moves.size() && (i == 0 || replay.count() < budget); i++) {
            Move move = moves.get(i);
            Optional<List<Move>> safe = replay.count() < budget ? partly(at, move) : Optional.empty();
            if (safe.isPresent()) {
                return safe.get();
            }
            if ((move.task().kind() == Kind.ALTERNATES ? !stuck : move.phase() == best.phase())
                    && NetworkState.HARM.compare(
                                    replay.of(move, at).state(),
                                    replay.of(best, at).state())
                            < 0) {
                best = move;
            }
        }
        return List.of(best);
    }
}
