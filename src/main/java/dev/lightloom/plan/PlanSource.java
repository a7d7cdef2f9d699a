package dev.lightloom.plan;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.support.Json;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a plan file: parses it as JSON, and says at which line and column a fault lies. */
final class PlanSource {
    private static final Pattern CONFLICT_MARKER = Pattern.compile("^(<{7}|={7}|>{7})", Pattern.MULTILINE);

    private final String text;
    private final String name;

    PlanSource(String text, String name) {
        this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.name = name;
    }

    static PlanSource decode(byte[] content, String name) {
        Charset charset = charset(content);
        CharBuffer decoded = CharBuffer.allocate(content.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(content), decoded, true)
                .isError();
        PlanSource source = new PlanSource(decoded.flip().toString(), name);
        if (failed) {
            throw source.faultAt(source.text.length(), "this is not " + charset + " text; save the file as UTF-8");
        }
        return source;
    }

    /** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
    private static Charset charset(byte[] content) {
        if (content.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (content[0] == 0 || content[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return content[1] == 0 || content[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    JsonNode tree() {
        Matcher marker = CONFLICT_MARKER.matcher(text);
        if (marker.find()) {
            throw faultAt(
                    marker.start(),
                    "the plan has merge-conflict markers; take the side that is deployed"
                            + " (git checkout --ours or --theirs) and run generate again");
        }
        if (text.isBlank()) {
            throw faultAt(0, "the file is empty");
        }
        try (JsonParser parser = Json.mapper().createParser(text)) {
            JsonNode tree = Json.mapper().readTree(parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
            if (parser.nextToken() != null) {
                throw faultAt(parser.currentTokenLocation(), "there is more text after the end of the plan");
            }
            return tree;
        } catch (JsonEOFException e) {
            throw faultAt(text.length(), "the file ends in the middle of the plan");
        } catch (JsonProcessingException e) {
            throw faultAt(e.getLocation(), "not valid JSON: " + withoutParserAdvice(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A fault in the value at that place. Positions are found only now, so a sound plan pays nothing for them. */
    UsageException fault(JsonPointer place, String message) {
        try (JsonParser parser = Json.mapper().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.FIELD_NAME
                        && parser.getParsingContext().pathAsPointer().equals(place)) {
                    break;
                }
            }
            return faultAt(parser.currentTokenLocation(), message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String withoutParserAdvice(String message) {
        return message.replaceFirst(
                "(?s)(: enable `| \\(for \\w+ starting| \\(start marker| \\(not recognized|, from `).*", "");
    }

    private UsageException faultAt(@Nullable JsonLocation location, String message) {
        return faultAt(location == null ? 0 : (int) Math.max(0, location.getCharOffset()), message);
    }

    private UsageException faultAt(int offset, String message) {
        String[] lines = text.substring(0, Math.min(offset, text.length())).split("\r\n|\r|\n", -1);
        int column = lines[lines.length - 1].length() + 1;
        return new UsageException(name + ":" + lines.length + ":" + column + ": error: " + message);
    }
}
