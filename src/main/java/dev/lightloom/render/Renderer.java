package dev.lightloom.render;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.FileLayout;
import dev.lightloom.platform.Platform;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.optical.OpticalFiles;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterModels;
import dev.lightloom.render.template.DeviceFile;
import dev.lightloom.render.template.Templates;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Parallel;
import dev.lightloom.support.UsageException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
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
        List<DeviceFile> files = files(inventory, plan, platforms);
        for (DeviceFile file : files) {
            String name = templates.fileName(file);
            // Some file systems ignore case.
            String rival = owners.put(name.toLowerCase(Locale.ROOT), file.device());
            if (rival != null) {
                throw new FindingException(
                        rival + " and " + file.device() + " would both be written to " + name + "; rename one");
            }
        }
        Iterator<String> texts = Parallel.map(files, file -> text(inventory, platforms, templates, file))
                .iterator();
        files.forEach(file -> configs.put(templates.fileName(file), texts.next()));
        return configs;
    }

    /** One of {@link #files}. */
    public static String text(Inventory inventory, Platforms platforms, Templates templates, DeviceFile file) {
        return file.model() instanceof RouterModel
                ? managedText(inventory, platforms.get(file.platform()), templates, file)
                : templates.render(file);
    }

    private static String managedText(Inventory inventory, Platform platform, Templates templates, DeviceFile file) {
        Router router = inventory.router(file.device());
        FileLayout layout = requireNonNull(platform.files().get(file.entry()));
        return Scope.of(inventory, router)
                        .map(scope -> scope.header(router, layout.syntax()))
                        .orElse("")
                + templates.render(file, managedSections(router, platform, layout));
    }

    private static List<String> managedSections(Router router, Platform platform, FileLayout layout) {
        if (router.adoption().managesAll()) {
            return layout.sections();
        }
        if (platform.parts().isEmpty()) {
            throw new FindingException(router.name() + " is managed only in part, and " + platform.name()
                    + "/platform.yaml does not say which parts its sections hold; add 'parts'");
        }
        return layout.sections().stream()
                .filter(section -> !platform.parts().containsKey(section)
                        || platform.parts().get(section).stream().anyMatch(router::manages))
                .toList();
    }

    /** Every file to write, with the model that its templates see. */
    public static List<DeviceFile> files(Inventory inventory, Plan plan, Platforms platforms) {
        List<DeviceFile> files = new ArrayList<>(routerFiles(inventory, plan, platforms));
        files.addAll(OpticalFiles.of(inventory, plan, platforms));
        return files;
    }

    /** Those of the routers alone. */
    public static List<DeviceFile> routerFiles(Inventory inventory, Plan plan, Platforms platforms) {
        List<DeviceFile> files = new ArrayList<>();
        for (RouterModel router : RouterModels.of(inventory, plan, platforms)) {
            Platform platform = platforms.get(router.platform());
            platform.files().forEach((entry, layout) -> {
                // The main file at least says what is managed.
                if (entry.equals(FileLayout.MAIN)
                        || router.manage().all()
                        || !managedSections(inventory.router(router.name()), platform, layout)
                                .isEmpty()) {
                    files.add(new DeviceFile(router.name(), router.platform(), entry, router));
                }
            });
        }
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
