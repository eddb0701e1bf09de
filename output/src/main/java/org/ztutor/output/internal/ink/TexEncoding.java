package org.ztutor.output.internal.ink;

/** What the glyphs of the TeX fonts stand for. Their own tables call them by the ASCII slots that they sit in. */
final class TexEncoding {
    /** The stroke that TeX lays over a relation. It reads as the sign that it makes with an equals sign. */
    static final String STROKE = "≠";

    private static final String GREEK = "ΓΔΘΛΞΠΣΥΦΨΩ";
    private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
    private static final String TEXT =
            GREEK + "ﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ/!”#$%&’()*+,-./0123456789:;¡=¿?@" + CAPITALS + "[“]ˆ˙‘" + SMALL + "–—˝˜¨";
    private static final String ITALIC =
            GREEK + "αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁  ▹◃0123456789.,</>⋆∂" + CAPITALS + "♭♮♯⌣⌢ℓ" + SMALL + "ıȷ℘→⁀";
    private static final String SYMBOLS = "−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽" + STROKE
            + "|∀∃¬∅ℜℑ⊤⊥ℵ" + CAPITALS + "∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠";
    private static final String LARGE =
            "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪|⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√√  ‖↑↓    ⇑⇓";
    private static final String AMS = "⊡⊞⊠□■·◊⧫↻↺⇌⇋⊟⊩⊪⊨↠↞⇇⇉⇈⇊↾⇂↿⇃↣↢⇆⇄↰↱⇝↭↫↬≗≿≳⪆⊸∴∵≑≜≾≲⪅⪕⪖⋞⋟≼≦⩽≶‵-≓≒≽≧⩾≷";

    private TexEncoding() {}

    /** @return a space where it is not known */
    static String meaning(String font, int code) {
        if (!font.startsWith("jlm_") || code == ' ') {
            return Character.toString(code);
        }
        // The slots of control characters have been moved up.
        int slot = code == 196
                ? 127
                : code >= 173 && code <= 195 ? code - 163 : code >= 161 && code <= 170 ? code - 161 : code;
        String name = font.replaceAll("^jlm_|10$", "");
        String table =
                switch (name) {
                    case "cmmi", "cmmib" -> ITALIC;
                    case "cmsy", "cmbsy" -> SYMBOLS;
                    case "cmex" -> LARGE;
                    case "msam" -> AMS;
                    default -> name.startsWith("cm") ? TEXT : "";
                };
        if (slot < table.length()) {
            return table.substring(slot, slot + 1);
        }
        int set = name.matches("msbm|dsrom") ? "CNQRZ".indexOf(code) : -1;
        if (set >= 0) {
            return "ℂℕℚℝℤ".substring(set, set + 1);
        }
        boolean letter =
                name.matches("msbm|dsrom|rsfs") ? CAPITALS.indexOf(code) >= 0 : name.startsWith("euf") && code < 127;
        return letter || (name.startsWith("jlm") && code > ' ') ? Character.toString(code) : " ";
    }
}
