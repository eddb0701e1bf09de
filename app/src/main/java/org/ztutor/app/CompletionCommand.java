package org.ztutor.app;

import java.util.Iterator;
import org.ztutor.engine.Engine;
import org.ztutor.engine.Kind;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print the script that lets Tab complete commands in bash and zsh.",
        footer = {"", "Example: source <(ztutor completion)"})
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec self = CommandSpec.create();

    @Override
    public void run() {
        self.commandLine()
                .getOut()
                .print(AutoComplete.bash("ztutor", self.root().commandLine()));
    }

    /** The names of the kinds, looked up only when they are asked for. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Engine.kinds().stream().map(Kind::name).iterator();
        }
    }
}
