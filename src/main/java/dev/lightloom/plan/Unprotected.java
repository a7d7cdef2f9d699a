package dev.lightloom.plan;

import java.util.List;

/**
 * A place where priority traffic is lost until the IGP has converged: traffic to these destinations reaches the
 * router, which may drop it, or has lost a next hop and may send it round a loop.
 *
 * @param failure {@code fiber NAME}, {@code srlg NAME}, {@code link NAME} or {@code router NAME}
 */
public record Unprotected(String failure, String router, List<String> destinations) {}
