package org.ztutor.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ztutor.bank.ProblemFile;
import org.ztutor.bank.TextFile;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Given;
import org.ztutor.engine.Judge;
import org.ztutor.engine.Problem;
import org.ztutor.engine.Solution;

/** Times the engine once it is warm: {@code solve FILE} or {@code line FILE}. */
public final class Warm {
    private static final int ROUNDS_TO_WARM_UP = 300;
    private static final int ROUNDS = 51;
    private static final int ROUNDS_OF_LINES = 7;

    public static void main(String[] args) throws IOException {
        if (args[0].equals("line")) {
            lines(Path.of(args[1]));
        } else {
            solutions(Path.of(args[1]));
        }
    }

    /**
     * Prints the median seconds that each line of working takes. A page sends the problem and all the lines so far, so
     * the time includes solving it and judging the lines above.
     *
     * @param file blocks of a heading, "kind | key=value | ...", and lines of working
     */
    private static void lines(Path file) throws IOException {
        List<Runnable> requests = new ArrayList<>();
        for (String block : Files.readString(file).split("\\R\\R")) {
            List<String> lines = block.lines().toList();
            Problem problem = problem(lines.get(0).split(" \\| "));
            for (int end = 2; end <= lines.size(); end++) {
                List<String> soFar = lines.subList(1, end);
                requests.add(() -> Judge.working(Engine.solve(problem), soFar));
            }
        }
        Arrays.stream(medians(requests, ROUNDS_OF_LINES, ROUNDS_OF_LINES)).forEach(System.out::println);
    }

    private static Problem problem(String[] heading) {
        Problem problem = Problem.of(heading[0]);
        for (int i = 1; i < heading.length; i++) {
            String[] given = heading[i].split("=", 2);
            problem = problem.with(given[0], given[1]);
        }
        return problem;
    }

    /** For each problem of a file, prints the median seconds that solving it takes, its kind, and its X or a dash. */
    private static void solutions(Path file) {
        List<Problem> problems = ProblemFile.of(TextFile.read(file, System.err::println)).entries().stream()
                .filter(ProblemFile.Stated.class::isInstance)
                .map(entry -> ((ProblemFile.Stated) entry).problem())
                .toList();
        List<Runnable> solving = problems.stream()
                .<Runnable>map(problem -> () -> Engine.solve(problem))
                .toList();
        double[] seconds = medians(solving, ROUNDS_TO_WARM_UP, ROUNDS);
        for (int i = 0; i < problems.size(); i++) {
            Solution solution = Engine.solve(problems.get(i));
            String function = solution.given().get("X") instanceof Given.Text text ? text.text() : "-";
            System.out.println(seconds[i] + " " + solution.kind() + " " + function);
        }
    }

    private static double[] medians(List<Runnable> tasks, int roundsToWarmUp, int rounds) {
        long[][] times = new long[tasks.size()][rounds];
        for (int round = -roundsToWarmUp; round < rounds; round++) {
            for (int i = 0; i < tasks.size(); i++) {
                long start = System.nanoTime();
                tasks.get(i).run();
                times[i][Math.max(0, round)] = System.nanoTime() - start;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(row -> Arrays.stream(row).sorted().toArray()[rounds / 2] / 1e9)
                .toArray();
    }
}
