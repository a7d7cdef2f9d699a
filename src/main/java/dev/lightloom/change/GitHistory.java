package dev.lightloom.change;

import dev.lightloom.plan.PlanFile;
import dev.lightloom.render.output.Manifest;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.UsageException;
import dev.lightloom.verify.NameList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an output folder as it was committed, through the git program and without touching the work tree. */
public record GitHistory(Path folder) {
    private static final Path DEFAULT_PARENT = Path.of("generated");

    /** A line of ls-tree for an ordinary file. */
    private static final Pattern FILE = Pattern.compile("100\\d{3} blob (\\w+)\t(.+)", Pattern.DOTALL);

    /** The working directory if it is an output folder, or else the only one under generated/. */
    public static Path defaultFolder() {
        if (Files.exists(Path.of(PlanFile.NAME))) {
            return Path.of(".");
        }
        String[] names = Objects.requireNonNullElse(DEFAULT_PARENT.toFile().list(), new String[0]);
        List<Path> outputs = Arrays.stream(names)
                .sorted()
                .map(DEFAULT_PARENT::resolve)
                .filter(path -> Files.exists(path.resolve(PlanFile.NAME)))
                .toList();
        if (outputs.size() != 1) {
            throw new UsageException("name the output folder, as in: diff --git REF DIR"
                    + (outputs.isEmpty()
                            ? ""
                            : "; there are "
                                    + NameList.some(
                                            outputs.stream().map(Path::toString).toList())));
        }
        return outputs.get(0);
    }

    /** The output at a revision; empty if the folder did not exist then. */
    public Output at(String revision) {
        if (!Files.isDirectory(folder)) {
            throw new UsageException(folder + ": --git needs an output folder");
        }
        String tree = new String(
                        git(
                                "",
                                "git has no revision '" + revision + "' here; a shallow clone must fetch it first",
                                "rev-parse",
                                "--verify",
                                "--quiet",
                                "--end-of-options",
                                revision + "^{tree}"),
                        StandardCharsets.UTF_8)
                .strip();
        byte[] listing = git(
                "",
                "git cannot list " + revision,
                "ls-tree",
                "-r",
                "-z",
                tree,
                "--",
                PlanFile.NAME,
                Manifest.PATH,
                OutputFolder.INVENTORY_SNAPSHOT,
                OutputFolder.CONFIGS);
        SortedMap<String, String> objects = new TreeMap<>();
        Arrays.stream(new String(listing, StandardCharsets.UTF_8).split("\0", -1))
                .map(FILE::matcher)
                .filter(Matcher::matches)
                .forEach(file -> objects.put(file.group(2), file.group(1)));
        String label = revision + ":" + folder;
        return objects.isEmpty() ? Output.empty(label) : Output.of(label, contents(objects));
    }

    /** cat-file answers each name with a line that ends in the size, that many bytes, and a line feed. */
    private SortedMap<String, byte[]> contents(SortedMap<String, String> objects) {
        byte[] answers =
                git(String.join("\n", objects.values()) + "\n", "git cannot read its objects", "cat-file", "--batch");
        SortedMap<String, byte[]> files = new TreeMap<>();
        int at = 0;
        for (String path : objects.keySet()) {
            int start = at;
            while (answers[at] != '\n') {
                at++;
            }
            String[] header = new String(answers, start, at - start, StandardCharsets.UTF_8).split(" ", -1);
            if (header.length != 3) {
                throw new UsageException(folder + ": git lacks the content of " + path + " at that revision");
            }
            int end = at + 1 + Integer.parseInt(header[2]);
            files.put(path, Arrays.copyOfRange(answers, at + 1, end));
            at = end + 1;
        }
        return files;
    }

    private byte[] git(String input, String ifSilent, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("git"), Arrays.stream(arguments))
                        .toList())
                .directory(folder.toFile());
        // In a hook git sets these for the top of the work tree, where they would make this folder the top.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        try {
            Process process = builder.start();
            // git answers while it reads, so its input and its complaints need a thread of their own.
            CompletableFuture<String> complaint =
                    CompletableFuture.supplyAsync(() -> feed(process, input), task -> new Thread(task).start());
            byte[] output = process.getInputStream().readAllBytes();
            if (process.waitFor() != 0) {
                throw new UsageException(folder + ": "
                        + (complaint.join().isBlank()
                                ? ifSilent
                                : "git: " + complaint.join().strip()));
            }
            return output;
        } catch (IOException e) {
            throw new UsageException("--git needs the git program: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("interrupted while git ran", e);
        }
    }

    private static String feed(Process process, String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            return "it stopped reading: " + e.getMessage();
        }
        return process.errorReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n"));
    }
}
