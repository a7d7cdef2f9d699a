package dev.lightloom.change;

import dev.lightloom.change.optical.OpticalChange;
import dev.lightloom.change.optical.OpticalEdit;
import dev.lightloom.change.rollout.Checks;
import dev.lightloom.change.rollout.NetworkState;
import dev.lightloom.change.rollout.Procedure;
import dev.lightloom.change.rollout.Procedure.Operation;
import dev.lightloom.change.rollout.Rollout;
import dev.lightloom.change.rollout.RunbookCommands;
import dev.lightloom.change.rollout.Schedule;
import dev.lightloom.change.rollout.Stage;
import dev.lightloom.change.rollout.Step;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.RouterInterface;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterModels;
import dev.lightloom.support.FindingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each step of a schedule its commands, checks and rollback. The network after each step is rendered with the ordinary templates,
 * and the commands are those from one rendering to the next. They start from the files that were deployed, and end in the new ones.
 */
record Procedures(Platforms platforms, Inventory oldInventory, Inventory newInventory) {
    private static final Pattern WAIT = Pattern.compile("[!#] WAIT .*");

    /** @throws FindingException if some stage cannot be rendered as the routers will have it */
    Rollout of(Schedule schedule, Output before, Output after) {
        Snapshots snapshots = new Snapshots(platforms);
        Snapshot last = snapshots.whole(Stage.of(newInventory, after.plan()));
        if (!schedule.legs().isEmpty() && !last.output().configs().equals(after.configs())) {
            throw new FindingException("today's templates do not give the files of " + after.label()
                    + "; generate them again, or name the templates with --templates");
        }
        last = last.holding(after);
        Snapshot at = deployed(before, oldInventory);
        Snapshot first = schedule.legs().isEmpty()
                ? last
                : snapshots.next(at, schedule.first().get());
        List<Step> steps = new ArrayList<>();
        List<Stage> stages = new ArrayList<>(List.of(at.stage()));
        preparation(at, first, schedule.start()).ifPresent(step -> {
            steps.add(step);
            stages.add(first.stage());
        });
        at = first;
        for (Iterator<Schedule.Leg> legs = schedule.legs().iterator(); legs.hasNext(); ) {
            Schedule.Leg leg = legs.next();
            Snapshot next = legs.hasNext() ? snapshots.next(at, leg.stage().get()) : last;
            steps.add(leg.step()
                    .with(
                            steps.size() + 1,
                            procedure(
                                    at,
                                    next,
                                    leg.step().order().stream()
                                            .map(Step.Turn::router)
                                            .toList())));
            at = next;
            stages.add(at.stage());
        }
        return new Rollout(schedule.start(), AwaitedLight.inTurn(steps, stages));
    }

    private Snapshot deployed(Output output, Inventory inventory) {
        SortedMap<String, RouterModel> routers = new TreeMap<>();
        RouterModels.of(inventory, output.plan(), platforms).forEach(router -> routers.put(router.name(), router));
        return new Snapshot(Stage.of(inventory, output.plan()), output, routers);
    }

    private Optional<Step> preparation(Snapshot from, Snapshot to, NetworkState start) {
        Procedure procedure = procedure(from, to, List.of());
        List<String> devices =
                procedure.apply().stream().map(Operation::device).distinct().toList();
        if (devices.isEmpty()) {
            return Optional.empty();
        }
        List<String> interruptions = new ArrayList<>(Differ.hazards(changes(from, to), from.output(), to.output()));
        List<String> restarting = to.routers().values().stream()
                .filter(now -> Optional.ofNullable(from.routers().get(now.name()))
                        .filter(old -> !adjacencies(old).equals(adjacencies(now)))
                        .isPresent())
                .map(RouterModel::name)
                .filter(devices::contains)
                .toList();
        if (!restarting.isEmpty()) {
            interruptions.add("the IGP's settings change on " + Wording.list(restarting)
                    + ", and an adjacency may be down until both its ends have them");
        }
        return Optional.of(new Step(
                1,
                Step.Phase.PREPARE,
                List.of("update the names, settings and falling reservations of " + Wording.list(devices)),
                start,
                List.of(),
                interruptions,
                List.of(),
                procedure));
    }

    /** What two neighbours must agree on, or what starts the process afresh. */
    private static List<String> adjacencies(RouterModel router) {
        RouterModel.Routing igp = router.igp();
        return Stream.of(
                        igp.protocol(),
                        igp.instance(),
                        igp.level(),
                        igp.net() == null ? igp.area() : "",
                        igp.ipv6(),
                        igp.keyChain())
                .map(String::valueOf)
                .toList();
    }

