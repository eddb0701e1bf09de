package org.ztutor.output.internal.ink;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ztutor.engine.InputException;

/** The TeX that users may write: commands that only set mathematics, and none that defines, reads or writes. */
public final class UserTex {
    private static final int DEEPEST = 40;
    private static final Pattern TOKEN =
            Pattern.compile("\\\\(?:begin|end)\\s*\\{([^{}]*)}|\\\\([a-zA-Z]+|.?)|\\^\\^|[{}%#$]", Pattern.DOTALL);
    private static final Set<String> ENVIRONMENTS = Set.of(
            "matrix",
            "bmatrix",
            "pmatrix",
            "vmatrix",
            "Vmatrix",
            "Bmatrix",
            "smallmatrix",
            "cases",
            "aligned",
            "array");
    private static final String ESCAPED = "\\{}|,;:! #$%&_";
    static final Set<String> COMMANDS = Set.of(
            """
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho
            varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi
            Psi Omega frac dfrac tfrac binom sqrt sum prod int iint oint lim limsup liminf limits nolimits sin cos tan
            cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log lg det dim ker deg arg gcd max min sup inf
            bmod pmod Re Im operatorname text textrm textit textbf texttt textsf mathrm mathit mathbf mathsf mathtt
            mathcal mathbb mathfrak boldsymbol mathop mathbin mathrel mathord displaystyle textstyle scriptstyle left
            right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr langle rangle lfloor rfloor lceil
            rceil lbrace rbrace lbrack rbrack vert Vert lvert rvert backslash hat widehat bar overline underline tilde
            widetilde vec dot ddot check breve overbrace underbrace overset underset stackrel substack boxed phantom
            quad qquad hline cdot cdots ldots dots vdots ddots times div pm mp ast star circ bullet oplus ominus otimes
            cap cup setminus wedge vee land lor neg le leq ge geq leqslant geqslant ne neq approx equiv sim simeq cong
            propto ll gg in notin ni subset subseteq supset supseteq mid parallel perp not triangleq to gets mapsto
            rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow longleftarrow
            longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow longmapsto implies iff uparrow downarrow
            xrightarrow xleftarrow infty partial nabla angle measuredangle forall exists emptyset varnothing ell prime
            top bot dagger triangle square checkmark therefore colon imath jmath
            """
                    .strip()
                    .split("\\s+"));

    private UserTex() {}

    /** Throws an {@link InputException} unless the formula keeps to the allowed commands and its braces match. */
    public static void check(String tex) {
        int depth = 0;
        Matcher token = TOKEN.matcher(tex);
        while (token.find()) {
            String found = token.group();
            String command = token.group(2);
            if (token.group(1) != null) {
                if (!ENVIRONMENTS.contains(token.group(1))) {
                    throw fault(
                            tex,
                            "the environment " + token.group(1) + " is not allowed; use bmatrix, cases or aligned");
                }
            } else if (command != null) {
                if (!COMMANDS.contains(command) && !(command.length() == 1 && ESCAPED.contains(command))) {
                    throw fault(
                            tex,
                            "the command " + found + " is not allowed; keep to standard maths commands such as \\frac");
                }
            } else if (found.equals("{") || found.equals("}")) {
                depth += found.equals("{") ? 1 : -1;
                if (depth < 0 || depth > DEEPEST) {
                    throw fault(tex, depth < 0 ? "a } has no { before it" : "braces are nested too deeply");
                }
            } else {
                throw fault(tex, found.length() == 1 ? "write \\" + found + " for " + found : "^^ is not allowed");
            }
        }
        if (depth > 0) {
            throw fault(tex, "a { is never closed");
        }
    }

    /** The command for a Greek letter, if TeX has one. */
    public static Optional<String> greek(int c) {
        if (c < 'Α' || c > 'ω' || !Character.isLetter(c)) {
            return Optional.empty();
        }
        String name =
                Character.getName(c).replaceFirst("GREEK \\w+ LETTER ", "").replace("LAMDA", "LAMBDA");
        String rest = name.substring(1).toLowerCase(Locale.ROOT);
        String command = (Character.isUpperCase(c) ? name.charAt(0) : Character.toLowerCase(name.charAt(0))) + rest;
        return COMMANDS.contains(command) ? Optional.of("\\" + command) : Optional.empty();
    }

    private static InputException fault(String tex, String cause) {
        return new InputException("in the formula $" + tex + "$, " + cause);
    }
}
