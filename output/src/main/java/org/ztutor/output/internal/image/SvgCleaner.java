package org.ztutor.output.internal.image;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies what only draws. Nothing that it leaves can run, move, link or fetch. */
final class SvgCleaner {
    private static final Set<String> ELEMENTS =
            Set.of(("svg g defs symbol use path rect circle ellipse line polyline polygon text tspan textPath"
                            + " image marker clipPath mask pattern linearGradient radialGradient stop")
                    .split(" "));
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "id|d|points|[cdfr]?[xy]|[xy][12]|f?r|width|height|viewBox|preserveAspectRatio|transform"
                    + "|transform-(origin|box)|rotate|offset|startOffset|spreadMethod|pathLength|orient|ref[XY]|overflow|display|visibility|opacity|color"
                    + "|(gradient|pattern)Transform|(gradient|pattern|clipPath|mask|marker)(Content)?Units|marker(Width|Height|-start|-mid|-end)"
                    + "|fill(-rule|-opacity)?|stroke(-width|-opacity|-linecap|-linejoin|-miterlimit|-dasharray|-dashoffset)?|stop-(color|opacity)"
                    + "|clip-(path|rule)|mask(-type)?|paint-order|vector-effect|font-(family|size|style|weight)|text-(anchor|decoration)"
                    + "|letter-spacing|baseline-shift|(dominant|alignment)-baseline|direction|textLength|lengthAdjust|xml:space");
    private static final Pattern OWN_ADDRESS = Pattern.compile("url\\(\\s*+['\"]?(#[^'\"()\\s\\\\]++)['\"]?\\s*+\\)");
    private static final Pattern FUNCTION = Pattern.compile("([\\w-]*+)\\s*+\\(");
    private static final Pattern HARMLESS =
            Pattern.compile("(?i)rgba?|hsla?|matrix|translate[xy]?|scale[xy]?|rotate|skew[xy]");
    private static final Pattern EMBEDDED = Pattern.compile("data:image/[\\w+]++;base64,");

    private boolean linked;

    /** Whether a picture was left out because it is in another file. */
    boolean leftOutLinked() {
        return linked;
    }

    SvgNode clean(SvgNode source) throws IOException {
        SvgNode copy = SvgNode.element(source.is("a") || source.is("switch") ? "g" : source.name());
        source.attributes().forEach((name, value) -> {
            if (ATTRIBUTE.matcher(name).matches() && isInert(value)) {
                copy.with(name, OWN_ADDRESS.matcher(value).replaceAll("url($1)"));
            }
        });
        if (source.get("white-space").startsWith("pre")) {
            copy.with("xml:space", "preserve");
        }
        if (source.is("mask")
                && source.all().anyMatch(node -> !node.get("filter").isEmpty())) {
            // Cairo writes a mask of opacities as a filter that whitens it.
            copy.with("mask-type", "alpha");
        }
        String address = source.get("href");
        if (source.is("image")) {
            return picture(copy, address);
        } else if (address.startsWith("#") && !source.is("a")) {
            copy.with("xlink:href", address);
        }
        linked |= source.is("use") && !address.isEmpty() && !address.startsWith("#");
        for (SvgNode child : source.children()) {
            Optional<SvgNode> kept = child(child, source.name().matches("text|tspan|textPath"));
            kept.ifPresent(copy::add);
            if (kept.isPresent() && source.is("switch")) {
                break;
            }
        }
        return copy;
    }

    private Optional<SvgNode> child(SvgNode node, boolean inText) throws IOException {
        if (node.is("")) {
            return inText ? Optional.of(node) : Optional.empty();
        } else if (node.is("foreignObject") || node.is("flowRoot")) {
            Optional<SvgNode> label = FlowedLabel.of(node);
            return label.isEmpty() ? label : Optional.of(clean(label.get()));
        } else if (node.is("a") && inText) {
            return Optional.of(clean(new SvgNode("tspan", Map.of(), node.children(), "")));
        }
        boolean drawn = ELEMENTS.contains(node.name()) || node.is("a") || node.is("switch");
        return drawn && node.get("requiredExtensions").isEmpty() ? Optional.of(clean(node)) : Optional.empty();
    }

    private static boolean isInert(String value) {
        return value.indexOf('\\') < 0
                && (value.indexOf('(') < 0
                        || FUNCTION.matcher(OWN_ADDRESS.matcher(value).replaceAll(" "))
                                .results()
                                .allMatch(
                                        call -> HARMLESS.matcher(call.group(1)).matches()));
    }

    private SvgNode picture(SvgNode copy, String address) throws IOException {
        Matcher embedded = EMBEDDED.matcher(address);
        if (!embedded.lookingAt()) {
            linked = true;
            return SvgNode.element("g");
        }
        byte[] file = Base64.getMimeDecoder().decode(address.substring(embedded.end()));
        if (Bitmap.mediaType(file).isPresent()) {
            return copy.with(
                    "xlink:href",
                    UserImage.Safe.of(Bitmap.read(file).mediaType(), file).dataUri());
        }
        SvgNode inner = clean(SvgReader.read(file));
        if (inner.get("viewBox").isEmpty()) {
            inner.with("viewBox", "0 0 " + inner.length("width", 16, 0) + " " + inner.length("height", 16, 0));
        }
        for (String name : List.of("x", "y", "width", "height")) {
            inner.with(name, copy.length(name, 16, 0));
        }
        return new SvgNode("g", copy.attributes(), List.of(inner), "");
    }
}
