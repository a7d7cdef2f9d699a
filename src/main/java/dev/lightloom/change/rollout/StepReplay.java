package dev.lightloom.change.rollout;

import static java.util.Objects.requireNonNull;

import dev.lightloom.plan.Plan;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Has the verifier replay positions, each only once. Most positions that a search tries are sunk by a failure that sank
 * one before, so those failures are replayed first. Only a full replay finds a position safe.
 */
final class StepReplay {
    private static final int MOST_SUSPECTS = 8;

    private final Stages stages;
    private final Map<Position, Verdict> verdicts = new HashMap<>();

    /** The last word on each position. One from a spot check may be milder than the truth. */
    private final Map<Position, Verdict> judged = new HashMap<>();

    /** The failures that last had findings, the latest first. */
    private List<String> suspects = List.of();

    StepReplay(Stages stages) {
        this.stages = stages;
    }

    /** How many positions have been replayed. */
    int count() {
        return judged.size();
    }

    Verdict at(Position position) {
        if (!verdicts.containsKey(position)) {
            Stage stage = stages.forwarding(position);
            verdicts.put(position, note(position, stage, Verifier.verify(stage.inventory(), stage.plan())));
        }
        return requireNonNull(verdicts.get(position));
    }

    /** The worse of the states after a move and within it, leaving aside the one from which it starts. */
    Verdict of(Move move, Position from) {
        return positions(move, from).map(this::at).max(Verdict.HARM).orElseThrow();
    }

    boolean isSafe(Move move, Position from) {
        return unless(verdict -> !verdict.isSafe(), move, from).isPresent();
    }

    /**
     * The verdict on a move, or nothing if one of its states is too bad.
     *
     * @param tooBad must stay true when a verdict gains findings
     */
    Optional<Verdict> unless(Predicate<Verdict> tooBad, Move move, Position from) {
        return positions(move, from).anyMatch(position -> is(tooBad, position))
                ? Optional.empty()
                : Optional.of(of(move, from));
    }

    private boolean is(Predicate<Verdict> tooBad, Position position) {
        if (!judged.containsKey(position) && !suspects.isEmpty()) {
            Stage stage = stages.forwarding(position);
            note(position, stage, Verifier.spotCheck(stage.inventory(), stage.plan(), Set.copyOf(suspects)));
        }
        Verdict known = judged.get(position);
        return (known != null && tooBad.test(known)) || tooBad.test(at(position));
    }

    private static Stream<Position> positions(Move move, Position from) {
        return Stream.concat(
                Stream.of(move.to()), Stream.ofNullable(move.between()).filter(between -> !between.equals(from)));
    }

    private Verdict note(Position position, Stage stage, Verification verification) {
        Verdict verdict = NetworkState.of(verification, outages(stage.plan()));
        judged.put(position, verdict);
        suspects = Stream.concat(
                        verdict.findings().stream().map(Finding::failure).filter(Objects::nonNull), suspects.stream())
                .distinct()
                .limit(MOST_SUSPECTS)
                .toList();
        return verdict;
    }

    private static List<String> outages(Plan plan) {
        Set<String> up = plan.linksById().keySet();
        return Stream.concat(
                        plan.lsps().stream()
                                .filter(lsp -> !up.containsAll(lsp.links()))
                                .map(lsp -> "LSP " + lsp.id()),
                        plan.services().stream()
                                .filter(service -> !up.containsAll(service.primary()))
                                .map(service -> "service " + service.id()))
                .map(tunnel -> tunnel + " has lost a link of its path")
                .toList();
    }
}
