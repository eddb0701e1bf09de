package org.ztutor.generator;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.ztutor.bank.Cover;

/**
 * A drawn exam: all that its papers and keys are made from.
 *
 * @param fingerprint differs between exam files that differ in more than layout, comments and who sits the exam
 * @param answerSpaces for each question, the millimetres left blank after it or after each of its parts
 * @param recipes one for each question; none in a record of release 0.1.0
 * @param followThrough the share of its marks that a typed answer keeps if it follows from an earlier wrong one
 */
public record Exam(
        Cover cover,
        long seed,
        String fingerprint,
        List<Integer> answerSpaces,
        List<Paper> papers,
        List<Recipe> recipes,
        BigDecimal followThrough,
        Register register) {
    public Exam {
        answerSpaces = List.copyOf(answerSpaces);
        papers = List.copyOf(papers);
        recipes = List.copyOf(recipes);
    }

    /** An exam with full follow-through and no register. */
    public Exam(
            Cover cover,
            long seed,
            String fingerprint,
            List<Integer> answerSpaces,
            List<Paper> papers,
            List<Recipe> recipes) {
        this(cover, seed, fingerprint, answerSpaces, papers, recipes, BigDecimal.ONE, Register.NONE);
    }

    /** An exam of which only the papers are known. */
    public Exam(Cover cover, long seed, String fingerprint, List<Integer> answerSpaces, List<Paper> papers) {
        this(cover, seed, fingerprint, answerSpaces, papers, List.of());
    }

    /** @param code printed on paper and key alike, so that a marker can see that they belong together */
    public record Paper(Student student, String code, List<Question> questions) {
        public Paper {
            questions = List.copyOf(questions);
        }

        static Paper of(Student student, List<Question> questions) {
            String problems = questions.stream()
                    .map(question -> ProblemText.of(question.problem()))
                    .collect(Collectors.joining());
            return new Paper(student, student.name().isEmpty() ? student.id() : code(problems), questions);
        }

        /** Consonants alone spell no word, and no spreadsheet takes them for a number. */
        private static String code(String problems) {
            return Digest.of(problems)
                    .chars()
                    .limit(6)
                    .mapToObj(digit -> String.valueOf("BCDFGHJKMNPRSTWX".charAt(Character.digit(digit, 16))))
                    .collect(Collectors.joining());
        }
    }
}
