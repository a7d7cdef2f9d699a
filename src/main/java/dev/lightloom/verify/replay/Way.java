package dev.lightloom.verify.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way that traffic may take.
 *
 * @param loss why it ends short of its destination; null if it arrives
 */
public record Way(int start, List<Hop> hops, @Nullable Cause loss) {}
