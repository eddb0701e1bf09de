package org.ztutor.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Problem;

/** For each inverse-z problem of a file, prints the median seconds that solving it takes once warm, and its function. */
public final class Warm {
    private static final int ROUNDS_TO_WARM_UP = 300;
    private static final int ROUNDS = 51;

    public static void main(String[] args) {
        List<Problem> problems = ProblemFile.of(TextFile.read(Path.of(args[0]), System.err::println)).entries().stream()
                .filter(ProblemFile.Stated.class::isInstance)
                .map(entry -> ((ProblemFile.Stated) entry).problem())
                .filter(problem -> "inverse-z".equals(problem.kind()))
                .toList();
        long[][] times = new long[problems.size()][ROUNDS];
        for (int round = -ROUNDS_TO_WARM_UP; round < ROUNDS; round++) {
            for (int i = 0; i < problems.size(); i++) {
                long start = System.nanoTime();
                Engine.solve(problems.get(i));
                times[i][Math.max(0, round)] = System.nanoTime() - start;
            }
        }
        for (int i = 0; i < problems.size(); i++) {
            Arrays.sort(times[i]);
            Given.Text function =
                    (Given.Text) Engine.solve(problems.get(i)).given().get("X");
            System.out.println(times[i][ROUNDS / 2] / 1e9 + " " + function.text());
        }
    }
}
