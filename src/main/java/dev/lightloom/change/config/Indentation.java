package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets apart the stanzas of a config that are written without indentation. A router takes them, but only it can tell
 * which of their lines belong to the stanza and which to the top.
 *
 * @param indented the rest of the config
 * @param flat each line of such stanzas, after the one that opens it
 */
record Indentation(String indented, List<String> flat) {
    static Indentation of(String config, Shapes modes) {
        StringBuilder indented = new StringBuilder();
        List<String> flat = new ArrayList<>();
        String mode = "";
        boolean adrift = false;
        for (String line : config.lines().map(String::stripTrailing).toList()) {
            boolean atMargin = !line.isEmpty() && !Character.isWhitespace(line.charAt(0));
            if (atMargin && line.matches("!|exit|end|end-.*|root|commit")) {
                mode = "";
            } else if (atMargin && modes.match(line)) {
                mode = line;
                adrift = false;
            } else if (!mode.isEmpty() && !line.strip().matches("|[!#].*")) {
                adrift |= atMargin;
                if (adrift) {
                    flat.add(mode + " > " + line.strip());
                    continue;
                }
                mode = "";
            }
            indented.append(line).append('\n');
        }
        return new Indentation(indented.toString(), flat);
    }
}
