package dev.lightloom.change;

import dev.lightloom.change.config.Hazard;
import dev.lightloom.change.network.NetworkChange;
import dev.lightloom.change.network.NetworkDiff;
import dev.lightloom.change.optical.MarginChange;
import dev.lightloom.change.rollout.Rollout;
import dev.lightloom.change.rollout.Schedule;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.read.InventoryReader;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.plan.rename.RenamedInventory;
import dev.lightloom.plan.rename.Renames;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.FindingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works out a {@link Diff}.
 *
 * @param stated the inventory to judge both sides by, in place of their snapshots
 */
public record Differ(Platforms platforms, Optional<Inventory> stated) {
    public Diff compare(Output deployed, Output after, boolean withSteps) {
        List<String> notes = new ArrayList<>();
        Optional<Inventory> formerInventory = inventory(deployed, notes);
        Optional<Inventory> newInventory = inventory(after, notes);
        Renames renames = newInventory
                .map(now ->
                        Renames.between(formerInventory, deployed.plan(), now).takenUpBy(after.plan()))
                .orElse(Renames.NONE);
        Output before = RenamedOutput.of(deployed, new DeviceFiles(platforms, formerInventory), renames);
        Optional<Inventory> oldInventory = formerInventory.map(it -> new RenamedInventory(renames).of(it));

        List<NetworkChange> network = NetworkDiff.between(before.plan(), after.plan(), renames);
        List<DeviceChange> devices = List.of();
        if (before.lacksConfigs() || after.lacksConfigs()) {
            notes.add(
                    (before.lacksConfigs() ? before : after).label() + " has no configs, so devices are not compared.");
        } else {
            DeviceFiles oldFiles = new DeviceFiles(platforms, oldInventory);
            Handover handover = new Handover(before, after, oldFiles, oldInventory, newInventory, platforms);
            devices = devices(before, oldFiles, after, new DeviceFiles(platforms, newInventory), handover);
            notes.addAll(handover.notes());
            notes.addAll(cautions(devices, before, after));
        }
        boolean differs = !network.isEmpty()
                || !devices.isEmpty()
                || before.plan().cost() != after.plan().cost();
        Diff.Side old = Diff.Side.of(before, oldInventory);
        Diff.Side now = Diff.Side.of(after, newInventory);
        Rollout rollout = null;
        if (withSteps) {
            rollout = old.isReplayed() && now.isReplayed()
                    ? rollout(before, oldInventory.orElseThrow(), after, newInventory.orElseThrow(), notes)
                    : Rollout.between(before.plan(), after.plan());
        }
        List<SlowerDemand> slower = old.hasDelays() && now.hasDelays()
                ? SlowerDemand.between(
                        oldInventory.orElseThrow(), before.plan(), newInventory.orElseThrow(), after.plan())
                : List.of();
        List<MarginChange> margins = oldInventory.isPresent() && newInventory.isPresent()
                ? MarginChange.between(oldInventory.get(), before.plan(), newInventory.get(), after.plan())
                : List.of();
        return new Diff(old, now, differs, network, slower, margins, devices, rollout, notes);
    }

    private Rollout rollout(
            Output before, Inventory oldInventory, Output after, Inventory newInventory, List<String> notes) {
        Schedule schedule = Schedule.between(oldInventory, before.plan(), newInventory, after.plan());
        if (before.lacksConfigs() || after.lacksConfigs()) {
            return schedule.rollout();
        }
        try {
            return new Procedures(platforms, oldInventory, newInventory).of(schedule, before, after);
        } catch (FindingException misfit) {
            notes.add("The steps have no commands, since " + misfit.getMessage() + ".");
            return schedule.rollout();
        }
    }

    private Optional<Inventory> inventory(Output output, List<String> notes) {
        if (output.isEmpty()) {
            notes.add(output.label() + " holds no network.");
            return Optional.empty();
        }
        if (stated.isPresent()) {
            return stated;
        }
        if (output.inventoryText().isEmpty()) {
            notes.add(output.label() + " has no " + OutputFolder.INVENTORY_SNAPSHOT
                    + ", so it is not verified; --inventory names one.");
            return Optional.empty();
        }
        Reading reading = new InventoryReader(platforms.routers(), platforms.roadms())
                .parse(output.inventoryText().get(), OutputFolder.INVENTORY_SNAPSHOT, List.of());
        if (reading.inventory().isEmpty()) {
            notes.add(output.label() + " is not verified (try --templates or --inventory): "
                    + reading.diagnostics()
                            .text()
                            .lines()
                            .filter(line -> line.contains("error"))
                            .findFirst()
                            .orElse(""));
        }
        return reading.inventory();
    }

    static List<String> hazards(List<DeviceChange> devices, Output before, Output after) {
        List<String> notes = new ArrayList<>();
        for (Hazard hazard : Hazard.values()) {
            names(
                            devices,
                            device -> hazard.liesBetween(
                                    before.configs().getOrDefault(device.file(), ""),
                                    after.configs().getOrDefault(device.file(), "")))
                    .map(hazard::note)
                    .ifPresent(notes::add);
        }
        return notes;
    }

    /** What must not be missed among the devices' many lines. */
    private static List<String> cautions(List<DeviceChange> devices, Output before, Output after) {
        List<String> notes = hazards(devices, before, after);
        names(devices, device -> device.applyByHand() != null || device.rollbackByHand() != null)
                .ifPresent(names -> notes.add("No command is known for some lines of " + names
                        + ", so a part of the change or of its rollback must be made by hand."));
        return notes;
    }

    private static Optional<String> names(List<DeviceChange> devices, Predicate<DeviceChange> which) {
        List<String> names = devices.stream()
                .filter(which)
                .map(DeviceChange::device)
                .distinct()
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Wording.list(names));
    }

    static List<DeviceChange> devices(
            Output before, DeviceFiles oldFiles, Output after, DeviceFiles newFiles, Handover handover) {
        SortedSet<String> names = new TreeSet<>(before.configs().keySet());
        names.addAll(after.configs().keySet());
        List<DeviceChange> changes = new ArrayList<>();
        for (String name : names) {
            String old = before.configs().get(name);
            String now = after.configs().get(name);
            if (!Objects.equals(old, now)) {
                List<DeviceFiles.Role> roles = Stream.concat(
                                Stream.ofNullable(now).map(text -> newFiles.role(name, text)),
                                Stream.ofNullable(old).map(text -> oldFiles.role(name, text)))
                        .toList();
                // A file that changes its syntax belongs to a replaced router, which is loaded afresh.
                boolean oneSyntax = roles.stream()
                                .map(each -> Arrays.asList(each.syntax(), each.grammar()))
                                .distinct()
                                .count()
                        == 1;
                DeviceFiles.Role role = roles.get(0);
                changes.add(DeviceChange.of(
                        oneSyntax ? role : DeviceFiles.Role.ofDocument(role.device()), name, before, after, handover));
            }
        }
        return changes;
    }
}
