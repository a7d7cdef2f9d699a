package dev.lightloom.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.report.map.NetworkMap;
import dev.lightloom.support.Json;
import dev.lightloom.verify.Proof;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verification.FailureResult;
import dev.lightloom.verify.Verifier;
import dev.lightloom.verify.replay.Basis;
import dev.lightloom.verify.replay.Failure;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The files that show a plan to people. The same input gives the same bytes. */
public final class Report {
    public static final String PAGE = "report.html";
    public static final String MAP = "map.svg";
    public static final String PATCH_LIST = "patch-list.csv";

    /** What the page's script reads. */
    private record ScriptData(WhatIfs whatIfs, List<List<String>> patches, String patchCsv, FileShelf configs) {}

    private Report() {}

    /**
     * The page, the map and the patch list, by their names in the output folder.
     *
     * @param configs the rendered files, by their names under {@code configs/}; they are asked for last
     * @throws FindingException if the plan is too damaged to be replayed
     */
    public static SortedMap<String, String> files(
            Inventory inventory, Plan plan, Proof proof, Supplier<SortedMap<String, String>> configs) {
        PatchList patches = new PatchList(inventory, plan.links());
        Map<String, Object> values = values(inventory, plan, proof, patches, configs);
        return new TreeMap<>(Map.of(
                PAGE,
                Pages.fill(Pages.PAGE, values),
                MAP,
                Pages.fill(Pages.PICTURE, values),
                PATCH_LIST,
                patches.csv()));
    }

    /** Gets the templates ready, which takes longer than filling them for a small network. */
    public static void prepare() {
        Pages.prepare();
    }

    /** The page for a network as it stands: the map and its failures, under another's verdict and tables. */
    public static String page(Inventory inventory, Plan plan, Basis basis, Review review) {
        Map<String, Object> values = new HashMap<>(values(
                inventory,
                plan,
                Verifier.proveForwarding(inventory, plan, basis),
                new PatchList(inventory, List.of()),
                Collections::emptySortedMap));
        values.put("review", review);
        return Pages.fill(Pages.PAGE, values);
    }

    private static Map<String, Object> values(
            Inventory inventory,
            Plan plan,
            Proof proof,
            PatchList patches,
            Supplier<SortedMap<String, String>> rendered) {
        Verification verification = proof.verification();
        List<FailureResult> worstFirst = verification.failures().stream()
                .sorted(FailureResult.WORST_FIRST)
                .toList();
        WhatIfs whatIfs = WhatIfs.of(
                inventory,
                plan,
                proof,
                worstFirst.stream().map(FailureResult::name).toList());
        NetworkMap map = NetworkMap.of(inventory, plan.links());
        SortedMap<String, String> configs = rendered.get();
        return Map.ofEntries(
                Map.entry("inventory", inventory),
                Map.entry("plan", plan),
                Map.entry("verification", verification),
                Map.entry("worstFirst", worstFirst),
                Map.entry(
                        "failures",
                        Failure.all(inventory, plan).stream().map(Failure::name).toList()),
                Map.entry("map", map),
                Map.entry(
                        "linkMs",
                        plan.links().stream()
                                .map(link -> Fiber.DELAY_MS_PER_KM
                                        * (link.circuit()
                                                ? inventory.lengthKm(requireNonNull(
                                                        inventory.links().get(link.id())))
                                                : inventory.lengthKm(link.route())))
                                .toList()),
                Map.entry("peak", whatIfs.peak()),
                Map.entry("spectrum", SpectrumUse.of(inventory, plan.links())),
                Map.entry("bill", BillOfMaterials.of(inventory, plan.links())),
                Map.entry("patchColumns", PatchList.COLUMNS),
                Map.entry("configNames", List.copyOf(configs.keySet())),
                Map.entry(
                        "scriptData",
                        inert(new ScriptData(whatIfs, patches.rows(), patches.csv(), FileShelf.of(configs)))));
    }

    /** JSON with no {@code <} in it cannot end its script element, whatever the inventory's text says. */
    private static String inert(ScriptData data) {
        try {
            return Json.mapper().writeValueAsString(data).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
