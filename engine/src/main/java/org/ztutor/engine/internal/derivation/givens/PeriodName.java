package org.ztutor.engine.internal.derivation.givens;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.Given;
import org.ztutor.engine.InputException;

/** The name, such as h or Ts, under which the period was given, and which then stands for it in the other givens. */
final class PeriodName {
    private static final String WORD =
            "\\\\[A-Za-z]+|(?:sin|cos|tan)h|[A-Za-z]?[a-z]{4,}|[pP]hi|rho|hr$|(?i:zoh)|_\\{?\\w+";
    private static final Pattern TIME_CONSTANT =
            Pattern.compile("(^|\\()\\s*Ts\\s*[-+]\\s*1\\s*\\)|\\(\\s*1\\s*\\+\\s*Ts\\s*\\)");
    private static final Pattern DELAY = Pattern.compile("([-−–]\\s*[\\d.]*\\s*)Ts(?=\\s*[)}])");

    private final String name;

    private PeriodName(String name) {
        this.name = name;
    }

    /** The entries with T wherever that name stands. */
    static Map<String, Entry> replaced(Signature kind, Map<String, Entry> entries) {
        Entry period = entries.get("T");
        if (period == null || GivenNames.symbol(kind.given("T"), period.name()).isEmpty()) {
            return entries;
        }
        PeriodName name = new PeriodName(period.name().replace("_", ""));
        Map<String, Entry> replaced = new LinkedHashMap<>(entries);
        replaced.replaceAll((key, entry) -> kind.given(key).type() instanceof GivenType.Choice
                ? entry
                : entry.with(name.in(entry.given(), kind.given(key))));
        return replaced;
    }

    private Given in(Given given, GivenSpec spec) {
        if (given instanceof Given.Items list) {
            return new Given.Items(
                    list.items().stream().map(item -> in(item, spec)).toList(), list.line());
        } else if (given instanceof Given.Fields fields) {
            Map<String, Given> values = new LinkedHashMap<>(fields.fields());
            values.replaceAll((field, value) -> in(value, spec));
            return new Given.Fields(values, fields.line());
        }
        String text = ((Given.Text) given).text();
        boolean continuous = spec.type() instanceof GivenType.RationalIn function
                && function.variables().contains("s")
                && !text.contains("z");
        if (continuous && name.equals("Ts")) {
            if (TIME_CONSTANT.matcher(text).find()) {
                throw new InputException(
                        "Ts may be the sampling period or T times s here; write T for the period, or T*s for the product",
                        spec.key(),
                        given.line(),
                        0);
            }
            // In e^(-Ts), as in a hold, the s is the variable.
            text = DELAY.matcher(text).replaceAll("$1T*s");
        }
        String spelt = name.equalsIgnoreCase("Ts") ? name + "|T_s|T_\\{s}" : Pattern.quote(name);
        // In an equation h(k) is a signal, and h(k) = ... names what follows.
        String applied = spec.type() instanceof GivenType.Equation ? "|\\s*[(\\[]\\s*[kn]" : "|[(\\[][a-z][)\\]]\\s*=";
        return new Given.Text(
                Pattern.compile(WORD + "|(" + spelt + ")(?![_\\d]" + applied + ")(s?)")
                        .matcher(text)
                        .replaceAll(found -> found.group(1) == null
                                ? Matcher.quoteReplacement(found.group())
                                : found.group(2).isEmpty() ? "T" : "T*s"),
                given.line());
    }
}
