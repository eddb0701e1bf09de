package org.ztutor.output.internal.ink;

import java.util.List;
import java.util.Map;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * JLaTeXMath shares one atom for each symbol among all formulas, yet changes it: after one {@code {+}}, every plus sign
 * would lose its spacing. This remembers the atoms as they start, so that no formula depends on those before it.
 */
final class SharedAtoms {
    private final List<Original> originals;

    private record Original(Atom atom, int type, int limits) {}

    SharedAtoms() {
        Map<?, ?> symbols = Internals.read(Internals.field(SymbolAtom.class, "symbols"), null, Map.class);
        originals = symbols.values().stream()
                .map(Atom.class::cast)
                .map(atom -> new Original(atom, atom.type, atom.type_limits))
                .toList();
    }

    void restore() {
        for (Original original : originals) {
            original.atom().type = original.type();
            original.atom().type_limits = original.limits();
        }
        TeXFormula.predefinedTeXFormulas.clear();
    }
}
