package org.ztutor.engine.internal.course.design.algebraic;

import java.util.List;
import org.ztutor.engine.internal.contract.Contract;

/** Controllers from formulas and polynomial equations: the kinds, in order. */
public final class AlgebraicKinds {
    public static final List<Contract<?>> ALL =
            List.of(PidKind.CONTRACT, DirectDesignKind.CONTRACT, PolynomialDesignKind.CONTRACT);

    private AlgebraicKinds() {}
}
