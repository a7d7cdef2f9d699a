package dev.lightloom.platform;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the files that a platform writes for a device.
 *
 * @param entry its key under {@code files} in the descriptor
 * @param sections the templates whose output, joined in this order, is the file
 * @param grammar null unless it is a file of stanzas
 */
public record FileLayout(
        String entry,
        String extension,
        Syntax syntax,
        List<String> sections,
        @Nullable Grammar grammar) {
    /** The entry of a device's main file. */
    public static final String MAIN = "config";

    /** How the lines of a file relate to the commands that change a running device. */
    public enum Syntax {
        /** Indented stanzas that {@code !} closes and {@code commit} applies, as on IOS XR and EOS. */
        STANZAS,
        /** Indented stanzas that {@code exit} closes and that apply line by line, as on FRR. */
        VTYSH,
        /** One {@code set} command a line, as on Junos. */
        SET,
        /** One {@code /configure} path a line, as on SR OS. */
        FLAT,
        /** Loaded as a whole. */
        DOCUMENT
    }

    public String fileName(String device) {
        return device + (entry.equals(MAIN) ? "" : "." + entry) + "." + extension;
    }
}
