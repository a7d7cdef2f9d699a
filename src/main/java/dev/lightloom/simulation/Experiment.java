package dev.lightloom.simulation;

import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.support.UsageException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to simulate: every combination of a policy, a load and a port count.
 *
 * @param loads in Erlangs offered by each router
 * @param ports of each router; empty for those that the inventory gives it
 * @param requests counted for each combination, over all its runs
 * @param warmUp the requests that each run lets pass before it counts; null to choose by the load
 */
public record Experiment(
        List<Policy> policies,
        List<Double> loads,
        List<Integer> ports,
        long requests,
        int runs,
        @Nullable Long warmUp,
        long seed) {
    private static final double MAX_LOAD = 1e6;
    private static final int MAX_RUNS = 10_000;

    public Experiment {
        require(!policies.isEmpty() && !loads.isEmpty(), "a simulation needs a policy and a load");
        require(
                loads.stream().allMatch(load -> load >= 1e-6 && load <= MAX_LOAD),
                "--load must be from 0.000001 to 1000000 Erlangs");
        require(ports.stream().allMatch(count -> count >= 0), "--ports must not be negative");
        require(requests >= 1, "--requests must be at least 1");
        require(runs >= 1 && runs <= MAX_RUNS, "--runs must be from 1 to " + MAX_RUNS);
        require(warmUp == null || warmUp >= 0, "--warm-up must not be negative");
        policies = policies.stream().distinct().toList();
        loads = loads.stream().distinct().sorted().toList();
        ports = ports.stream().distinct().sorted().toList();
        runs = (int) Math.min(runs, requests);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new UsageException(problem);
        }
    }

    List<Combination> settings() {
        List<Combination> settings = new ArrayList<>();
        for (Policy policy : policies) {
            for (double load : loads) {
                if (ports.isEmpty()) {
                    settings.add(new Combination(policy, load, null));
                }
                ports.forEach(count -> settings.add(new Combination(policy, load, count)));
            }
        }
        return settings;
    }

    long requestsOfRun(int run) {
        return requests / runs + (run < requests % runs ? 1 : 0);
    }

    /** Unless stated, a tenth of a run, and at least the arrivals of ten holding times, up to 20,000. */
    long warmUpAt(double totalErlangs) {
        return warmUp != null
                ? warmUp
                : Math.max(requests / runs / 10, (long) Math.min(20_000, Math.ceil(10 * totalErlangs)));
    }
}
