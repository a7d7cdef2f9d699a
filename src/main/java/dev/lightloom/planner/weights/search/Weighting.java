package dev.lightloom.planner.weights.search;

import dev.lightloom.planner.search.Score;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One set of weights under search, and its penalty. Call {@link #set}, then {@link #penalty}, then {@link #keep} or {@link #undo}. */
public final class Weighting {
    private static final double SLACK_KM = 1e-6;
    /** Traffic that is exposed anyway still gains from each hop that is protected. */
    private static final double PER_BARE_HOP = 0.2;
    /** The price of breaking a limit once, in the problem's units. */
    private static final double PER_EXCESS = 10;

    private static final int WORK_PER_MOVE = 100;

    private final WeightProblem problem;
    private final Distances distances;
    private final BarePairs pairs;
    private final PathSurvey survey;
    private final boolean surveys;
    /** By destination: what its exposed traffic is worth, and after those, how far its paths exceed the stretch. */
    private final double[] tallies;

    private final double[] keptTallies;
    private final int[] movedLinks;
    private final int[] oldWeights;
    private int moved;
    private int changes;
    private boolean scored = true;
    private long work;

    public Weighting(WeightProblem problem, int[] weights) {
        this.problem = problem;
        distances = new Distances(problem.graph, weights);
        pairs = new BarePairs(problem.graph, distances);
        survey = new PathSurvey(problem.graph, distances);
        surveys = problem.worth.length > 0 || problem.longestKm.length > 0;
        tallies = new double[surveys ? 2 * problem.graph.routers : 0];
        // The two links of a move may be tied to each other.
        movedLinks = new int[2 * weights.length];
        oldWeights = new int[movedLinks.length];
        changes = (int) Arrays.stream(problem.links)
                .filter(link -> weights[link] != problem.stated[link])
                .count();
        IntStream.range(0, tallies.length / 2).forEach(this::survey);
        keptTallies = tallies.clone();
    }

    public int weight(int link) {
        return distances.weights[link];
    }

    public int[] weights() {
        return distances.weights.clone();
    }

    /** Gives a link, and any that are tied to it, the allowed weight nearest to this one. */
    public void set(int link, long wanted) {
        for (int member : problem.tied[link]) {
            setOne(member, problem.clamp(link, wanted));
        }
    }

    private void setOne(int link, int weight) {
        if (weight != weight(link)) {
            movedLinks[moved] = link;
            oldWeights[moved++] = weight(link);
            countChange(link, weight);
            distances.set(link, weight);
            scored = false;
        }
    }

    /** Takes these weights, and keeps them. */
    public void assign(int[] weights) {
        for (int link : problem.free) {
            set(link, weights[link]);
        }
        keep();
    }

    private void countChange(int link, int weight) {
        changes += (weight == problem.stated[link] ? 0 : 1) - (weight(link) == problem.stated[link] ? 0 : 1);
    }

    /** Unprotected pairs, plus the worth of exposed traffic, plus a price for exceeding the limits. */
    public double penalty() {
        double sum = barePairs() + PER_EXCESS * problem.unit() * excess();
        for (int destination = 0; destination < tallies.length / 2; destination++) {
            sum += tallies[destination];
        }
        return sum;
    }

    public Score score() {
        return Score.of(excess(), 0).then(penalty());
    }

    /** The pairs that have neither an equal-cost path nor an alternate that survives every cut of their next hop. */
    public int barePairs() {
        update();
        return pairs.count;
    }

    /** 0 within the limits on changes and stretch, and otherwise at least 1. */
    public double excess() {
        update();
        double sum = Math.max(0, changes - problem.maxChanges);
        for (int i = tallies.length / 2; i < tallies.length; i++) {
            sum += tallies[i];
        }
        return sum;
    }

    /** How many weights differ from the stated ones. */
    public int changes() {
        return changes;
    }

    private void update() {
        if (!scored) {
            scored = true;
            pairs.update(movedLinks, oldWeights, moved);
            for (int destination = 0; surveys && destination < problem.graph.routers; destination++) {
                if (pairs.touched[destination]) {
                    survey(destination);
                }
            }
        }
    }

    private void survey(int destination) {
        survey.towards(destination, pairs.bare[destination]);
        int routers = problem.graph.routers;
        double exposed = 0;
        for (int source = 0; source < routers && problem.worth.length > 0; source++) {
            exposed += problem.worth[destination][source]
                    * (survey.exposed[source] + PER_BARE_HOP * survey.bareHops[source]);
        }
        double stretched = 0;
        for (int source = 0; source < routers && problem.longestKm.length > 0; source++) {
            double overKm = survey.lengthKm[source] - problem.longestKm[destination][source];
            stretched += overKm > SLACK_KM ? 1 + overKm / survey.lengthKm[source] : 0;
        }
        tallies[destination] = exposed;
        tallies[routers + destination] = stretched;
        work += 2L * problem.links.length + 3L * routers;
    }

    public void keep() {
        update();
        distances.keep();
        pairs.keep();
        System.arraycopy(tallies, 0, keptTallies, 0, tallies.length);
        moved = 0;
        work += WORK_PER_MOVE;
    }

    public void undo() {
        distances.undo();
        pairs.undo();
        while (moved > 0) {
            moved--;
            countChange(movedLinks[moved], oldWeights[moved]);
            distances.weights[movedLinks[moved]] = oldWeights[moved];
        }
        System.arraycopy(keptTallies, 0, tallies, 0, tallies.length);
        scored = true;
        work += WORK_PER_MOVE;
    }

    /** Roughly how many arcs have been looked at. */
    public long work() {
        return work + distances.work + pairs.work;
    }
}
