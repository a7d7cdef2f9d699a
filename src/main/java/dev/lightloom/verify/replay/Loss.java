package dev.lightloom.verify.replay;

import java.util.List;

/**
 * Traffic to a destination that reaches a router and may not get further.
 *
 * @param loop the routers from this one back to itself; empty unless that is the cause
 */
public record Loss(String router, String destination, Cause cause, List<String> loop) {}
