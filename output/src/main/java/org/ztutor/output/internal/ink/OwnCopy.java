package org.ztutor.output.internal.ink;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;

/**
 * Loads JLaTeXMath a second time, for us alone. It keeps its fonts, macros and settings in static fields, so a copy that
 * we shared with a host program would spoil the formulas of both.
 */
final class OwnCopy extends ClassLoader {
    private static final String LIBRARY = "org.scilab.forge.jlatexmath.";

    /** Our classes that use the library. They are named only here, so that no other loader links them. */
    private static final String USERS = OwnCopy.class.getPackageName() + ".jlatexmath.";

    private OwnCopy() {
        super("ztutor-formulas", OwnCopy.class.getClassLoader());
    }

    /** @param foreignLetters draws the characters that the TeX fonts lack */
    static Compositor compositor(IntFunction<Typestyle.Letters> foreignLetters) {
        try {
            return new OwnCopy()
                    .loadClass(USERS + "BoxCompositor")
                    .asSubclass(Compositor.class)
                    .getConstructor(IntFunction.class)
                    .newInstance(foreignLetters);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("JLaTeXMath cannot be loaded", e);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(LIBRARY) && !name.startsWith(USERS)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = OwnCopy.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length, OwnCopy.class.getProtectionDomain());
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
