package dev.lightloom.planner.weights;

import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.protection.lfa.AlternateSearch;
import dev.lightloom.planner.protection.lfa.Losses;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Score;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A layout with its weights and alternates settled, and how good it is.
 *
 * @param lostPairs pairs whose promised traffic may be lost
 * @param barePairs pairs without protection, whether they carry traffic or not
 * @param changes how many weights differ from the stated ones
 */
public record Candidate(Layout layout, Score score, int lostPairs, int barePairs, double cost, int changes) {
    private static final double GBPS_RESOLUTION = 1e-6;

    /** A copy of the layout with these weights, and the best alternates for them. */
    static Candidate of(WeightTask task, Layout from, int[] weights) {
        Layout layout = from.copy(from.slotsInUse());
        layout.links().forEach(link -> layout.setWeight(link, weights[link]));
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        AlternateSearch.improve(evaluator, task.constraints(layout));
        Losses losses = new Losses(evaluator);
        Appraisal found = task.appraiser(evaluator, 0).measure();
        Weighting weighting = new Weighting(task.problem(), weights);
        Score score = task.score(weighting, found)
                .then(Math.rint(losses.exposedGbps() / GBPS_RESOLUTION))
                .then(losses.pairs())
                .then(weighting.barePairs())
                .then(found.price())
                .then(weighting.changes());
        return new Candidate(layout, score, losses.pairs(), weighting.barePairs(), found.price(), weighting.changes());
    }

    public static Candidate best(Stream<Candidate> candidates) {
        return candidates.min(Comparator.comparing(Candidate::score)).orElseThrow();
    }

    boolean flawless() {
        return feasible() && lostPairs == 0 && barePairs == 0;
    }

    public boolean feasible() {
        return score.feasible();
    }
}
