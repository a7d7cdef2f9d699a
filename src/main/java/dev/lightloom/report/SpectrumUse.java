package dev.lightloom.report;

import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The channels and the reserved spectrum on one fiber, as shares of the band. */
public record SpectrumUse(Fiber fiber, List<Slice> channels, List<Slice> reserved) {
    /** A part of the band, where 0 is its lowest frequency and 1 its highest. */
    public record Slice(double start, double width) {
        static Slice of(FrequencyRange range, FrequencyRange band) {
            double low = Math.max(range.lowGhz(), band.lowGhz());
            return new Slice(
                    (low - band.lowGhz()) / band.widthGhz(),
                    (Math.min(range.highGhz(), band.highGhz()) - low) / band.widthGhz());
        }
    }

    static List<SpectrumUse> of(Inventory inventory, List<Link> links) {
        FrequencyRange band = inventory.optical().band();
        Map<String, List<FrequencyRange>> channels = new HashMap<>();
        links.stream()
                .flatMap(link -> link.lightpaths().stream())
                .flatMap(lightpath ->
                        Stream.concat(lightpath.segments().stream(), lightpath.protectionSegments().stream()))
                .forEach(segment -> segment.fibers()
                        .forEach(fiber -> channels.computeIfAbsent(fiber, unused -> new ArrayList<>())
                                .add(segment.range())));
        return inventory.fibers().values().stream()
                .map(fiber -> new SpectrumUse(
                        fiber,
                        slices(channels.getOrDefault(fiber.name(), List.of()).stream(), band),
                        slices(
                                Stream.concat(inventory.optical().reserved().stream(), fiber.reserved().stream()),
                                band)))
                .toList();
    }

    private static List<Slice> slices(Stream<FrequencyRange> ranges, FrequencyRange band) {
        return ranges.filter(band::overlaps)
                .sorted(Comparator.comparingDouble(FrequencyRange::lowGhz))
                .map(range -> Slice.of(range, band))
                .toList();
    }

    /** The share of the band that is lit. */
    public double lit() {
        return channels.stream().mapToDouble(Slice::width).sum();
    }
}
