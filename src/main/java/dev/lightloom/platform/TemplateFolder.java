package dev.lightloom.platform;

import static java.util.Objects.requireNonNull;

import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree of descriptors and templates. Nothing outside it can be read through it. */
public final class TemplateFolder {
    private static final String RESOURCES = "templates/";

    private final @Nullable Path root;
    private final SortedSet<String> files;

    private TemplateFolder(@Nullable Path root, SortedSet<String> files) {
        this.root = root;
        this.files = Collections.unmodifiableSortedSet(files);
    }

    static TemplateFolder builtIn() {
        // A jar need not have entries for its folders, so a file shows where the tree is.
        URL known = requireNonNull(TemplateFolder.class.getResource("/" + RESOURCES + "frr/" + Descriptor.FILE));
        try {
            if (known.openConnection() instanceof JarURLConnection jar) {
                return new TemplateFolder(
                        null,
                        jar.getJarFile().stream()
                                .map(JarEntry::getName)
                                .filter(name -> name.startsWith(RESOURCES) && !name.endsWith("/"))
                                .map(name -> name.substring(RESOURCES.length()))
                                .collect(Collectors.toCollection(TreeSet::new)));
            }
            return new TemplateFolder(
                    null, list(Path.of(known.toURI()).resolveSibling("..").normalize()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the built-in templates", e);
        }
    }

    static TemplateFolder of(Path root) {
        if (!Files.isDirectory(root)) {
            throw new UsageException("cannot read templates from " + root + ": it is not a folder");
        }
        try {
            return new TemplateFolder(root, list(root));
        } catch (IOException | UncheckedIOException e) {
            throw new UsageException("cannot read templates from " + root + ": " + e.getMessage(), e);
        }
    }

    private static SortedSet<String> list(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !name.startsWith(".") && !name.contains("/."))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    /** Paths from the root, with forward slashes. Hidden files are left out. */
    public SortedSet<String> files() {
        return files;
    }

    /** How a message names one of the files. */
    public String describe(String file) {
        return root == null ? RESOURCES + file : root.resolve(file).toString();
    }

    /** The text of one of the {@link #files}, with plain newlines and no byte-order mark. */
    public String read(String file) {
        if (!files.contains(file)) {
            throw new IllegalArgumentException(file);
        }
        try {
            String text = root == null ? readResource(file) : readInside(root, file);
            return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
        } catch (CharacterCodingException e) {
            throw new UsageException("cannot read " + describe(file) + ": it is not UTF-8 text", e);
        } catch (IOException e) {
            throw new UsageException("cannot read " + describe(file) + ": " + e.getMessage(), e);
        }
    }

    private static String readResource(String file) throws IOException {
        try (InputStream in = requireNonNull(TemplateFolder.class.getResourceAsStream("/" + RESOURCES + file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String readInside(Path root, String file) throws IOException {
        Path real = root.resolve(file).toRealPath();
        if (!real.startsWith(root.toRealPath())) {
            throw new IOException("it is a link that leads out of the template folder");
        }
        return Files.readString(real);
    }
}
