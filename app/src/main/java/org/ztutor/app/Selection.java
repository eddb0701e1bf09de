package org.ztutor.app;

import java.util.ArrayList;
import java.util.List;
import org.ztutor.bank.Selector;
import org.ztutor.engine.InputException;
import picocli.CommandLine.Option;

/** The options that choose templates. */
final class Selection {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            completionCandidates = CompletionCommand.Kinds.class,
            split = ",",
            description = "Templates of this kind, or multi-part.")
    List<String> kinds = new ArrayList<>();

    @Option(names = "--topic", paramLabel = "TOPIC", split = ",", description = "Templates on this topic.")
    List<String> topics = new ArrayList<>();

    @Option(names = "--template", paramLabel = "ID", split = ",", description = "This template.")
    List<String> templates = new ArrayList<>();

    @Option(
            names = "--difficulty",
            paramLabel = "1..3",
            split = ",",
            description = "Only templates of this difficulty.")
    List<Integer> difficulties = new ArrayList<>();

    Selector selector() {
        if (difficulties.stream().anyMatch(level -> level < 1 || level > 3)) {
            throw new InputException("--difficulty must be 1, 2 or 3");
        }
        return new Selector(templates, kinds, topics, difficulties);
    }
}
