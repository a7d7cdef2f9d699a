package dev.lightloom.inventory;

import java.util.Comparator;

/**
 * Traffic in one direction. Each end is a site or a router, and a site of one router is always named by that router.
 * Traffic from a dual-router site enters evenly at its live routers; traffic to one leaves at the first it reaches.
 */
public record Demand(String from, String to, double gbps) {
    public static final Comparator<Demand> ORDER =
            Comparator.comparing(Demand::from).thenComparing(Demand::to);
}
