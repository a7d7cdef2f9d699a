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
import dev.lightloom.support.Progress;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.VerificationText;
import dev.lightloom.verify.Verifier;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** A verified plan, and the text of every file of its output folder by relative path. */
public record Generation(Plan plan, Verification verification, SortedMap<String, String> files) {
    /** Renders a plan that was {@link #verified}. */
    public static Generation of(Inventory inventory, Plan plan, Verification verification, Platforms platforms) {
        SortedMap<String, String> configs = Renderer.render(inventory, plan, platforms);
        SortedMap<String, String> files = new TreeMap<>(Report.files(inventory, plan, verification, configs));
        configs.forEach((name, text) -> files.put(OutputFolder.CONFIGS + name, text));
        files.put(PlanFile.NAME, PlanFile.text(plan));
        files.put(OutputFolder.INVENTORY_SNAPSHOT, InventoryWriter.text(inventory));
        return new Generation(plan, verification, Collections.unmodifiableSortedMap(files));
    }

    /** The verifier's answer, if it accepts the plan. */
    public static Verification verified(Inventory inventory, Plan plan, Progress progress) {
        Verification verification = Verifier.verify(inventory, plan, progress);
        if (!verification.verified()) {
            throw new FindingException("the verifier rejects the plan, so nothing was rendered\n"
                    + VerificationText.findings(verification).stripTrailing());
        }
        return verification;
    }
}
