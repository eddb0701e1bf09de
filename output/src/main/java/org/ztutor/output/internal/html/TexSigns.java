package org.ztutor.output.internal.html;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The characters that TeX's commands stand for. */
final class TexSigns {
    static final Map<String, String> LETTERS = table(
            """
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
            chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            infty ∞ emptyset ∅ varnothing ∅ ell ℓ imath ı jmath ȷ Re ℜ Im ℑ""");

    static final Map<String, String> OPERATORS = table(
            """
            sum ∑ prod ∏ int ∫ iint ∬ oint ∮ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ lbrace { rbrace }
            lbrack [ rbrack ] vert | Vert ‖ lvert | rvert | | ‖ backslash \\ cdot ⋅ cdots ⋯ ldots … dots … vdots ⋮
            ddots ⋱ times × div ÷ pm ± mp ∓ ast ∗ star ⋆ circ ∘ bullet ∙ oplus ⊕ ominus ⊖ otimes ⊗ cap ∩ cup ∪
            setminus ∖ wedge ∧ vee ∨ land ∧ lor ∨ neg ¬ le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ ne ≠ neq ≠
            approx ≈ equiv ≡ sim ∼ simeq ≃ cong ≅ propto ∝ ll ≪ gg ≫ in ∈ notin ∉ ni ∋ subset ⊂ subseteq ⊆ supset ⊃
            supseteq ⊇ mid ∣ parallel ∥ perp ⊥ triangleq ≜ to → gets ← mapsto ↦ rightarrow → leftarrow ←
            leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶ longleftarrow ⟵
            longleftrightarrow ⟷ Longrightarrow ⟹ Longleftarrow ⟸ Longleftrightarrow ⟺ longmapsto ⟼ implies ⟹ iff ⟺
            uparrow ↑ downarrow ↓ partial ∂ nabla ∇ angle ∠ measuredangle ∡ forall ∀ exists ∃ prime ′ top ⊤ bot ⊥
            dagger † triangle △ square □ checkmark ✓ therefore ∴ colon : bmod mod""");

    static final Map<String, String> ACCENTS = table(
            "hat ^ widehat ^ bar ¯ overline ¯ tilde ~ widetilde ~ vec → dot ˙ ddot ¨ check ˇ breve ˘ overbrace ⏞");

    /** The values of mathvariant. */
    static final Map<String, String> FONTS = table(
            """
            mathrm normal operatorname normal mathit italic mathbf bold boldsymbol bold-italic mathsf sans-serif
            mathtt monospace mathcal script mathbb double-struck mathfrak fraktur""");

    /** The brackets on both sides of an environment, with a full stop for none. */
    static final Map<String, String> FENCES = table("bmatrix [] pmatrix () vmatrix || Vmatrix ‖‖ Bmatrix {} cases {.");

    private TexSigns() {}

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
