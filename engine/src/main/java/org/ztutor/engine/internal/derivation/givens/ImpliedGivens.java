package org.ztutor.engine.internal.derivation.givens;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;
import org.ztutor.engine.Spelling;

/** The givens that a call such as ss(A, B, C, D, 0.1) supplies beside the one that it is typed under. */
final class ImpliedGivens {
    private static final String PERIOD = CommonGivens.PERIOD.key();

    private static final String TIME = "time";
    private static final String CONTINUOUS = "continuous";

    private ImpliedGivens() {}

    static boolean isContinuous(Givens givens) {
        return givens.has(TIME) && Spelling.normal(givens.text(TIME)).equals(CONTINUOUS);
    }

    /** The entries with the sample time of a call as T, and with a call of ss under each matrix that the kind takes. */
    static Map<String, Entry> added(Signature kind, Map<String, Entry> entries) {
        Map<String, Entry> all = new LinkedHashMap<>(entries);
        entries.forEach((key, entry) -> {
            GivenType type = kind.given(key).type();
            if (entry.given() instanceof Given.Text text && (type instanceof GivenType.RationalIn || key.equals("A"))) {
                try {
                    addPeriod(kind, all, entry, text);
                    if (key.matches("[AG]")
                            && kind.takes("A")
                            && SystemCall.ofMatrices(text).isPresent()) {
                        all.remove(key);
                        addMatrices(kind, all, entry);
                        if (kind.takes(TIME)
                                && !SystemCall.ofMatrices(text).orElseThrow().isSampled()) {
                            all.putIfAbsent(
                                    TIME,
                                    new Entry(TIME, new Given.Text(CONTINUOUS, text.line()), entry.origin(), null));
                        }
                    }
                } catch (InputException refusal) {
                    throw refusal.at(key, text.line());
                }
            }
        });
        return all;
    }

    private static void addPeriod(Signature kind, Map<String, Entry> all, Entry entry, Given.Text text) {
        for (SystemCall call : SystemCall.in(text.text())) {
            call.period()
                    .filter(any -> kind.takes(PERIOD))
                    .ifPresent(period -> all.putIfAbsent(
                            PERIOD, new Entry(PERIOD, new Given.Text(period, text.line()), entry.origin(), null)));
        }
    }

    private static void addMatrices(Signature kind, Map<String, Entry> all, Entry call) {
        for (String name : SystemCall.MATRICES) {
            Entry other = all.get(name);
            if (other != null && other.origin() == call.origin()) {
                throw new InputException(name + " is given twice, once in the call of ss; keep one");
            } else if (kind.takes(name) && (other == null || other.origin().compareTo(call.origin()) < 0)) {
                all.put(name, new Entry(name, call.given(), call.origin(), null));
            }
        }
    }
}
