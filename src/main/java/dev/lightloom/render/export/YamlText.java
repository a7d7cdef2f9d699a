package dev.lightloom.render.export;

import dev.lightloom.platform.FileLayout;
import dev.lightloom.support.Json;
import java.nio.file.Path;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes records as block YAML, with the keys that they have in JSON. */
final class YamlText {
    private YamlText() {}

    static String of(String comment, Record document) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        return "# " + comment + "\n" + new Yaml(options).dump(Json.mapper().convertValue(document, Object.class));
    }

    /** The path of a device's file, with forward slashes on any system. */
    static String path(Path configs, FileLayout layout, String device) {
        return configs.resolve(layout.fileName(device))
                .toString()
                .replace(configs.getFileSystem().getSeparator(), "/");
    }
}