    private Procedure procedure(Snapshot from, Snapshot to, List<String> order) {
        List<DeviceChange> changes = new ArrayList<>(changes(from, to));
        changes.sort(Comparator.comparingInt((DeviceChange change) -> turn(change, from, to, order))
                .thenComparing(DeviceChange::device)
                .thenComparingInt(change -> place(change, from, to)));
        List<Operation> apply = new ArrayList<>();
        List<Operation> rollback = new ArrayList<>();
        for (DeviceChange change : changes) {
            OpticalChange optical = change.optical();
            if (optical != null) {
                apply.addAll(requests(change, optical.apply()));
                rollback.addAll(0, requests(change, optical.rollback()));
                continue;
            }
            operation(change, change.apply(), change.applyByHand(), from, to).ifPresent(apply::add);
            operation(change, change.rollback(), change.rollbackByHand(), to, from)
                    .ifPresent(it -> rollback.add(0, it));
        }
        return new Procedure(
                apply,
                Checks.between(from.routers(), to.routers(), to.stage(), platforms),
                rollback,
                Checks.between(to.routers(), from.routers(), from.stage(), platforms));
    }

    private List<DeviceChange> changes(Snapshot from, Snapshot to) {
        Optional<Inventory> inventory = Optional.of(from.stage().inventory());
        DeviceFiles oldFiles = new DeviceFiles(platforms, inventory);
        return Differ.devices(
                from.output(),
                oldFiles,
                to.output(),
                new DeviceFiles(platforms, Optional.of(to.stage().inventory())),
                new Handover(
                        from.output(),
                        to.output(),
                        oldFiles,
                        inventory,
                        Optional.of(to.stage().inventory()),
                        platforms));
    }

    /** ROADMs light before the routers and release after them. A router that the step is not about comes early if it only gains lines. */
    private static int turn(DeviceChange change, Snapshot from, Snapshot to, List<String> order) {
        if (!from.routers().containsKey(change.device()) && !to.routers().containsKey(change.device())) {
            return Snapshots.lightpaths(from.stage()).containsAll(Snapshots.lightpaths(to.stage()))
                    ? order.size() + 1
                    : -2;
        }
        if (order.contains(change.device())) {
            return order.indexOf(change.device());
        }
        return change.loadsWhole() || change.lines().stream().anyMatch(line -> line.startsWith("-"))
                ? order.size()
                : -1;
    }

    /** A router's kernel has a bond before the routing daemon is told of it, and until that has let go of it. */
    private static int place(DeviceChange change, Snapshot from, Snapshot to) {
        return !change.loadsWhole()
                ? 0
                : interfaces(to, change.device()).size()
                                < interfaces(from, change.device()).size()
                        ? 1
                        : -1;
    }

    private static List<RouterInterface> interfaces(Snapshot snapshot, String device) {
        return Optional.ofNullable(snapshot.routers().get(device))
                .map(RouterModel::interfaces)
                .orElse(List.of());
    }

    private Optional<Operation> operation(
            DeviceChange change,
            @Nullable List<String> commands,
            DeviceChange.@Nullable Manual manual,
            Snapshot from,
            Snapshot to) {
        if (manual != null) {
            return Optional.of(new Operation(
                    change.device(),
                    change.file(),
                    null,
                    null,
                    null,
                    Stream.concat(manual.tasks().stream(), manual.commands().stream())
                            .toList()));
        }
        if (commands != null) {
            // The step before has checked what a leading WAIT would wait for.
            List<String> lines =
                    commands.stream().dropWhile(WAIT.asMatchPredicate()).toList();
            return Optional.of(new Operation(change.device(), change.file(), lines, null, null, null))
                    .filter(unused -> !lines.isEmpty());
        }
        String content = to.output().configs().get(change.file());
        List<String> shell = shell(change, from, to);
        return Optional.of(
                content == null && shell.isEmpty()
                        ? new Operation(
                                change.device(),
                                change.file(),
                                null,
                                null,
                                null,
                                List.of("take out of service what " + change.file() + " configured"))
                        : new Operation(
                                change.device(),
                                change.file(),
                                null,
                                Objects.requireNonNullElse(content, ""),
                                shell.isEmpty() ? null : shell,
                                null));
    }

    private List<String> shell(DeviceChange change, Snapshot from, Snapshot to) {
        RouterModel router =
                to.routers().getOrDefault(change.device(), from.routers().get(change.device()));
        return router == null
                ? List.of()
                : platforms.get(router.platform()).files().values().stream()
                        .filter(layout -> layout.fileName(change.device()).equals(change.file()))
                        .flatMap(layout -> new RunbookCommands(router, platforms)
                                        .loading(
                                                layout.entry(),
                                                interfaces(from, change.device()),
                                                List.of(oldInventory, newInventory))
                                        .stream())
                        .toList();
    }

    private static List<Operation> requests(DeviceChange change, List<OpticalEdit> edits) {
        return edits.stream()
                .map(edit -> Operation.sending(change.device(), change.file(), edit))
                .toList();
    }
}
