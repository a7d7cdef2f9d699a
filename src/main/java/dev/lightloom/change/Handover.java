package dev.lightloom.change;

import dev.lightloom.change.config.Shapes;
import dev.lightloom.inventory.Adoption.Part;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Design.Protection;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Promise;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.plan.Link;
import dev.lightloom.platform.Grammar;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.render.Scope;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The parts of routers that pass between Lightloom and the operator. A part that is given up stays on its router, so the
 * commands start from the old file as it would have been without that part.
 */
final class Handover {
    private static final Pattern NEGATED_TI_LFA = Pattern.compile("(no|delete) .*(ti-lfa|post-convergence-lfa)");

    private final Output before;
    private final Output after;
    private final DeviceFiles files;

    /** By file, for the routers that are partly managed on either side. */
    private final SortedMap<String, String> sharedRouters = new TreeMap<>();

    /** The files that lose lines which must stay on their routers. */
    private final Set<String> shrinking = new TreeSet<>();

    private final Map<String, String> narrowed = new HashMap<>();

    Handover(
            Output before,
            Output after,
            DeviceFiles files,
            Optional<Inventory> oldInventory,
            Optional<Inventory> newInventory,
            Platforms platforms) {
        this.before = before;
        this.after = after;
        this.files = files;
        for (Output side : List.of(before, after)) {
            side.configs().forEach((file, text) -> {
                if (Scope.statedIn(text).isPresent()) {
                    sharedRouters.put(file, files.role(file, text).device());
                }
            });
        }
        Optional<AdoptedSegments> adopted =
                oldInventory.flatMap(old -> newInventory.map(now -> new AdoptedSegments(old, now)));
        sharedRouters.forEach((file, router) -> {
            if (!givenUp(file).isEmpty()
                    || (before.configs().containsKey(file)
                            && adopted.filter(each -> each.anyAt(router)).isPresent())) {
                shrinking.add(file);
            }
        });
        if (!shrinking.isEmpty()) {
            oldInventory.ifPresent(inventory ->
                    narrow(inventory, adopted.map(AdoptedSegments::stated).orElse(inventory), platforms));
        }
    }

    /** Whether the router has lines of its own among those of this file. */
    boolean isShared(String file) {
        return sharedRouters.containsKey(file);
    }

    /** The old file without the parts that are given up; empty if those cannot be told from the rest. */
    Optional<String> baseline(String file) {
        return shrinking.contains(file)
                ? Optional.ofNullable(narrowed.get(file))
                : Optional.of(before.configs().getOrDefault(file, ""));
    }

    List<String> notes() {
        Map<String, List<String>> routersByNote = new LinkedHashMap<>();
        sharedRouters.forEach((file, router) -> notes(file, router)
                .forEach(note -> routersByNote
                        .computeIfAbsent(note, unused -> new ArrayList<>())
                        .add(router)));
        return routersByNote.entrySet().stream()
                .map(note -> "On " + Wording.list(note.getValue()) + ", " + note.getKey())
                .toList();
    }

    private List<String> notes(String file, String router) {
        List<String> notes = new ArrayList<>();
        if (!givenUp(file).isEmpty()) {
            notes.add("Lightloom no longer writes these parts, and leaves their lines on the router: "
                    + words(givenUp(file)) + ".");
        }
        Set<Part> taken = written(after, file);
        taken.removeAll(written(before, file));
        if (!taken.isEmpty()) {
            notes.add(
                    "Lightloom now writes these parts, and the rollback removes their lines even if the router had them before: "
                            + words(taken) + ".");
        }
        if (scope(after, file).protection() == Protection.TI_LFA && switchesTiLfaOff(file)) {
            notes.add(
                    "the old file switched TI-LFA off. An interface that still states 'fast_reroute: ti-lfa' does not get it back, and so has NO repair: correct that key first.");
        }
        SortedSet<String> leaving = interfaces(before, router);
        leaving.removeAll(interfaces(after, router));
        if (!leaving.isEmpty()) {
            notes.add(
                    "only the managed lines of " + String.join(", ", leaving)
                            + " are removed. Take a link out of service by hand first, or it may stay up at its default weight.");
        }
        SortedSet<String> coming = interfaces(after, router);
        coming.removeAll(interfaces(before, router));
        if (!coming.isEmpty()
                && before.configs().containsKey(file)
                && !written(after, file).containsAll(Set.of(Part.INTERFACES, Part.IGP))) {
            notes.add("what is not managed of " + String.join(", ", coming) + " must be set up by hand.");
        }
        return notes;
    }

