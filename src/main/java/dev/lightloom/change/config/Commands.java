package dev.lightloom.change.config;

import java.util.List;
import java.util.Optional;

/**
 * What takes a router from one config to another.
 *
 * @param lines to enter in configuration mode, after whatever must be done by hand
 * @param byHand the differences for which the dialect knows no command, each as what to do and the line
 */
public record Commands(List<String> lines, List<String> byHand) {
    /** The lines, if they make the whole change. */
    public Optional<List<String>> complete() {
        return byHand.isEmpty() ? Optional.of(lines) : Optional.empty();
    }
}
