package org.ztutor.app.internal.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps other web sites from using this one through the visitor's browser. */
final class Guard {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[^:\\[\\]]+)(?::\\d{1,5})?");
    private static final Pattern NUMERIC = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    // Formulas carry their baseline in a style attribute, and a previewed paper brings its own style sheet and fonts.
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "connect-src 'self'; img-src 'self' data:; font-src data:; base-uri 'none'; form-action 'none'; "
            + "frame-ancestors 'none'";

    private final Set<String> names = new HashSet<>(Set.of("localhost"));

    Guard(Site site) {
        names.add(site.host().toLowerCase(Locale.ROOT));
        site.names().forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    }

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = header(request, "Host");
        if (!isOurs(host)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "this server does not answer to that name; use localhost, or start it with --allow-host NAME");
        }
        if (HandlerType.GET.equals(request.method()) || HandlerType.HEAD.equals(request.method())) {
            return;
        }
        String origin = header(request, "Origin");
        if (!List.of("", "http://" + host, "https://" + host).contains(origin)
                || !List.of("", "same-origin").contains(header(request, "Sec-Fetch-Site"))) {
            throw new Refusal(HttpStatus.FORBIDDEN, "requests from other web sites are refused");
        }
        // No page of another site can send this type without first asking, and we never say yes.
        if (!header(request, "Content-Type").matches("application/json *(;.*)?")) {
            throw new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "a request must be sent as application/json");
        }
    }

    /** Another site can point a name of its own at this computer, but it cannot own a numeric address of ours. */
    private boolean isOurs(String host) {
        Matcher parts = HOST.matcher(host);
        return parts.matches()
                && (names.contains(parts.group(1))
                        || NUMERIC.matcher(parts.group(1)).matches());
    }

    private static String header(Context request, String name) {
        return Objects.requireNonNullElse(request.header(name), "").toLowerCase(Locale.ROOT);
    }
}
