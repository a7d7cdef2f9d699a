package dev.lightloom.render;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.optical.OpticalFiles;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterModels;
import dev.lightloom.render.template.DeviceFile;
import dev.lightloom.render.template.Templates;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Renders the configs of every router and ROADM in a plan. */
public final class Renderer {
    private Renderer() {}

    /** The text of each file, by its name under configs/. */
    public static SortedMap<String, String> render(Inventory inventory, Plan plan, Platforms platforms) {
        Templates templates = new Templates(platforms);
        SortedMap<String, String> configs = new TreeMap<>();
        Map<String, String> owners = new HashMap<>();
        for (DeviceFile file : files(inventory, plan, platforms)) {
            String name = templates.fileName(file);
            // Some file systems ignore case.
            String rival = owners.put(name.toLowerCase(Locale.ROOT), file.device());
            if (rival != null) {
                throw new FindingException(
                        rival + " and " + file.device() + " would both be written to " + name + "; rename one");
            }
            configs.put(name, templates.render(file));
        }
        return configs;
    }

    /** Every file to write, with the model that its templates see. */
    public static List<DeviceFile> files(Inventory inventory, Plan plan, Platforms platforms) {
        List<DeviceFile> files = new ArrayList<>();
        for (RouterModel router : RouterModels.of(inventory, plan, platforms)) {
            platforms
                    .get(router.platform())
                    .files()
                    .keySet()
                    .forEach(entry -> files.add(new DeviceFile(router.name(), router.platform(), entry, router)));
        }
        files.addAll(OpticalFiles.of(inventory, plan, platforms));
        return files;
    }

    /** The model that the templates of one of a device's files see. */
    public static Record model(Inventory inventory, Plan plan, Platforms platforms, String device, String entry) {
        List<DeviceFile> all = files(inventory, plan, platforms);
        List<DeviceFile> own =
                all.stream().filter(file -> file.device().equals(device)).toList();
        if (own.isEmpty()) {
            throw new UsageException("there is no device " + Wording.quote(device) + "; "
                    + Wording.choices(
                            device,
                            all.stream().map(DeviceFile::device).distinct().toList()));
        }
        return own.stream()
                .filter(file -> file.entry().equals(entry))
                .findFirst()
                .orElseThrow(() -> new UsageException(device + " has no file " + Wording.quote(entry) + "; "
                        + Wording.choices(
                                entry, own.stream().map(DeviceFile::entry).toList())))
                .model();
    }
}
