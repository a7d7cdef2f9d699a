package dev.lightloom.benchmark;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.RouteCatalog;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Objective;
import dev.lightloom.planner.topology.AnnealedDesign;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Shared;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** JMH: one move on a finished design, evaluated to the end and taken back. A search leaves most moves much sooner. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class EvaluatorBenchmark {
    @Param({"nsfnet-2", "usnet-2"})
    public String network;

    private Layout layout;
    private Evaluator evaluator;
    private int[] links;
    private OpticalPath[] otherPaths;
    private int turn;

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(EvaluatorBenchmark.class.getSimpleName())
                        .addProfiler(GCProfiler.class)
                        .build())
                .run();
    }

    @Setup
    public void design() {
        Network numbered = new Network(
                Inventories.read(Shared.path("networks/gravity/" + network + ".yaml"), "design.effort=quick"));
        layout = new AnnealedDesign().design(numbered, Ledger.of(numbered), Progress.SILENT);
        evaluator = new Evaluator(layout, Evaluator.Precision.SAFE);
        evaluator.evaluate(Objective.NONE, Evaluator.REJECTED);
        evaluator.keep();
        links = layout.links().toArray();
        RouteCatalog catalog = numbered.routes();
        otherPaths = Arrays.stream(links)
                .mapToObj(link -> catalog.unprotected(layout.first(link), layout.second(link))
                        .get(1))
                .toArray(OpticalPath[]::new);
    }

    @Benchmark
    public double dropLink() {
        layout.remove(nextLink());
        return evaluateAndUndo();
    }

    @Benchmark
    public double reroute() {
        layout.setPath(nextLink(), otherPaths[turn]);
        return evaluateAndUndo();
    }

    @Benchmark
    public double changeAlternate() {
        int arc = 2 * nextLink();
        layout.setVia(arc, layout.only(layout.arcsFrom(layout.tail(arc))[0]), false);
        return evaluateAndUndo();
    }

    private int nextLink() {
        turn = (turn + 1) % links.length;
        return links[turn];
    }

    private double evaluateAndUndo() {
        double result = evaluator.evaluate(Objective.NONE, Evaluator.REJECTED) + evaluator.faults();
        evaluator.undo();
        return result;
    }
}
