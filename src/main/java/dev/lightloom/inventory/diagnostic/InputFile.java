package dev.lightloom.inventory.diagnostic;

import dev.lightloom.support.UsageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A file that can be read more than once, so that it can be held to a limit before it is held in memory. */
public final class InputFile {
    private static final int MAX_MEGABYTES = 256;
    private static final long MAX_BYTES = MAX_MEGABYTES << 20;
    private static final int BLOCK = 1 << 16;
    private static final int HEAD = 512;

    private final Path path;
    private final long size;

    /** The content, where there is no regular file to go back to. */
    private final @Nullable List<byte[]> blocks;

    private InputFile(Path path, long size, @Nullable List<byte[]> blocks) {
        this.path = path;
        this.size = size;
        this.blocks = blocks;
    }

    /**
     * The file, or empty once it has been reported as too large.
     *
     * @throws UsageException if the file cannot be read
     */
    public static Optional<InputFile> open(Path path, Diagnostics diagnostics) {
        try (InputStream in = Files.newInputStream(path)) {
            InputFile file = Files.isRegularFile(path) ? new InputFile(path, Files.size(path), null) : drain(path, in);
            if (file.size <= MAX_BYTES) {
                return Optional.of(file);
            }
            diagnostics.report(
                    Code.LIMIT,
                    file.start(),
                    "the file is larger than " + MAX_MEGABYTES + " MB",
                    "check that this is the right file; large demand matrices are smaller as CSV");
            return Optional.empty();
        } catch (IOException e) {
            throw SourceFiles.unreadable(path, e);
        }
    }

    static InputFile of(Path path, byte[] bytes) {
        return new InputFile(path, bytes.length, List.of(bytes));
    }

    private static InputFile drain(Path path, InputStream pipe) throws IOException {
        List<byte[]> blocks = new ArrayList<>();
        long size = 0;
        for (byte[] block = pipe.readNBytes(BLOCK);
                block.length > 0 && size <= MAX_BYTES;
                block = pipe.readNBytes(BLOCK)) {
            blocks.add(block);
            size += block.length;
        }
        return new InputFile(path, size, blocks);
    }

    public Path path() {
        return path;
    }

    /** In bytes, of which each character takes at least one. */
    public long size() {
        return size;
    }

    /** The place for a problem with the file as a whole. */
    public Position start() {
        return new Source(path.toString(), "").at(0);
    }

    public Optional<BinaryFormat> binaryFormat() {
        return BinaryFormat.of(head());
    }

    public InputStream bytes() throws IOException {
        return blocks == null
                ? Files.newInputStream(path)
                : new SequenceInputStream(Collections.enumeration(
                        blocks.stream().map(ByteArrayInputStream::new).toList()));
    }

    /** The characters as they stand, with U+FFFD for bytes that are none. */
    public Reader characters() throws IOException {
        return new InputStreamReader(bytes(), charset());
    }

    /** How many of the {@link #characters()} pass the test, which sees them in order. */
    public long count(IntPredicate test) {
        char[] buffer = new char[BLOCK];
        long count = 0;
        try (Reader in = characters()) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    count += test.test(buffer[i]) ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw SourceFiles.unreadable(path, e);
        }
        return count;
    }

    /** At most that many of the first characters, tidied as in a {@link Source}. */
    public String beginning(int length) {
        try (InputStream in = bytes()) {
            return Source.tidy(new String(in.readNBytes(length), charset()));
        } catch (IOException e) {
            throw SourceFiles.unreadable(path, e);
        }
    }

    /** The first bytes, as one character each. */
    String head() {
        try (InputStream in = bytes()) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw SourceFiles.unreadable(path, e);
        }
    }

    /** Follows section 5.2 of YAML 1.2: a byte-order mark, or else the zero bytes of a first ASCII character. */
    Charset charset() {
        String head = head();
        if (head.length() >= 4 && head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.length() < 2) {
            return StandardCharsets.UTF_8;
        }
        if (head.startsWith("\u00FF\u00FE") || head.charAt(1) == 0) {
            return head.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\u00FE\u00FF") || head.charAt(0) == 0
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
