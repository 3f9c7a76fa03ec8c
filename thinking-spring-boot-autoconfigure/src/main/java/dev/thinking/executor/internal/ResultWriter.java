package dev.thinking.executor.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Turns a step's result into JSON, and refuses what could not be read back. */
final class ResultWriter {

    static final int MAX_BYTES = 1 << 20;
    static final int MAX_DEPTH = 100;

    private static final JsonFactory FACTORY = new JsonFactory();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonGenerator json;

    private ResultWriter() throws IOException {
        // Unlike a writer's, a stream's generator escapes halves of surrogate pairs, which a database would mangle.
        json = FACTORY.createGenerator(bytes);
    }

    /** Returns the JSON, or throws an {@link IllegalArgumentException} that says why there is none. */
    static String write(@Nullable Object result) throws IOException {
        ResultWriter writer = new ResultWriter();
        writer.value(result, 0);
        writer.json.close();
        checkSize(writer.bytes.size());
        return writer.bytes.toString(StandardCharsets.UTF_8);
    }

    private static void checkSize(int size) {
        Assert.isTrue(size <= MAX_BYTES, "it is larger than 1 MiB as JSON");
    }

    private void value(@Nullable Object value, int depth) throws IOException {
        checkSize(bytes.size());
        Assert.isTrue(depth <= MAX_DEPTH, "it is nested more than " + MAX_DEPTH + " deep");
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number && !text(value).matches("NaN|-?Infinity")) {
            json.writeNumber(text(value));
        } else if (value instanceof byte[] binary) {
            checkSize(binary.length);
            json.writeBinary(binary);
        } else if (value instanceof Collection<?> || value.getClass().isArray()) {
            json.writeStartArray();
            for (Object item :
                    value instanceof Collection<?> items ? items : Arrays.asList(ObjectUtils.toObjectArray(value))) {
                value(item, depth + 1);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Assert.isTrue(entry.getKey() != null, "it has a map with a null key");
                json.writeFieldName(text(entry.getKey()));
                value(entry.getValue(), depth + 1);
            }
            json.writeEndObject();
        } else if (value instanceof Record) {
            json.writeStartObject();
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                ReflectionUtils.makeAccessible(accessor);
                json.writeFieldName(component.getName());
                value(ReflectionUtils.invokeMethod(accessor, value), depth + 1);
            }
            json.writeEndObject();
        } else {
            json.writeString(text(value));
        }
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        Class<?> type = value.getClass();
        Assert.isTrue(
                ClassUtils.isPrimitiveWrapper(type)
                        || type.getPackageName().equals("java.time")
                        || Stream.of(String.class, BigDecimal.class, BigInteger.class, UUID.class, URI.class)
                                .anyMatch(type::equals),
                () -> "it holds a " + type.getName() + ", which is not a record, a collection or a plain value");
        String text = value.toString();
        checkSize(text.length());
        return text;
    }
}
