package dev.lightloom.planner.draft;

import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.stream.Collectors;

/** A draft does not fit the equipment. It names every resource that ran out, so that the planner can try again. */
public final class ShortageException extends FindingException {
    private final List<Shortage> shortages;

    public ShortageException(List<Shortage> shortages) {
        super(shortages.stream().map(Shortage::message).collect(Collectors.joining("\n")));
        this.shortages = List.copyOf(shortages);
    }

    public List<Shortage> shortages() {
        return shortages;
    }
}
