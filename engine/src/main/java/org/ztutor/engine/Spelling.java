package org.ztutor.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds what a misspelt name was meant to be.
 *
 * <p>Public for the other modules only; any release may change it.
 */
public final class Spelling {
    private static final Pattern JOINTS = Pattern.compile("[\\s_\\u2010-\\u2015]+");

    private Spelling() {}

    /** The nearest candidate, if any is near enough to be what was meant. */
    public static Optional<String> suggest(String word, Collection<String> candidates) {
        String typed = normal(word);
        return candidates.stream()
                .filter(candidate -> isNear(typed, normal(candidate)))
                .min(Comparator.comparingInt(candidate -> distance(typed, normal(candidate))));
    }

    /** For a message: "did you mean" with the nearest candidate, or {@code otherwise} if none is near. */
    public static String advice(String word, Collection<String> candidates, String otherwise) {
        return suggest(word, candidates)
                .map(name -> "did you mean " + name + "?")
                .orElse(otherwise);
    }

    /** Lower case, with hyphens for spaces and underscores: the form in which keywords are compared. */
    public static String normal(String word) {
        return JOINTS.matcher(word.strip().toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    private static boolean isNear(String typed, String candidate) {
        int shorter = Math.min(typed.length(), candidate.length());
        if (shorter >= 4 && (candidate.contains(typed) || typed.contains(candidate))) {
            return true;
        }
        return Math.abs(typed.length() - candidate.length()) <= 4
                && distance(typed, candidate) <= Math.min(4, (shorter + 1) / 3);
    }

    /** Edits, counting two letters swapped as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
