package dev.lightloom.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Text files packed for the page. Configs repeat most of their lines, so each distinct line is stored once and a file
 * is a list of line numbers. Unlike a compressor's, these bytes are the same on every machine.
 *
 * @param files the files that fit, by name; the page points to the output folder for the rest
 */
record FileShelf(List<String> lines, SortedMap<String, List<Integer>> files) {
    private static final long BUDGET_CHARS = 6_000_000;
    private static final int CHARS_PER_LINE_NUMBER = 5;

    /** Packs the shortest files first, so that as many as possible fit. */
    static FileShelf of(SortedMap<String, String> texts) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        SortedMap<String, List<Integer>> files = new TreeMap<>();
        long used = 0;
        for (Map.Entry<String, String> file : texts.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().length()))
                .toList()) {
            List<String> lines = List.of(file.getValue().split("\n", -1));
            used += (long) CHARS_PER_LINE_NUMBER * lines.size()
                    + lines.stream()
                            .filter(line -> !numbers.containsKey(line))
                            .distinct()
                            .mapToLong(String::length)
                            .sum();
            if (used > BUDGET_CHARS) {
                break;
            }
            files.put(
                    file.getKey(),
                    lines.stream()
                            .map(line -> numbers.computeIfAbsent(line, unused -> numbers.size()))
                            .toList());
        }
        return new FileShelf(List.copyOf(numbers.keySet()), files);
    }
}
