package dev.lightloom.simulation;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.SimulationSettings;
import dev.lightloom.planner.model.Network;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs experiments. Runs are independent and go in parallel; each has a seed of its own, so threads change nothing. */
public final class Simulator {
    private final Inventory inventory;
    private final Network network;
    private final Experiment experiment;

    private Simulator(Inventory inventory, Experiment experiment) {
        this.inventory = inventory;
        this.experiment = experiment;
        network = new Network(inventory);
    }

    public static Results run(Inventory inventory, Experiment experiment, Progress progress) {
        if (inventory.routers().size() < 2) {
            throw new FindingException(
                    "there is nothing to simulate: a request needs two routers, and the inventory has "
                            + inventory.routers().size());
        }
        return new Simulator(inventory, experiment).run(progress);
    }

    private Results run(Progress progress) {
        List<Combination> settings = experiment.settings();
        int runs = experiment.runs();
        long[] seeds = new SplittableRandom(experiment.seed()).longs(runs).toArray();
        int trials = Math.multiplyExact(settings.size(), runs);
        AtomicInteger done = new AtomicInteger();
        List<Trial.Tally> tallies = IntStream.range(0, trials)
                .parallel()
                .mapToObj(trial -> {
                    Combination setting = settings.get(trial % settings.size());
                    int run = trial / settings.size();
                    Trial.Tally tally =
                            new Trial(network, setting, seeds[run]).run(warmUp(setting), experiment.requestsOfRun(run));
                    progress.report("Simulating", (double) done.incrementAndGet() / trials);
                    return tally;
                })
                .toList();
        List<Measurement> points = IntStream.range(0, settings.size())
                .mapToObj(at -> point(
                        settings.get(at),
                        IntStream.range(0, runs)
                                .mapToObj(run -> tallies.get(run * settings.size() + at))
                                .toList()))
                .toList();
        return new Results(
                inventory.name(),
                experiment.requests(),
                runs,
                experiment.seed(),
                points.size() == 1 ? points.get(0).blocking() : null,
                points,
                notes());
    }

    private long warmUp(Combination setting) {
        return experiment.warmUpAt(setting.load() * inventory.routers().size());
    }

    private Measurement point(Combination setting, List<Trial.Tally> runs) {
        List<Measurement.ClassResult> classes = new ArrayList<>();
        for (SimulationSettings.RequestClass each : inventory.simulation().classes()) {
            int number = classes.size();
            Estimate achieved = estimate(runs, tally -> tally.restorability().get(number));
            classes.add(new Measurement.ClassResult(
                    each.unprotectedFibers(),
                    Arrivals.grade(each, network.plant().fiberCount()),
                    achieved.mean(),
                    achieved.ci95()));
        }
        Estimate blocking = estimate(runs, Trial.Tally::blocking);
        Estimate backups = estimate(runs, Trial.Tally::backupLightpaths);
        Estimate spare = estimate(runs, Trial.Tally::spareCapacity);
        return new Measurement(
                setting.policy(),
                setting.load(),
                setting.ports(),
                warmUp(setting),
                requireNonNull(blocking.mean()),
                blocking.ci95(),
                classes,
                backups.mean(),
                backups.ci95(),
                spare.mean(),
                spare.ci95());
    }

    private static Estimate estimate(List<Trial.Tally> runs, Function<Trial.Tally, Trial.Ratio> measure) {
        return Estimate.of(runs.stream().map(measure).mapToDouble(Trial.Ratio::value));
    }

    private List<String> notes() {
        int routers = inventory.routers().size();
        long exposed = IntStream.range(0, routers)
                .mapToLong(router -> IntStream.range(0, router)
                        .filter(other -> !network.failures()
                                .bridgesBetween(router, other)
                                .isEmpty())
                        .count())
                .sum();
        return exposed == 0
                ? List.of()
                : List.of("one fiber cut can separate " + Figures.percent(2.0 * exposed / routers / (routers - 1))
                        + " of the router pairs; their requests for full protection are blocked at any load");
    }
}
