package dev.lightloom.planner;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.SearchSettings;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.constraints.Breaches;
import dev.lightloom.planner.constraints.Loading;
import dev.lightloom.planner.constraints.NearMissException;
import dev.lightloom.planner.constraints.ProvedShortages;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.resources.ShortageException;
import dev.lightloom.planner.search.Effort;
import dev.lightloom.planner.search.Score;
import dev.lightloom.planner.services.ServicePlanner;
import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The attempts at one plan. Each that fails makes the next one wider, with a new seed, more effort, and less of whatever
 * allocation found short. It keeps the best plan and the nearest miss.
 */
final class Widening {
    /** By the number of routers, up to which there are this many attempts. Each takes longer in a larger network. */
    private static final NavigableMap<Integer, Integer> ATTEMPTS =
            new TreeMap<>(Map.of(12, 7, 30, 4, Integer.MAX_VALUE, 3));

    private static final int MOST_ROUTERS_FOR_MORE_EFFORT = 30;

    /** A plan that moves services is settled for after this many attempts. */
    private static final int ATTEMPTS_TO_SPARE_SERVICES = 3;

    /**
     * @param network with the attempt's search settings
     * @param heedsLimits if not, the attempt only finds out whether the best design without limits happens to fit them
     */
    record Attempt(Network network, boolean heedsLimits) {}

    private final Network network;
    private final boolean fresh;
    private final ServicePlanner services;
    private Ledger limits;
    private int attempts;
    private boolean heedsLimits;
    private @Nullable Plan best;
    private @Nullable Breaches nearest;

    Widening(Network network, boolean fresh, ServicePlanner services) {
        this.network = network;
        this.fresh = fresh;
        this.services = services;
        limits = Ledger.of(network);
    }

    /** Whether a better plan is still wanted. */
    boolean isOpen() {
        return best == null || !services.moved(best.services()).isEmpty();
    }

    boolean hasPlan() {
        return best != null;
    }

    boolean hasNext() {
        int most = requireNonNull(ATTEMPTS.ceilingEntry(network.routerCount())).getValue();
        return isOpen() && attempts < (best == null ? most : ATTEMPTS_TO_SPARE_SERVICES);
    }

    /** Penalties can keep a search from a design that fits, so the second attempt at a new network has none. */
    Attempt next() {
        int number = attempts++;
        heedsLimits = !(fresh && number == 1);
        SearchSettings asked = network.search();
        if (number == 0 || !heedsLimits) {
            return new Attempt(network, heedsLimits);
        }
        Design.Effort effort =
                network.routerCount() <= MOST_ROUTERS_FOR_MORE_EFFORT ? Effort.above(asked.effort()) : asked.effort();
        return new Attempt(
                network.searchedWith(asked.withEffort(effort, new SplittableRandom(asked.seed()).nextLong() + number)),
                true);
    }

    /** What the attempt under way may use. */
    Ledger limits() {
        return heedsLimits ? limits : Ledger.unlimited(network);
    }

    /**
     * Completes the first of these that can be, and keeps the plan if it is the best so far.
     *
     * @throws FindingException if one fails, and no design can succeed
     */
    void offer(List<Loading> loadings, Function<Loading, Plan> complete) {
        for (Loading loading : loadings) {
            try {
                Plan plan = complete.apply(loading);
                best = best == null || score(plan).beats(score(best)) ? plan : best;
                return;
            } catch (NearMissException e) {
                note(e.breaches());
            } catch (ShortageException e) {
                limits = heedsLimits ? limits.lowered(e.draft(), e.shortages()) : limits;
                Breaches breaches = new Breaches();
                e.shortages().forEach(breaches::add);
                note(breaches);
            }
        }
    }

    private Score score(Plan plan) {
        return Score.of(0, 0)
                .then(services.moved(plan.services()).size())
                .then(plan.unprotected().stream()
                        .mapToInt(loss -> loss.destinations().size())
                        .sum())
                .then(plan.cost());
    }

    private void note(Breaches miss) {
        if (nearest == null) {
            Breaches proved = ProvedShortages.of(network);
            if (proved.count() > 0) {
                throw new FindingException("no plan can keep the promise:" + proved.text());
            }
        }
        if (nearest == null || (heedsLimits && miss.count() < nearest.count())) {
            nearest = miss;
        }
    }

    /** @throws NearMissException if there is none */
    Plan plan() {
        if (best != null) {
            return best;
        }
        boolean thorough = network.search().effort() == Design.Effort.THOROUGH;
        throw new NearMissException(requireNonNull(nearest)
                .advise(thorough ? "another design.seed" : "design.effort: thorough, or another design.seed"));
    }
}
