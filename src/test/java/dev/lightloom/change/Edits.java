package dev.lightloom.change;

import dev.lightloom.inventory.Router;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Random edits of the kind that operators make, to the text of one of {@link RandomNetworks}' inventories. */
final class Edits {
    private static final Pattern GBPS = Pattern.compile("gbps: (\\d+)");

    private final Random random;
    private final List<String> lines;
    private final List<String> sites;
    private final Deque<String> addedSites = new ArrayDeque<>();
    private int serial;

    enum Kind {
        RAISE_DEMAND,
        LOWER_DEMAND,
        ADD_FIBER,
        ADD_SITE,
        REMOVE_SITE,
        SHARE_DUCT
    }

    Edits(long seed, int siteCount) {
        random = new Random(new SplittableRandom(~seed).nextLong());
        lines = new ArrayList<>(RandomNetworks.yaml(seed, siteCount).lines().toList());
        sites = Inventories.parse(yaml()).routers().values().stream()
                .map(Router::site)
                .toList();
    }

    /** FRR has no RSVP-TE. */
    Edits withoutFrr() {
        lines.replaceAll(line -> line.replace("platform: frr", "platform: sros"));
        return this;
    }

    String yaml() {
        return String.join("\n", lines) + "\n";
    }

    /** The same inventory as one text for each top-level key, with the entries of each in another order. */
    List<String> shuffledSections() {
        List<String> sections = new ArrayList<>();
        for (String section : yaml().split("(?m)^(?=\\w)", -1)) {
            List<String> own = new ArrayList<>(section.lines().toList());
            Collections.shuffle(own.subList(1, own.size()), random);
            sections.add(String.join("\n", own) + "\n");
        }
        Collections.shuffle(sections, random);
        return sections;
    }

    Kind next() {
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        if (kind == Kind.REMOVE_SITE && addedSites.isEmpty()) {
            kind = Kind.ADD_SITE;
        }
        List<String> pair = new ArrayList<>(sites);
        Collections.shuffle(pair, random);
        // New names sort before the old ones, which would shift any numbering that goes by position.
        String name = "a" + serial++;
        switch (kind) {
            case RAISE_DEMAND ->
                editOne(
                        "  - ",
                        line -> GBPS.matcher(line)
                                .replaceFirst(gbps ->
                                        "gbps: " + (Integer.parseInt(gbps.group(1)) + 20 + random.nextInt(150))));
            case LOWER_DEMAND -> editOne("  - ", line -> GBPS.matcher(line).replaceFirst("gbps: 1"));
            case ADD_FIBER -> addFiber(name, pair.get(0), pair.get(1));
            case ADD_SITE -> addSite(name + "x", pair.get(0), pair.get(1));
            case REMOVE_SITE -> {
                String site = addedSites.pop();
                lines.removeIf(line -> line.contains(site));
            }
            case SHARE_DUCT -> {
                for (int fiber = 0; fiber < 2; fiber++) {
                    editOne(
                            "  f",
                            line -> line.contains("srlgs") ? line : line.replace("}", ", srlgs: [" + name + "]}"));
                }
            }
        }
        return kind;
    }

    private void addSite(String site, String west, String east) {
        addedSites.push(site);
        add("sites:", site + ": {}");
        add("roadms:", site + "-roadm: {site: " + site + ", platform: openroadm}");
        add("routers:", site + "-r1: {site: " + site + ", platform: junos}");
        addFiber(site + "-west", site, west);
        addFiber(site + "-east", site, east);
        add("demands:", "- {from: " + site + ", to: " + west + ", gbps: 20}");
        add("demands:", "- {from: " + east + ", to: " + site + ", gbps: 20}");
    }

    private void addFiber(String name, String from, String to) {
        add("fibers:", name + ": {ends: [" + from + ", " + to + "], length_km: " + (50 + random.nextInt(600)) + "}");
    }

    private void add(String section, String entry) {
        lines.add(lines.indexOf(section) + 1, "  " + entry);
    }

    private void editOne(String start, UnaryOperator<String> edit) {
        int[] candidates = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(start))
                .toArray();
        int chosen = candidates[random.nextInt(candidates.length)];
        lines.set(chosen, edit.apply(lines.get(chosen)));
    }
}
