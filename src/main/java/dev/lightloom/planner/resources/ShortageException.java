package dev.lightloom.planner.resources;

import dev.lightloom.planner.model.Draft;
import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.stream.Collectors;

/** A draft does not fit the equipment. It names every resource that ran out, so that the planner can try again. */
public final class ShortageException extends FindingException {
    private final Draft draft;
    private final List<Shortage> shortages;

    public ShortageException(Draft draft, List<Shortage> shortages) {
        super(shortages.stream().map(Shortage::message).collect(Collectors.joining("\n")));
        this.draft = draft;
        this.shortages = List.copyOf(shortages);
    }

    public Draft draft() {
        return draft;
    }

    public List<Shortage> shortages() {
        return shortages;
    }
}
