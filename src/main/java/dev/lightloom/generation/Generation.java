package dev.lightloom.generation;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.report.Report;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Parallel;
import dev.lightloom.support.Progress;
import dev.lightloom.verify.Proof;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.VerificationText;
import dev.lightloom.verify.Verifier;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A verified plan, and the text of every file of its output folder by relative path. */
public record Generation(Plan plan, Verification verification, SortedMap<String, String> files) {
    /**
     * Renders a plan that was {@link #verified}.
     *
     * @param snapshot the inventory as {@link InventoryWriter} writes it
     */
    public static Generation of(Inventory inventory, String snapshot, Plan plan, Proof proof, Platforms platforms) {
        // First, so that two threads do not initialize FreeMarker at once.
        Report.prepare();
        Supplier<SortedMap<String, String>> configs = Parallel.start(() -> Renderer.render(inventory, plan, platforms));
        String planText = PlanFile.text(plan);
        SortedMap<String, String> files = new TreeMap<>(Report.files(inventory, plan, proof, configs));
        configs.get().forEach((name, text) -> files.put(OutputFolder.CONFIGS + name, text));
        files.put(PlanFile.NAME, planText);
        files.put(OutputFolder.INVENTORY_SNAPSHOT, snapshot);
        return new Generation(plan, proof.verification(), Collections.unmodifiableSortedMap(files));
    }

    /** The verifier's answer, if it accepts the plan. */
    public static Proof verified(Inventory inventory, Plan plan, Progress progress) {
        Proof proof = Verifier.prove(inventory, plan, progress);
        if (!proof.verified()) {
            throw new FindingException("the verifier rejects the plan, so nothing was rendered\n"
                    + VerificationText.findings(proof.verification()).stripTrailing());
        }
        return proof;
    }
}
