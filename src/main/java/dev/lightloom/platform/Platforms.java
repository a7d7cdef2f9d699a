package dev.lightloom.platform;

import dev.lightloom.inventory.RoadmPlatform;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.support.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The platforms that an inventory may name, and the folders that hold their templates. */
public final class Platforms {
    private final List<TemplateFolder> folders;
    private final SortedMap<String, Platform> platforms = new TreeMap<>();
    private final SortedMap<String, RouterPlatform> routers = new TreeMap<>();
    private final SortedMap<String, RoadmPlatform> roadms = new TreeMap<>();

    private Platforms(List<TemplateFolder> folders) {
        this.folders = folders;
        for (String name : names()) {
            Descriptor descriptor = descriptor(name);
            platforms.put(name, descriptor.platform());
            switch (descriptor.device()) {
                case ROUTER -> routers.put(name, descriptor.router());
                case ROADM -> roadms.put(name, descriptor.roadm());
            }
        }
    }

    public static Platforms builtIn() {
        return BuiltIn.PLATFORMS;
    }

    /** The built-in platforms, as a user's folder changes them and adds to them. */
    public static Platforms with(Path templates) {
        return new Platforms(List.of(TemplateFolder.of(templates), TemplateFolder.builtIn()));
    }

    public SortedMap<String, RouterPlatform> routers() {
        return Collections.unmodifiableSortedMap(routers);
    }

    public SortedMap<String, RoadmPlatform> roadms() {
        return Collections.unmodifiableSortedMap(roadms);
    }

    /** Router and ROADM platforms alike, by name. */
    public SortedMap<String, Platform> all() {
        return Collections.unmodifiableSortedMap(platforms);
    }

    public Platform get(String name) {
        Platform platform = platforms.get(name);
        if (platform == null) {
            throw new UsageException("there are no templates for the platform '" + name + "'");
        }
        return platform;
    }

    /** The user's folder, if there is one, and then the built-in one. */
    public List<TemplateFolder> folders() {
        return folders;
    }

    private SortedSet<String> names() {
        return folders.stream()
                .flatMap(folder -> folder.files().stream())
                .filter(file -> file.substring(file.indexOf('/') + 1).equals(Descriptor.FILE) && file.contains("/"))
                .map(file -> file.substring(0, file.indexOf('/')))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Descriptor descriptor(String name) {
        List<String> lineage = new ArrayList<>(List.of(name));
        List<Setting> layers = new ArrayList<>();
        for (int next = 0; next < lineage.size(); next++) {
            String file = lineage.get(next) + "/" + Descriptor.FILE;
            List<Setting> own = folders.stream()
                    .filter(folder -> folder.files().contains(file))
                    .map(folder -> Descriptor.layer(folder, file))
                    .toList();
            layers.addAll(own);
            own.stream()
                    .flatMap(layer -> layer.find("extends").stream())
                    .findFirst()
                    .ifPresent(parent -> lineage.add(parentName(parent, lineage)));
        }
        return new Descriptor(List.copyOf(lineage), layers);
    }

    private String parentName(Setting parent, List<String> lineage) {
        if (lineage.contains(parent.text())) {
            throw parent.error("the platform '" + parent.text() + "' extends itself");
        }
        if (!names().contains(parent.text())) {
            throw parent.error(
                    "unknown platform '" + parent.text() + "'; the platforms are " + String.join(", ", names()));
        }
        return parent.text();
    }

    /** A holder, so that the descriptors are read once and only when they are needed. */
    private static final class BuiltIn {
        static final Platforms PLATFORMS = new Platforms(List.of(TemplateFolder.builtIn()));
    }
}