    private boolean switchesTiLfaOff(String file) {
        String old = before.configs().getOrDefault(file, "");
        Grammar grammar = files.role(file, old).grammar();
        Shapes switchOffs = new Shapes(grammar == null ? List.of() : grammar.switchOffs());
        return old.lines()
                .map(String::strip)
                .anyMatch(line ->
                        NEGATED_TI_LFA.matcher(line).matches() || (line.contains("ti-lfa") && switchOffs.match(line)));
    }

    /** A router that leaves the inventory gives up nothing: its managed lines are removed. */
    private Set<Part> givenUp(String file) {
        if (!after.configs().containsKey(file)) {
            return Set.of();
        }
        Set<Part> parts = written(before, file);
        parts.removeAll(written(after, file));
        // Tunnels are Lightloom's alone, and go when they are no longer planned.
        if (scope(before, file).protection() == Protection.RSVP
                && scope(after, file).parts().contains(Part.PROTECTION)) {
            parts.remove(Part.PROTECTION);
        }
        return parts;
    }

    private static Set<Part> written(Output side, String file) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        if (side.configs().containsKey(file)) {
            Scope scope = scope(side, file);
            parts.addAll(scope.parts());
            if (scope.protection() == Protection.NONE) {
                parts.remove(Part.PROTECTION);
            }
        }
        return parts;
    }

    /** The file of a router that is managed whole does not say how it is protected, and answers for that in any case. */
    private static Scope scope(Output side, String file) {
        return Scope.statedIn(side.configs().getOrDefault(file, ""))
                .orElseGet(() -> new Scope(
                        EnumSet.allOf(Part.class), side.plan().lsps().isEmpty() ? Protection.LFA : Protection.RSVP));
    }

    /** Renders the old side again. That counts only for a file which the same inventory and templates give as it is. */
    private void narrow(Inventory inventory, Inventory adopted, Platforms platforms) {
        SortedMap<String, Router> routers = new TreeMap<>(adopted.routers());
        Design design = inventory.design();
        for (String file : shrinking) {
            Scope now = scope(after, file);
            // A design without TI-LFA would have another MTU too, so there the part is left out instead.
            Set<Part> parts =
                    inventory.design().promise().protection() == Protection.TI_LFA ? written(after, file) : now.parts();
            routers.computeIfPresent(
                    sharedRouters.getOrDefault(file, ""),
                    (name, router) -> router.with(router.adoption()
                            .managing(parts.stream().filter(router::manages).collect(Collectors.toSet()))));
            Promise promise = design.promise();
            if (now.protection() == Protection.NONE && promise.protection() == Protection.LFA) {
                design = design.with(promise.withProtection(Protection.NONE, promise.priorityFraction()));
            }
        }
        try {
            Map<String, String> again = Renderer.render(inventory, before.plan(), platforms);
            narrowed.putAll(Renderer.render(adopted.withRouters(routers).withDesign(design), before.plan(), platforms));
            narrowed.keySet()
                    .removeIf(file -> !again.getOrDefault(file, "")
                            .equals(before.configs().get(file)));
        } catch (FindingException misfit) {
            // The inventory is not the one that the old plan was made for.
            narrowed.clear();
        }
    }

    private static SortedSet<String> interfaces(Output side, String router) {
        SortedSet<String> names = new TreeSet<>();
        for (Link link : side.plan().links()) {
            if (link.touches(router)) {
                names.add(link.endAt(router).bundle());
            }
        }
        return names;
    }

    private static String words(Set<Part> parts) {
        return parts.stream().map(Keyword::of).collect(Collectors.joining(", "));
    }
}
