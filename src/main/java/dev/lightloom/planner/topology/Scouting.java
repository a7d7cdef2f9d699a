package dev.lightloom.planner.topology;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.search.Searchable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * One chain on many cores. In a large network nearly all moves fail, and the few that pass seldom meet. So scouts try moves on
 * copies of the chain's layout, and the chain tries only those that passed there, while the scouts look for the next. This is the
 * speculative annealing of Witte, Chamberlain and Franklin ("Parallel simulated annealing using speculative computation", 1991),
 * with stale layouts allowed. Scouts and rounds are fixed by the network, so the result does not depend on the number of threads.
 */
final class Scouting {
    /** The work of all scouts in one round, in evaluations of the whole layout. */
    private static final int ROUND = 5;

    /** A short search has shorter rounds, since a move can build only on those of earlier ones. */
    private static final int FEWEST_ROUNDS = 40;

    private static final class Scout implements Searchable {
        private final Workbench bench;
        private final SplittableRandom random;
        private final List<Workbench.Lead> leads = new ArrayList<>();

        /** Its share of the chain's work, which runs on the same clock. */
        private long charged;

        Scout(Layout start, Chains.Task task, SplittableRandom random) {
            this.random = random;
            bench = new Workbench(start, task, Evaluator.Approach.SKIM, random);
        }

        @Override
        public boolean propose(Metropolis test) {
            return bench.tryAny(test);
        }

        @Override
        public void keep() {
            leads.add(bench.lead());
            bench.undo();
        }

        @Override
        public void undo() {
            bench.undo();
        }

        @Override
        public long work() {
            return bench.work() + charged;
        }
    }

    private final Chain chain;
    private final List<Scout> scouts;

    Scouting(Layout start, Chains.Task task, int count, SplittableRandom seeds) {
        chain = new Chain(start, task, Evaluator.Approach.AT_ONCE, seeds.split());
        scouts = Stream.generate(seeds::split).limit(count).toList().parallelStream()
                .map(random -> new Scout(start, task, random))
                .toList();
    }

    /** The annealer's work is that of each scout. */
    Chains.Outcome run(Annealer annealer, DoubleConsumer progress) {
        long round = Math.max(1, Math.min(ROUND * chain.work() / scouts.size(), annealer.work() / FEWEST_ROUNDS));
        for (long searched = round; searched + chain.work() / scouts.size() < annealer.work(); searched += round) {
            long charged = chain.work() / scouts.size();
            long until = searched + charged;
            double done = (double) until / annealer.work();
            List<Workbench.Lead> leads = takeLeads();
            scouts.parallelStream().forEach(scout -> {
                scout.bench.copy(chain.bench());
                scout.charged = charged;
            });
            Stream<Runnable> searches =
                    scouts.stream().map(scout -> () -> annealer.runUntil(until, scout, scout.random));
            Stream.concat(Stream.<Runnable>of(() -> judge(leads, done)), searches).toList().parallelStream()
                    .forEach(Runnable::run);
            progress.accept(done);
        }
        judge(takeLeads(), 1);
        return chain.best();
    }

    private List<Workbench.Lead> takeLeads() {
        List<Workbench.Lead> leads =
                scouts.stream().flatMap(scout -> scout.leads.stream()).toList();
        scouts.forEach(scout -> scout.leads.clear());
        return leads;
    }

    private void judge(List<Workbench.Lead> leads, double done) {
        leads.forEach(chain::judge);
        chain.adapt(done);
    }
}
