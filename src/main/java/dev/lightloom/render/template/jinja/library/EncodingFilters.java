package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Markup;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Text;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Filters to and from XML, JSON, URLs, Base64 and digests. */
final class EncodingFilters {
    private static final Pattern ENTITY = Pattern.compile("&[#\\w]+;?");

    private EncodingFilters() {}

    static void addTo(Library filters) {
        filters.add("e escape", call -> Markup.escape(call.value()));
        filters.add("forceescape", call -> Markup.escape(call.str()));
        filters.add("safe", call -> new Markup(call.str()));
        filters.add("striptags", EncodingFilters::withoutTags);
        filters.add("xmlattr(autospace=true)", EncodingFilters::xmlAttributes);
        filters.add("to_json(*, indent=none, sort_keys=false)", call -> json(call, call.flag("sort_keys")));
        filters.add(
                "to_nice_json(indent=4, sort_keys=true)",
                call -> new JsonText(Math.max(0, call.number("indent")), call.flag("sort_keys"))
                        .write(call.value(), 0));
        filters.add("tojson(indent=none)", call -> new Markup(JsonText.escaped(json(call, true), "[<>&']")));
        filters.add("from_json", call -> JsonText.read(call.text()));
        filters.add("urlencode", EncodingFilters::urlEncoded);
        filters.add(
                "urldecode",
                call -> Markup.like(
                        call.value(), decoded(() -> URLDecoder.decode(call.text(), StandardCharsets.UTF_8))));
        filters.add("b64encode(encoding='utf-8')", call -> Base64.getEncoder().encodeToString(bytes(inUtf8(call))));
        filters.add(
                "b64decode(encoding='utf-8')",
                call -> decoded(
                        () -> new String(Base64.getDecoder().decode(inUtf8(call).text()), StandardCharsets.UTF_8)));
        filters.add("md5", call -> digest("MD5", call));
        filters.add("sha1", call -> digest("SHA-1", call));
    }

    private static String json(Call call, boolean sorted) {
        return new JsonText(call.has("indent") ? Math.max(0, call.number("indent")) : -1, sorted)
                .write(call.value(), 0);
    }

    private static String withoutTags(Call call) {
        String text = String.join(
                " ", Text.words(call.str().replaceAll("(?s)<!--.*?-->", "").replaceAll("<[^>]*>", "")));
        return ENTITY.matcher(text).replaceAll(entity -> {
            String character = StringEscapeUtils.unescapeHtml4(entity.group());
            // Python follows HTML 5, which agrees with HTML 4 on Latin-1.
            if (!character.matches("[ -~\u00a0-\u00ff]")) {
                throw new Mistake("it cannot decode '" + entity.group() + "'; use '| replace' on that first");
            }
            return Matcher.quoteReplacement(character);
        });
    }

    private static String xmlAttributes(Call call) {
        String text = call.mapping().entrySet().stream()
                .filter(entry -> entry.getValue() != None.NONE && !(entry.getValue() instanceof Undefined))
                .map(entry -> xmlName(entry.getKey()) + "=\"" + Markup.escape(entry.getValue()) + "\"")
                .collect(Collectors.joining(" "));
        return call.flag("autospace") && !text.isEmpty() ? " " + text : text;
    }

    private static Markup xmlName(Object key) {
        if (!(key instanceof String name && name.matches("[^\\s/>=]*"))) {
            throw Values.expected("the name of an attribute", key, "");
        }
        return Markup.escape(key);
    }

    private static String urlEncoded(Call call) {
        if (call.value() instanceof CharSequence || !Values.isIterable(call.value())) {
            return queryPart(call.value()).replace("+", "%20").replace("%2F", "/");
        }
        return (call.value() instanceof Map ? Values.pairs(call.value()) : call.items())
                .stream()
                        .map(pair -> Values.unpack(pair, 2))
                        .map(pair -> queryPart(pair.get(0)) + "=" + queryPart(pair.get(1)))
                        .collect(Collectors.joining("&"));
    }

    private static String queryPart(Object value) {
        return URLEncoder.encode(Printing.str(value), StandardCharsets.UTF_8)
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    private static String decoded(Supplier<String> decoder) {
        String text;
        try {
            text = decoder.get();
        } catch (IllegalArgumentException malformed) {
            throw new Mistake("the text is not in that encoding");
        }
        if (text.contains("\uFFFD")) {
            throw new Mistake("the result is not UTF-8 text");
        }
        return text;
    }

    private static Call inUtf8(Call call) {
        if (!call.text("encoding").matches("(?i)utf-?8")) {
            throw new Mistake("the only encoding is utf-8");
        }
        return call;
    }

    private static byte[] bytes(Call call) {
        return call.str().getBytes(StandardCharsets.UTF_8);
    }

    private static String digest(String algorithm, Call call) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(bytes(call)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
