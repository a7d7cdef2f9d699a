package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.OpticalSettings;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.support.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Whether stated frequencies can be lit. A link without a stated transceiver is taken to use the narrowest. */
final class SpectrumChecks {
    private static final double ANCHOR_GHZ = 193_100;
    private static final double GRID_GHZ = 6.25;

    private record Channel(String link, double centerThz, FrequencyRange range, Place place) {}

    private final Subject subject;
    private final OpticalSettings optical;
    private final Map<String, List<Channel>> channelsOn = new TreeMap<>();

    SpectrumChecks(Subject subject) {
        this.subject = subject;
        optical = subject.inventory().optical();
    }

    void run() {
        for (Transceiver type : subject.inventory().transceivers().values()) {
            if (type.slotGhz() > optical.band().widthGhz()) {
                subject.section("transceivers")
                        .child(type.name())
                        .child("width_ghz")
                        .report(
                                Code.BAD_FREQUENCY,
                                "transceiver " + quote(type.name()) + " is wider than the whole band of "
                                        + Figures.plain(optical.band().widthGhz()) + " GHz",
                                "correct 'width_ghz' or 'optical.band_thz'");
            }
        }
        subject.inventory().links().values().forEach(this::check);
        Set<List<Channel>> reported = new HashSet<>();
        channelsOn.forEach((where, channels) -> checkOverlaps(where, channels, reported));
    }

    private void check(ListedLink link) {
        double widthGhz = subject.transceiversFor(link).stream()
                .mapToDouble(Transceiver::slotGhz)
                .min()
                .orElse(GRID_GHZ);
        for (int i = 0; i < link.frequenciesThz().size(); i++) {
            double center = link.frequenciesThz().get(i);
            Channel channel = new Channel(
                    link.name(),
                    center,
                    FrequencyRange.around(center, widthGhz),
                    subject.place(link).child("frequencies_thz").item(i));
            checkUsable(channel, subject.fibers(link.route()));
            // Without a route, the link's own lightpaths are all that is known to share fibers.
            List<String> shared = link.route().isEmpty()
                    ? List.of("any route of " + quote(link.name()))
                    : link.route().stream()
                            .map(fiber -> "fiber " + quote(fiber))
                            .toList();
            shared.forEach(where -> channelsOn
                    .computeIfAbsent(where, unused -> new ArrayList<>())
                    .add(channel));
        }
    }

    private void checkUsable(Channel channel, List<Fiber> route) {
        double steps = (FrequencyRange.ghz(channel.centerThz()) - ANCHOR_GHZ) / GRID_GHZ;
        String what =
                "the " + Figures.plain(channel.range().widthGhz()) + " GHz around " + thz(channel.centerThz() * 1000);
        if (steps != Math.rint(steps)) {
            channel.place()
                    .report(
                            Code.BAD_FREQUENCY,
                            thz(channel.centerThz() * 1000) + " is off the 6.25 GHz grid",
                            "the nearest centre is " + thz(ANCHOR_GHZ + Math.rint(steps) * GRID_GHZ));
        } else if (!optical.band().contains(channel.range())) {
            channel.place()
                    .report(
                            Code.BAD_FREQUENCY,
                            what + " leave the band",
                            "stay between " + thz(optical.band().lowGhz()) + " and "
                                    + thz(optical.band().highGhz()) + ", or widen 'optical.band_thz'");
        }
        Stream.concat(optical.reserved().stream(), route.stream().flatMap(fiber -> fiber.reserved().stream()))
                .filter(channel.range()::overlaps)
                .findFirst()
                .ifPresent(reserved -> channel.place()
                        .report(
                                Code.BAD_FREQUENCY,
                                what + " overlap the reserved " + thz(reserved.lowGhz()) + " to "
                                        + thz(reserved.highGhz()),
                                "move the lightpath, or shrink the reservation"));
    }

    private static void checkOverlaps(String where, List<Channel> channels, Set<List<Channel>> reported) {
        Channel highest = null;
        for (Channel channel : channels.stream()
                .sorted(Comparator.comparingDouble(each -> each.range().lowGhz()))
                .toList()) {
            if (highest != null
                    && highest.range().overlaps(channel.range())
                    && reported.add(List.of(highest, channel))) {
                channel.place()
                        .report(
                                Code.FREQUENCY_CLASH,
                                "on " + where + ", " + thz(channel.centerThz() * 1000) + " overlaps "
                                        + thz(highest.centerThz() * 1000) + " of link " + quote(highest.link()) + " at "
                                        + highest.place(),
                                "move one, or remove it to have it allocated");
            }
            highest = highest == null
                            || channel.range().highGhz() > highest.range().highGhz()
                    ? channel
                    : highest;
        }
    }

    private static String thz(double ghz) {
        return Figures.rounded(ghz / 1000, 6) + " THz";
    }
}
