package org.ztutor.output.internal.ink;

import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reaches the few private fields of our pinned libraries for which they offer no accessor. */
public final class Internals {
    private Internals() {}

    public static Field field(Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            throw new LinkageError(owner.getName() + " is not the version that ztutor was built for", e);
        }
    }

    public static <T> T read(Field field, @Nullable Object owner, Class<T> type) {
        try {
            return type.cast(Objects.requireNonNull(field.get(owner)));
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }

    public static void write(Field field, Object owner, Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
        }
    }
}
