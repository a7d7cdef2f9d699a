package dev.lightloom.change.rollout;

import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Link;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.replay.Cause;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for alternates under which a move is safe. It takes the verifier's first finding, and tries other alternates at the routers that
 * repair that failure until there are fewer findings. A router that does not take part in the move changes beforehand, so its choice
 * must be safe on both sides of it.
 */
record InterimAlternates(Stages stages, StepReplay replay) {
    /** The changes of alternates and then the move itself, if all of them keep the promise. */
    Optional<List<Move>> prepare(Position from, Move wanted) {
        List<Move> moves = new ArrayList<>();
        Position at = from;
        Move move = wanted;
        while (!replay.isSafe(move, at)) {
            Optional<Map<End, List<Alternate>>> found = improvement(at, move);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Map<End, List<Alternate>> changed = found.get();
            End end = changed.keySet().iterator().next();
            AlternateWork alternates = stages.change().alternates();
            if (at.weights().containsKey(end) && isHarmless(at, changed)) {
                moves.add(alternates.move(end.router(), changed, at));
                at = at.withAlternates(changed);
            } else {
                move = move.alsoDoing(alternates.words(changed, move.to()));
            }
            move = move.withAlternates(changed);
        }
        moves.add(move);
        return Optional.of(moves);
    }

    private Optional<Map<End, List<Alternate>>> improvement(Position at, Move move) {
        Verdict verdict = replay.unless(
                        its -> !its.findings().stream().allMatch(InterimAlternates::dependsOnAlternates), move, at)
                .orElse(null);
        if (verdict == null || verdict.findings().isEmpty()) {
            return Optional.empty();
        }
        Stage stage = stages.forwarding(move.to());

        for (Map<End, List<Alternate>> changed :
                candidates(stage, move.to(), verdict.findings().get(0))) {
            End end = changed.keySet().iterator().next();
            boolean withTheMove = move.routers().equals(List.of(end.router()))
                    || !at.weights().containsKey(end);
            if (replay.unless(its -> Verdict.HARM.compare(its, verdict) >= 0, move.withAlternates(changed), at)
                            .isPresent()
                    && (withTheMove || isHarmless(at, changed))) {
                return Optional.of(changed);
            }
        }
        return Optional.empty();
    }

    private boolean isHarmless(Position at, Map<End, List<Alternate>> changed) {
        return Verdict.HARM.compare(replay.at(at.withAlternates(changed)), replay.at(at)) <= 0;
    }

    private static boolean dependsOnAlternates(Finding finding) {
        return finding.state() == State.REPAIRING
                && !finding.message().contains(Cause.EQUAL_COST_HOPS_DOWN.explanation());
    }

    private List<Map<End, List<Alternate>>> candidates(Stage stage, Position at, Finding finding) {
        Failure failure = Failure.promised(stage.inventory(), stage.plan()).stream()
                .filter(each -> each.name().equals(finding.failure()))
                .findFirst()
                .orElse(Failure.NONE);
        List<Map<End, List<Alternate>>> candidates = new ArrayList<>();
        for (Link link : stage.plan().links()) {
            for (End end : End.of(link)) {
                if (failure.takesDown(link)
                        && !failure.routers().contains(end.router())
                        && (finding.kind() != Finding.Kind.DROP
                                || finding.subject().equals(end.router()))
                        && stage.pinsAlternates(end.router())) {
                    choices(stage, link, end, failure, at)
                            .distinct()
                            .filter(entries -> !entries.equals(at.alternates(end)))
                            .forEach(entries -> candidates.add(Map.of(end, entries)));
                }
            }
        }
        return candidates;
    }

    /** The final entries, each other link alone, each beside the present ones for a router to take whichever is loop-free, and none. */
    private Stream<List<Alternate>> choices(Stage stage, Link link, End end, Failure failure, Position at) {
        boolean perNeighbour =
                stage.inventory().router(end.router()).platform().has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR);
        List<String> others = stage.plan().links().stream()
                .filter(other -> other.touches(end.router()) && !failure.takesDown(other))
                .filter(other -> !perNeighbour
                        || !other.touches(link.endOpposite(end.router()).router()))
                .map(Link::id)
                .toList();
        List<String> present = at.alternates(end).stream()
                .filter(entry -> entry.destination() == null)
                .flatMap(entry -> entry.via().stream())
                .toList();
        Stream<List<Alternate>> pinned = Stream.concat(
                        others.stream().map(List::of),
                        others.stream()
                                .map(other -> Stream.concat(present.stream(), Stream.of(other))
                                        .distinct()
                                        .sorted()
                                        .toList()))
                .map(via -> List.of(new Alternate(end.router(), end.link(), null, via)));
        return Stream.concat(
                Stream.concat(Stream.of(stages.change().alternates().wanted(end)), pinned), Stream.of(List.of()));
    }
}
