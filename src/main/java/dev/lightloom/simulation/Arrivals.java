package dev.lightloom.simulation;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.SimulationSettings;
import dev.lightloom.inventory.SimulationSettings.RequestClass;
import dev.lightloom.planner.services.engine.Request;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A Poisson stream of requests between routers chosen evenly, with exponential holding times of mean 1. It does not
 * depend on what is admitted, so all policies are offered the same requests.
 */
final class Arrivals {
    record Arrival(double time, double leavesAt, Request request, int requestClass) {}

    private final SimulationSettings settings;
    private final int routers;
    private final int fibers;
    private final double rate;
    private final SplittableRandom random;
    private double now;

    Arrivals(Inventory inventory, double load, long seed) {
        settings = inventory.simulation();
        routers = inventory.routers().size();
        fibers = inventory.fibers().size();
        rate = load * routers;
        random = new SplittableRandom(seed);
    }

    /** The grade that lets this many fibers of average odds go unprotected. */
    static double grade(RequestClass requestClass, int fibers) {
        return Math.max(0, 1 - (double) requestClass.unprotectedFibers() / Math.max(1, fibers));
    }

    Arrival next() {
        now += exponential() / rate;
        int from = random.nextInt(routers);
        int to = (from + 1 + random.nextInt(routers - 1)) % routers;
        int units = random.nextInt(settings.minUnits(), settings.maxUnits() + 1);
        int requestClass = requestClass();
        return new Arrival(
                now,
                now + exponential(),
                new Request(from, to, units, grade(settings.classes().get(requestClass), fibers)),
                requestClass);
    }

    private int requestClass() {
        List<RequestClass> classes = settings.classes();
        double rest = random.nextDouble();
        int last = 0;
        for (int number = 0; number < classes.size() && rest >= 0; number++) {
            // The shares may fall a little short of 1, and what is left over must not go to a class that has none.
            last = classes.get(number).share() > 0 ? number : last;
            rest -= classes.get(number).share();
        }
        return last;
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }
}
