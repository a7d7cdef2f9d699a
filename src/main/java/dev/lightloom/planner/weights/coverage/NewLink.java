package dev.lightloom.planner.weights.coverage;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import java.util.List;

/**
 * A link worth adding. Its gains come on top of those of the links suggested before it.
 *
 * @param weight high enough to leave every shortest path as it is
 */
public record NewLink(
        List<String> ends,
        List<String> route,
        int weight,
        String transceiver,
        double capacityGbps,
        double cost,
        int gainPairs,
        double gainGbps) {
    public static Table table(List<NewLink> links) {
        return new Table(
                "New links that help most, each on top of those above it",
                List.of("ends", "route", "weight", "capacity", "cost", "pairs gained", "traffic gained"),
                links.stream()
                        .map(link -> List.of(
                                String.join(", ", link.ends()),
                                String.join(", ", link.route()),
                                Integer.toString(link.weight()),
                                Figures.gbps(link.capacityGbps()),
                                Figures.plain(link.cost()),
                                Integer.toString(link.gainPairs()),
                                Figures.gbps(link.gainGbps())))
                        .toList());
    }
}
