package dev.lightloom.render.output;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The files that Lightloom wrote, in the format of sha256sum. Lines that are not entries are skipped and a path may
 * have several, so a manifest with merge-conflict markers vouches for the files of both sides.
 */
public record Manifest(SortedMap<String, Set<String>> digests) {
    public static final String PATH = ".lightloom/manifest";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  (.+)");

    public static Manifest parse(byte[] content) {
        SortedMap<String, Set<String>> digests = new TreeMap<>();
        new String(content, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(ENTRY::matcher)
                .filter(entry -> entry.matches() && Confined.isPlain(entry.group(2)))
                .forEach(entry -> digests.computeIfAbsent(entry.group(2), path -> new TreeSet<>())
                        .add(entry.group(1)));
        return new Manifest(digests);
    }

    static String text(SortedMap<String, String> files) {
        return files.entrySet().parallelStream()
                .map(file -> digest(file.getValue()) + "  " + file.getKey() + "\n")
                .collect(Collectors.joining());
    }

    public boolean lists(String path) {
        return digests.containsKey(path);
    }

    boolean vouchesFor(String path, String digest) {
        return digests.getOrDefault(path, Set.of()).contains(digest);
    }

    static String digest(String text) {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    /** CRLF counts as LF, because git converts line ends on checkout. */
    static String digest(byte[] content) {
        String unix = new String(content, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(unix.getBytes(StandardCharsets.ISO_8859_1)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
