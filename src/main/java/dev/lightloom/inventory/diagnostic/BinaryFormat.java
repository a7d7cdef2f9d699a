package dev.lightloom.inventory.diagnostic;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that are not text, told by their first bytes so that a message can say what they are. */
public enum BinaryFormat {
    ODS("PK\\x03\\x04.{26}mimetype.{0,40}opendocument\\.spreadsheet", "an OpenDocument workbook"),
    ZIP("PK\\x03\\x04", "an .xlsx workbook or a zip archive"),
    XLS("\\xD0\\xCF\\x11\\xE0\\xA1\\xB1\\x1A\\xE1", "an .xls workbook, or one with a password"),
    GZIP("\\x1F\\x8B", "compressed with gzip"),
    BZIP2("BZh[1-9]1AY&SY", "compressed with bzip2"),
    XZ("\\xFD7zXZ\\x00", "compressed with xz"),
    ZSTD("\\x28\\xB5\\x2F\\xFD", "compressed with zstd"),
    SEVEN_ZIP("7z\\xBC\\xAF\\x27\\x1C", "a 7z archive"),
    TAR(".{257}ustar(\\x00|  \\x00)", "a tar archive"),
    PDF("%PDF-", "a PDF document"),
    SQLITE("SQLite format 3\\x00", "an SQLite database");

    private final String signature;
    private final String description;

    BinaryFormat(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    static Optional<BinaryFormat> of(String head) {
        return Stream.of(values())
                .filter(format -> Pattern.compile(format.signature, Pattern.DOTALL)
                        .matcher(head)
                        .lookingAt())
                .findFirst();
    }

    /** Says what the file is. What to do with a workbook depends on who asks, so that is {@code workbookFix}. */
    public BadInput problem(InputFile file, String workbookFix) {
        return new BadInput(
                Code.ENCODING,
                file.start(),
                "the file is " + description + ", not text",
                switch (this) {
                    case ODS, XLS -> workbookFix;
                    case ZIP -> "unpack an archive; if it is a workbook, " + workbookFix;
                    case PDF, SQLITE -> "export its tables as CSV";
                    default -> "unpack it, and name the file that comes out";
                });
    }
}
