package dev.lightloom.planner.constraints;

import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Bundle;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.resources.SizedLayout;
import dev.lightloom.planner.resources.Sizing;
import dev.lightloom.planner.routing.Delays;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Objective;
import org.jspecify.annotations.Nullable;

/** Gives an evaluator's layout its energy: what a goal makes of it, plus a penalty for each fault and breach. */
public final class Appraiser implements Objective {
    private final Evaluator evaluator;
    private final Layout layout;
    private final Goal goal;
    private final Constraints constraints;
    private final Overlay overlay;
    private final Sizing sizing;
    private double violationPrice;
    private double lossPrice;
    private double leniency;
    private @Nullable Appraisal last;
    private long overlayWork;

    public Appraiser(Evaluator evaluator, Goal goal, Constraints constraints, Overlay overlay) {
        this.evaluator = evaluator;
        this.goal = goal;
        this.constraints = constraints;
        this.overlay = overlay;
        layout = evaluator.layout();
        sizing = new Sizing(layout);
    }

    public Appraiser(Evaluator evaluator, Goal goal, Ledger limits) {
        this(evaluator, goal, Constraints.of(evaluator.layout(), limits), Overlay.NONE);
    }

    /** A loss is a fault that the promise allows. */
    public void setPenalties(double violation, double loss) {
        violationPrice = violation;
        lossPrice = loss;
    }

    /**
     * Turns each step in a link's price into a ramp, over this share of its need. Links end up nearly full, so with sharp steps almost any
     * move tips one over and is turned down. This is graduated optimization (Blake and Zisserman, "Visual Reconstruction", 1987).
     */
    public void setLeniency(double share) {
        leniency = share;
    }

    @Override
    public double faultPrice() {
        return layout.network().promise().strict() ? violationPrice : lossPrice;
    }

    @Override
    public double link(int link, double needGbps) {
        Bundle bundle = sizing.of(link, needGbps);
        return steering(link, bundle) + violationPrice * Capacity.breach(bundle);
    }

    private double steering(int link, Bundle bundle) {
        double steering = goal.steering(layout, link, bundle);
        Bundle below = leniency == 0 ? bundle : sizing.stepBelow(link, bundle, leniency * bundle.needGbps());
        double rampGbps = Math.min(leniency * bundle.needGbps(), bundle.capacityGbps() - below.capacityGbps());
        if (rampGbps <= 0) {
            return steering;
        }
        double spared = Math.max(0, 1 - (bundle.needGbps() - below.capacityGbps()) / rampGbps);
        return steering - spared * (steering - goal.steering(layout, link, below.carrying(bundle.needGbps())));
    }

    /**
     * The energy, or {@link Evaluator#REJECTED} if it is above the limit. Shortest paths must be up to date.
     *
     * @param certainFaults how many faults the caller knows that there are at least
     */
    public double energy(double limit, int certainFaults) {
        double fees = goal.fees(layout);
        // Slow paths show before any failure is replayed.
        double certain = fees + violationPrice * evaluator.delays().normalExcess() + delayCharge(evaluator.delays());
        if (evaluator.score(this, limit - certain, certainFaults) == Evaluator.REJECTED) {
            return Evaluator.REJECTED;
        }
        Loading loading = overlay.over(evaluator);
        overlayWork += loading.work();
        SizedLayout sized = new SizedLayout(layout, sizing, loading::needGbps);
        double price = 0;
        double steering = 0;
        for (int link : sized.links()) {
            price += goal.price(layout, link, sized.bundle(link));
            steering += steering(link, sized.bundle(link));
        }
        last = new Appraisal(
                loading,
                sized,
                loading.breaches(),
                constraints.breach(sized, loading),
                loading.losses(),
                price + fees,
                steering + fees + delayCharge(loading.delays()));
        double energy = energy(last);
        return energy > limit ? Evaluator.REJECTED : energy;
    }

    private double delayCharge(Delays delays) {
        return goal.delayPrice() == 0 ? 0 : goal.delayPrice() * delays.gbpsKm();
    }

    /** At today's penalties. */
    public double energy(Appraisal appraisal) {
        return appraisal.steering() + violationPrice * appraisal.violations() + lossPrice * appraisal.losses();
    }

    /** Evaluates the layout's changes in full. Its routers must be connected. */
    public Appraisal measure() {
        if (!evaluator.route()) {
            throw new IllegalStateException("the routers of a layout under appraisal are not connected");
        }
        energy(Double.POSITIVE_INFINITY, 0);
        return last();
    }

    /** Of the last layout that was evaluated to the end. */
    public Appraisal last() {
        return requireNonNull(last);
    }

    /** The links to aim at, in that layout. It must still stand. */
    public int[] culprits() {
        return last().shortfalls() == 0 ? new int[0] : constraints.culprits(last().sized());
    }

    public long work() {
        return evaluator.work() + overlayWork;
    }
}
