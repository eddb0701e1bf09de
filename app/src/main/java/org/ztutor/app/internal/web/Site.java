package org.ztutor.app.internal.web;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.ztutor.bank.Bank;
import org.ztutor.templates.Options;

/**
 * What the web page offers, and to whom.
 *
 * @param names host names that requests may use, besides localhost, numeric addresses and {@code host}
 * @param timeLimit for one request
 * @param ourFault hears of a failure that is not the user's, and says what to tell them
 */
public record Site(
        String host,
        int port,
        List<String> names,
        Duration timeLimit,
        Bank bank,
        Options options,
        Function<Throwable, String> ourFault) {
    private static final int TIMES_THE_LIMIT = 45;

    public Site {
        names = List.copyOf(names);
    }

    /** For making an exam, or its grades. */
    Duration timeLimitForAClass() {
        return timeLimit.multipliedBy(TIMES_THE_LIMIT);
    }
}
