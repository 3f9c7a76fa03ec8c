package dev.thinking.executor.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reads a stored result as the type that its step declares. */
final class ResultReader {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(ResultWriter.MAX_BYTES)
                    .maxNameLength(ResultWriter.MAX_BYTES)
                    .build())
            .build();

    private final JsonParser json;

    private ResultReader(JsonParser json) {
        this.json = json;
    }

    /** Returns the value, or throws if the JSON does not fit the type. */
    static @Nullable Object read(String text, ResolvableType type) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            json.nextToken();
            return new ResultReader(json).value(type);
        }
    }

    private @Nullable Object value(ResolvableType type) throws IOException {
        Class<?> raw = type.toClass();
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            require(!raw.isPrimitive(), "null", type);
            return null;
        }
        if (token == JsonToken.START_ARRAY) {
            return sequence(type, raw);
        }
        if (token == JsonToken.START_OBJECT) {
            return raw.isRecord() ? record(type, raw) : map(type, raw);
        }
        if (raw == byte[].class) {
            return json.getBinaryValue();
        }
        if (token.isNumeric() && (raw == Object.class || raw == Number.class)) {
            return json.getNumberValue();
        }
        return token.isBoolean() && raw == Object.class
                ? (Object) json.getBooleanValue()
                : scalar(json.getText(), type);
    }

    private static @Nullable Object scalar(String text, ResolvableType type) {
        Class<?> raw = type.toClass();
        if (raw.isInstance(text)) {
            return text;
        }
        require(!raw.isRecord() && !raw.isArray() && !Collection.class.isAssignableFrom(raw), "a plain value", type);
        Method parse = raw.getPackageName().equals("java.time")
                ? ClassUtils.getStaticMethod(raw, "parse", CharSequence.class)
                : null;
        return parse != null
                ? ReflectionUtils.invokeMethod(parse, null, text)
                : DefaultConversionService.getSharedInstance().convert(text, raw);
    }

    private Object sequence(ResolvableType type, Class<?> raw) throws IOException {
        require(raw.isArray() || raw == Object.class || Collection.class.isAssignableFrom(raw), "a list", type);
        ResolvableType itemType =
                raw.isArray() ? type.getComponentType() : type.asCollection().getGeneric();
        List<@Nullable Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(itemType));
        }
        if (raw.isArray()) {
            Object array = Array.newInstance(itemType.toClass(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        }
        if (raw.isInstance(items)) {
            return items;
        }
        Collection<@Nullable Object> collection =
                CollectionFactory.createCollection(raw, itemType.resolve(), items.size());
        collection.addAll(items);
        return collection;
    }

    private Object map(ResolvableType type, Class<?> raw) throws IOException {
        require(raw == Object.class || Map.class.isAssignableFrom(raw), "a map or a record", type);
        ResolvableType keyType = type.asMap().getGeneric(0);
        Map<@Nullable Object, @Nullable Object> map =
                CollectionFactory.createMap(raw == Object.class ? Map.class : raw, keyType.resolve(), 16);
        while (json.nextToken() != JsonToken.END_OBJECT) {
            Object key = scalar(json.currentName(), keyType);
            json.nextToken();
            map.put(key, value(type.asMap().getGeneric(1)));
        }
        return map;
    }

    private Object record(ResolvableType type, Class<?> raw) throws IOException {
        RecordComponent[] components = raw.getRecordComponents();
        List<String> names =
                Arrays.stream(components).map(RecordComponent::getName).toList();
        Set<String> missing = new LinkedHashSet<>(names);
        @Nullable Object[] values = new Object[components.length];
        while (json.nextToken() != JsonToken.END_OBJECT) {
            int index = names.indexOf(json.currentName());
            missing.remove(json.currentName());
            json.nextToken();
            if (index < 0) {
                json.skipChildren();
            } else {
                values[index] = value(ResolvableType.forType(components[index].getGenericType(), type));
            }
        }
        require(missing.isEmpty(), "a record without " + missing, type);
        Class<?>[] types =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            return BeanUtils.instantiateClass(raw.getDeclaredConstructor(types), values);
        } catch (NoSuchMethodException ex) {
            throw new IllegalStateException(ex);
        }
    }

    private static void require(boolean fits, String found, ResolvableType type) {
        Assert.isTrue(fits, () -> found + " cannot be read as " + type);
    }
}
