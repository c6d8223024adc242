package org.sondage.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.io.DataSource;

/** Parses JSON and reads its fields. What is missing or of the wrong type is an {@link InputException}. */
public final class JsonTree {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonTree() {}

    /** Parses a document in UTF-8, -16 or -32. */
    public static JsonNode parse(DataSource source) {
        try (InputStream stream = source.open()) {
            return MAPPER.readTree(stream);
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            String where = place == null ? "" : "line " + place.getLineNr() + " of ";
            Finding reason = Finding.error("malformed-json", "not valid JSON: " + describe(malformed));
            throw InputException.of(place == null ? reason : reason.withValue("line", place.getLineNr()), malformed)
                    .at(where + source.name());
        } catch (IOException failure) {
            throw new InputException(source.name() + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    /** Says what is wrong by the kind of the fault and its place, since the parser's own words are for programmers. */
    private static String describe(JsonProcessingException malformed) {
        JsonLocation place = malformed.getLocation();
        if (malformed instanceof StreamConstraintsException || place == null) {
            return "it is nested too deeply, or holds too long a value";
        }
        if (malformed instanceof MismatchedInputException) {
            return "more text follows the closing bracket, at column " + place.getColumnNr();
        }
        String key = malformed.getProcessor() instanceof JsonParser parser
                ? parser.getParsingContext().getCurrentName()
                : null;
        String near = key == null ? "" : ", near \"" + key + "\"";
        return malformed instanceof JsonEOFException
                ? "it ends before its last bracket or quote is closed"
                : "column " + place.getColumnNr() + near
                        + "; look for a missing comma, bracket or double quote, a decimal comma or a repeated key";
    }

    /** Returns a number that must be there. */
    public static double number(JsonNode parent, String name) {
        return optionalNumber(parent, name).orElseThrow(() -> missing(name));
    }

    /** Returns a number that may be absent or null. */
    public static OptionalDouble optionalNumber(JsonNode parent, String name) {
        return parent.hasNonNull(name) ? OptionalDouble.of(asNumber(parent.get(name), name)) : OptionalDouble.empty();
    }

    /** Returns an array of numbers, in which null is NaN; none if the field is absent. */
    public static double[] numbers(JsonNode parent, String name) {
        return list(parent, name, item -> item.isNull() ? Double.NaN : asNumber(item, name)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns {@code [low, high]}, in which null is no limit. */
    static Interval interval(JsonNode parent, String name) {
        double[] ends = numbers(parent, name);
        if (ends.length != 2) {
            throw new InputException("\"" + name + "\" must be [low, high], not " + Arrays.toString(ends));
        }
        return new Interval(
                Double.isNaN(ends[0]) ? Double.NEGATIVE_INFINITY : ends[0],
                Double.isNaN(ends[1]) ? Double.POSITIVE_INFINITY : ends[1]);
    }

    /** Returns a string that must be there. */
    public static String text(JsonNode parent, String name) {
        if (!parent.hasNonNull(name)) {
            throw missing(name);
        }
        return asText(parent.get(name), name);
    }

    /** Returns an array of strings; none if the field is absent. */
    public static List<String> texts(JsonNode parent, String name) {
        return list(parent, name, item -> asText(item, name));
    }

    /** Reads each item of an array; none if the field is absent. */
    public static <T> List<T> list(JsonNode parent, String name, Function<JsonNode, T> reader) {
        JsonNode array = parent.path(name);
        if (parent.hasNonNull(name) && !array.isArray()) {
            throw new InputException("\"" + name + "\" must be a list in square brackets");
        }
        List<T> items = new ArrayList<>(array.size());
        array.forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    private static double asNumber(JsonNode value, String name) {
        if (!value.isNumber()) {
            throw new InputException("\"" + name + "\" must be a number, not " + value);
        }
        return value.doubleValue();
    }

    private static String asText(JsonNode value, String name) {
        if (!value.isTextual()) {
            throw new InputException("\"" + name + "\" must be text in quotes, not " + value);
        }
        return value.textValue();
    }

    private static InputException missing(String name) {
        return new InputException("\"" + name + "\" is missing");
    }
}
