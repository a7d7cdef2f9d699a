package dev.lightloom.planner.weights.coverage;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A coverage analysis for people. */
public final class CoverageText {
    private CoverageText() {}

    public static String of(Coverage coverage) {
        List<String> parts = new ArrayList<>(List.of(shares(coverage).text(), limits(coverage)));
        if (!coverage.unprotected().isEmpty()) {
            parts.add(unprotected(coverage.unprotected()));
        }
        if (!coverage.suggestions().isEmpty()) {
            parts.add(NewLink.table(coverage.suggestions()).text());
        }
        return String.join("\n", parts);
    }

    private static Table shares(Coverage coverage) {
        return new Table(
                coverage.name() + ": " + Figures.count(coverage.routers(), "router") + ", "
                        + Figures.count(coverage.links(), "link") + ", " + coverage.pairs() + " ordered pairs",
                List.of("coverage", "pairs", "share"),
                List.of(
                        row("link-protecting", coverage.linkProtecting()),
                        row("node-protecting", coverage.nodeProtecting()),
                        row("downstream", coverage.downstream()),
                        row("under fiber and SRLG cuts", coverage.underCuts())));
    }

    private static List<String> row(String kind, Coverage.Share share) {
        return List.of(kind, Integer.toString(share.pairs()), Figures.percent(share.share()));
    }

    private static String limits(Coverage coverage) {
        String bounds = "Whatever the weights, link-protecting coverage lies between "
                + Figures.percent(coverage.lowerBound()) + " and " + Figures.percent(coverage.upperBound()) + ".\n";
        Coverage.TrafficShare traffic = coverage.traffic();
        return traffic == null
                ? bounds
                : bounds + "Traffic protected on every hop: " + Figures.gbps(traffic.protectedGbps()) + " of "
                        + Figures.gbps(traffic.totalGbps()) + " (" + Figures.percent(traffic.share()) + ").\n";
    }

    private static String unprotected(List<UnprotectedPair> pairs) {
        StringBuilder text = new StringBuilder("Unprotected: " + Figures.count(pairs.size(), "pair") + "\n\n");
        pairs.stream()
                .collect(Collectors.groupingBy(
                        CoverageText::cause,
                        LinkedHashMap::new,
                        Collectors.mapping(UnprotectedPair::destination, Collectors.joining(", "))))
                .forEach((cause, destinations) -> text.append(cause)
                        .append("\n  to ")
                        .append(destinations)
                        .append('\n'));
        return text.toString();
    }

    private static String cause(UnprotectedPair pair) {
        String failure =
                switch (pair.reason()) {
                    case ONLY_FIBER, SHARED_RISK, WAY_ROUND_FAILS -> " (" + pair.failure() + ")";
                    case ONLY_LINK, NO_LOOP_FREE_NEIGHBOUR, PLATFORM, NOT_CONFIGURED -> "";
                };
        return pair.router() + " over " + String.join(" and ", pair.links()) + ": "
                + pair.reason().explanation() + failure;
    }
}
