package org.ztutor.app;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.stream.Stream;

/** Lists what a program can use of some classes, a line for each type, supertype and member. */
final class PublicSurface {
    private PublicSurface() {}

    /** Prints the listing of the named classes, as they are on the class path. */
    public static void main(String[] names) throws ClassNotFoundException {
        for (String name : names) {
            of(Class.forName(name)).forEach(System.out::println);
        }
    }

    static Stream<String> of(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(parent -> type.getName() + " is " + parent.getTypeName());
        Stream<String> members = Stream.of(
                        Stream.of(type.getDeclaredConstructors())
                                .filter(PublicSurface::isVisible)
                                .map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(PublicSurface::isVisible)
                                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                                .map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields())
                                .filter(PublicSurface::isVisible)
                                .map(Field::toGenericString))
                .flatMap(lines -> lines)
                .sorted();
        Stream<String> nested = Stream.of(type.getDeclaredClasses())
                .filter(inner -> Modifier.isPublic(inner.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .flatMap(PublicSurface::of);
        return Stream.concat(
                Stream.of(
                                Stream.of(type.toGenericString().replace("sealed ", "") + toImplement(type)),
                                supertypes,
                                members)
                        .flatMap(lines -> lines)
                        .map(line -> line.replaceAll("\\bjava\\.(lang|util)\\.", "")),
                nested);
    }

    /** A further abstract method would break a program's own implementation. */
    private static String toImplement(Class<?> type) {
        return type.isInterface() && !type.isSealed()
                ? " implemented by "
                        + Stream.of(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(Method::getName)
                                .sorted()
                                .toList()
                : "";
    }

    private static boolean isVisible(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }
}
